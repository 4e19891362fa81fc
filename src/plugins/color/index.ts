import { EditorError, markCommand, markValue, setMarks, type Plugin } from '../../api.js';

const COLOR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl|oklch)a?\([\w ,.%/]+\)|var\(--[\w-]+\))$/i;
const TAG = /^<span style=(?:(["'])color: *([^;"']+);? *\1|\{\{ *color: *(["'])([^"']+)\3 *\}\})>$/;

/** Whether a pasted colour is just that of ordinary text, on a light page or on a dark one. */
function isOrdinary(color: string): boolean {
  const digits = color[0] === '#' && color.slice(1).match(color.length < 7 ? /./g : /../g);
  const channels = digits
    ? digits.map((pair) => parseInt(pair.padEnd(2, pair), 16))
    : /^rgb/.test(color) && color.match(/[\d.]+/g)?.map(Number);
  if (!channels)
    return /^(black|white|inherit|initial|unset|auto|transparent|currentcolor|\w+text|var.*)$/i.test(color);
  const [darkest, , lightest] = channels.slice(0, 3).sort((a, b) => a - b);
  return lightest - darkest < 48 && (lightest < 112 || darkest > 160);
}

export const color: Plugin = {
  name: 'color',
  marks: {
    color: {
      tag: 'span',
      property: 'color',
      pattern: COLOR,
      markdown: {
        openTag: (value, dialect) =>
          `<span style=${dialect === 'mdx' ? `{{ color: '${value}' }}` : `"color: ${value}"`}>`,
        readTag(tag) {
          const [, , inHtml, , inJsx] = TAG.exec(tag) ?? [];
          return COLOR.exec((inHtml ?? inJsx ?? '').trim())?.[0];
        },
      },
      fromHtml(dom, style) {
        const value = dom.matches('span,font') && (style.color ?? dom.getAttribute('color'));
        // The colours of links, headings and code come from a theme, and not from their writer.
        if (value)
          return !dom.closest('a,code,pre,h1,h2,h3,h4,h5,h6') && !dom.querySelector('a') && !isOrdinary(value) && value;
      },
    },
  },
  commands: {
    color: {
      can: markCommand('color').can,
      isActive: (editor, value?: string) =>
        value ? markValue(editor, 'color') === value : !!markValue(editor, 'color'),
      run(editor, value?: string) {
        const { ui } = editor;
        if (value && !COLOR.test(value)) throw new EditorError('field', '“{value}” is not a colour.', { value });
        if (value !== undefined) setMarks(editor, { color: value });
        else void ui?.load(() => import('./palette.js')).then((palette) => palette?.openPalette(ui));
      },
    },
  },
  items: [
    { command: 'color', label: 'Text colour', icon: 'm7 16 5-12 5 12m-8-4h6M4 21h16', in: ['toolbar'], group: 'Marks' },
  ],
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** A CSS colour, or `''` to remove it. Without either, the palette opens. */
    color: string | void;
  }
}
