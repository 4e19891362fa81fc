import { checkSize } from '../../api.js';

/** Marks a list item's bullet or number, which Word writes as text. */
export const MARKER = 'data-list-marker';
/** Marks a picture that only the copying program can reach. */
export const LOCAL = 'data-local';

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
      // Outside a table, the parser would ignore the tags of rows and cells.
      .replace(/^(?:\s|<meta[^<>]*>|<!--\w+-->)*(?=<(?:t[rdh]|tbody|thead|col)[\s>])/i, '<table>')
  );
}
