import { transformSync } from 'esbuild';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';

const CSS_STRING_OR_GAP = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|(?:\s|\/\*[^]*?\*\/)+/g;

const asTemplateText = (text) => text.replace(/\\|`|\$\{/g, '\\$&');

function minifyCss(parts) {
  if (parts.length === 1) {
    const { code, warnings } = transformSync(parts[0], { loader: 'css', minify: true, charset: 'utf8' });
    if (!warnings.length) return [code.trim()];
  }
  // Not a whole style sheet, so only comments and spacing can safely go.
  return parts.map((part) =>
    part.replace(CSS_STRING_OR_GAP, (gap, string, at) => {
      const optional = /[{};,:]/.test(part[at - 1] ?? '') || /[{};]/.test(part[at + gap.length] ?? '');
      return string ?? (optional ? '' : ' ');
    }),
  );
}

// One space stays between tags: removing it would lay the bundle out differently from the tested source.
function minifyHtml(parts) {
  if (parts.some((part) => /<(pre|textarea)\b/.test(part))) return parts;
  return parts.map((part) => part.replace(/[ \t]*\n[ \t\n]*(>)?/g, (gap, tagEnd) => tagEnd ?? ' '));
}

const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', minifyHtml],
  ['svg', minifyHtml],
]);

/** Minifies the text of Lit's tagged templates, which a JavaScript minifier leaves alone. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(code)) return null;
      const result = new MagicString(code);
      walk(this.parse(code), {
        enter(node) {
          const minify = node.type === 'TaggedTemplateExpression' && MINIFIERS.get(node.tag.name);
          if (!minify) return;
          const { quasis } = node.quasi;
          minify(quasis.map(({ value }) => value.cooked)).forEach((text, i) => {
            const { start, end } = quasis[i];
            if (end > start) result.overwrite(start, end, asTemplateText(text));
          });
        },
      });
      return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
    },
  };
}
