import { checkSize } from '../../api.js';

/** Marks a list item's bullet or number, which Word writes as text. */
export const MARKER = 'data-list-marker';
/** Marks the TeX of a formula. */
export const FORMULA = 'data-formula';
/** Marks a picture that only the copying program can reach. */
export const LOCAL = 'data-local';

/** Typeset formulas carry their TeX inside MathML, which is not let through. */
const texOf = (mathml: string): string => {
  const tex = /<annotation[^<>]*x-tex[^<>]*>([^<]*)/.exec(mathml)?.[1];
  const [open, close] = /^<math[^<>]*display="block"/.test(mathml) ? '[]' : '()';
  return tex ? `<span class="math" ${FORMULA}>\\${open}${tex}\\${close}</span>` : mathml;
};

/** Says in attributes what is said in comments and file addresses. The result is still to be sanitized. */
export function keepWhatSanitizingLoses(html: string): string {
  checkSize(html);
  let isInMarker = false;
  return (
    html
      .replace(/<!(?:--)?\[(?:if !support(Lists)|endif)\](?:--)?>/g, (whole, opens?: string) => {
        if (!opens && !isInMarker) return whole;
        isInMarker = !!opens;
        return opens ? `<span ${MARKER}>` : '</span>';
      })
      .replace(/(<img\s[^<>]*?)\bsrc(?==["']?(?:file|cid|blob|webkit-fake-url):)/gi, `$1${LOCAL}`)
      .replace(/<xml>[^]*?(?:<\/xml>|$)/g, '')
      .replace(/<math\b[^]*?(?:<\/math>|$)/g, texOf)
      // Outside a table, the parser would ignore the tags of rows and cells.
      .replace(/^(?:\s|<meta[^<>]*>|<!--\w+-->)*(?=<(?:t[rdh]|tbody|thead|col)[\s>])/i, '<table>')
  );
}
