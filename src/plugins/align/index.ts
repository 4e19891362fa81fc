import { blockAt, closest, element, entryAt, lift, nodeAt, paragraph, parentOf, selectedSiblings } from '../../api.js';
import { unwrap, wrap } from '../../api.js';
import type { BlockSyntax, Command, HtmlRule, Plugin, RichEditor } from '../../api.js';

const ALIGNMENTS = [
  { value: 'start', command: 'alignStart', label: 'Align to the start', icon: 'm-5 6H4l2-2m-2 2 2 2' },
  { value: 'left', command: 'alignLeft', label: 'Align left', icon: 'M4 12h10' },
  { value: 'center', command: 'alignCenter', label: 'Centre', icon: 'M8 12h8' },
  { value: 'right', command: 'alignRight', label: 'Align right', icon: 'M10 12h10' },
  { value: 'end', command: 'alignEnd', label: 'Align to the end', icon: 'M9 12h11l-2-2m2 2-2 2' },
  { value: 'justify', command: 'alignJustify', label: 'Justify', icon: 'M4 12h16' },
];
const VALUES = ALIGNMENTS.map(({ value }) => value);

/** Any `div` counts for pairing, also one that starts a list item. */
const OPEN = /^[\s\d.)*+-]*<div\b(?!.*(?:<\/div>|\/>\s*$))/;
const CLOSE = /^\s*<\/div>\s*$/;
/** Only after a blank line is the content Markdown. */
const START = /^ *<div align=(["']?)(\w+)\1>[ \t]*\n(?=[ \t]*\n)/;
/** Text that follows the end tag with no blank line is still HTML. */
const RUNS_ON = /^\n[ \t]*[^\s<]/;

const syntax: BlockSyntax = {
  starts: '<',
  interrupts: true,
  match(source, scan) {
    const [start, , value] = START.exec(source) ?? [];
    const [bodyEnd, end] = (VALUES.includes(value) && scan.closingLine(OPEN, CLOSE)) || [];
    if (!end || (scan.dialect !== 'mdx' && RUNS_ON.test(source.slice(end)))) return;
    const tokens = scan.lex(source.slice(start!.length, bodyEnd));
    return {
      raw: source.slice(0, end),
      read(reader) {
        const blocks = reader.blocks(tokens);
        return element('align', { align: value }, blocks.length ? blocks : [paragraph()]);
      },
    };
  },
};

const rule: HtmlRule = {
  selector: 'center,[align]:not(img,hr,table,table *,li,li *)',
  read(dom, html) {
    const value = dom.matches('center') ? 'center' : dom.getAttribute('align')!;
    if (!VALUES.includes(value) || dom.closest(`[data-aligned=${value}]`)) return;
    // Inside a marked holder, the element is left to the other rules.
    const holder = dom.ownerDocument.createElement('div');
    holder.dataset.aligned = value;
    dom.replaceWith(holder);
    holder.append(dom);
    const blocks = html.blocks(holder);
    return blocks.length ? element('align', { align: value }, blocks) : [];
  },
};

function toggleAlignment(editor: RichEditor, value: string): void {
  const around = closest(editor, 'align');
  let [path, count] = selectedSiblings(editor);
  // An item cannot be aligned alone, so its list is; and so is a block that has its alignment from further out.
  const isTooDeep = (): boolean =>
    (!!around && path.length > around[1].length + 1) ||
    (path.length > 1 && [parentOf(editor, path)![0], nodeAt(editor, path)].some((it) => editor.schema.spec(it).part));
  while (isTooDeep()) [path, count] = [path.slice(0, -1), 1];
  const isOn = around?.[0].align === value;
  const parent = parentOf(editor, path);
  if (!isOn && parent?.[0].type === 'align' && count === parent[0].children.length)
    return editor.setNodes({ align: value }, { at: parent[1] });

  editor.withoutNormalizing(() => {
    let size = 0;
    let first = path;
    for (let offset = count; offset--;) {
      first = path.with(-1, path.at(-1)! + offset);
      const entry = entryAt(editor, first);
      const isAligned = entry[0].type === 'align';
      size += isAligned ? entry[0].children.length : 1;
      if (isAligned) unwrap(editor, entry);
      else if (parent?.[0].type === 'align') first = lift(editor, first);
    }
    if (!isOn) wrap(editor, first, size, element('align', { align: value }, []));
  });
}

/** In a table, it is the column that is aligned. */
const alignmentOf = (editor: RichEditor): unknown => (closest(editor, 'cell') ?? closest(editor, 'align'))?.[0].align;

const alignCommand = (value: string): Command => ({
  can(editor) {
    const [block] = blockAt(editor) ?? [];
    const { part, leading, plain } = editor.schema.spec(block ?? paragraph());
    return closest(editor, 'cell') ? /^(left|center|right)$/.test(value) : !part && !leading && !plain;
  },
  isActive: (editor) => alignmentOf(editor) === value,
  run: (editor) =>
    closest(editor, 'cell')
      ? editor.run('alignColumn', { align: alignmentOf(editor) === value ? undefined : (value as 'left') })
      : toggleAlignment(editor, value),
});

export const align: Plugin = {
  name: 'align',
  nodes: {
    align: {
      kind: 'container',
      fields: { align: { options: VALUES, default: 'center' } },
      render(node) {
        const dom = document.createElement('div');
        dom.style.textAlign = node.align as string;
        return dom;
      },
      markdown: {
        write(node, writer) {
          const quote = START.exec(writer.source ?? '')?.[1] ?? '"';
          const start = `<div align=${quote}${node.align}${quote}>`;
          return [start, writer.blocks(node.children), '</div>'].filter(Boolean).join('\n\n');
        },
      },
      toHtml: (node, html) => html.tag('div', { align: node.align }, `\n${html.nodes(node.children)}`),
    },
  },
  markdown: { blocks: [syntax] },
  html: [rule],
  commands: Object.fromEntries(ALIGNMENTS.map(({ command, value }) => [command, alignCommand(value)])),
  keys: {
    'Mod+Shift+l': 'alignLeft',
    'Mod+Shift+e': 'alignCenter',
    'Mod+Shift+r': 'alignRight',
    'Mod+Shift+j': 'alignJustify',
  },
  items: ALIGNMENTS.map(({ command, label, icon }) => ({
    command,
    label,
    icon: `M4 18h16M4 6h16${icon}`,
    in: ['fixed', 'block'],
    group: 'Alignment',
  })),
};

declare module '../../core/plugin.js' {
  interface Commands {
    alignStart: void;
    alignLeft: void;
    alignCenter: void;
    alignRight: void;
    alignEnd: void;
    alignJustify: void;
  }
}
