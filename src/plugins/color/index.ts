import { EditorError, markCommand, markValue, setMarks, type Plugin } from '../../api.js';

const COLOR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl|oklch)a?\([\w ,.%/]+\)|var\(--[\w-]+\))$/i;
const TAG = /^<span style=(?:(["'])color: *([^;"']+);? *\1|\{\{ *color: *(["'])([^"']+)\3 *\}\})>$/;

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
        // The paste plugin gives black for every colour that is only a page's or a program's default.
        if (value) return !/^(black|#0{3,6}|inherit)$/.test(value) && value;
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
