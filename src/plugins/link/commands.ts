import { atSelection, caretOf, closest, element, insertInlines, openForm, Path, Range, rangeIn } from '../../api.js';
import { flatText, offsetIn, selectedLeafBlocks, setFields, splice, textOf, typedUrl } from '../../api.js';
import type { Command, Entry, Marks, RichEditor, RichElement, Ui } from '../../api.js';

export interface LinkOptions {
  url: string;
  /** Default: the selected text, or with nothing selected the URL. */
  text?: string;
  title?: string;
}

const isLink = (node: object): boolean => 'type' in node && node.type === 'link';

/** The link that holds the whole selection. */
export function selectedLink(editor: RichEditor): Entry | undefined {
  const range = editor.selection;
  const link = range && (closest(editor, 'link', range.anchor) ?? closest(editor, 'link', range.focus));
  if (!link) return;
  // A selection of just the link's text may start at the end of the text before it.
  const inside = Range.intersection(range, editor.range(link[1]));
  return inside && editor.string(inside) === editor.string(range) ? link : undefined;
}

function wrapSelection(editor: RichEditor, fields: Marks): void {
  editor.unwrapNodes({ match: isLink, split: true });
  const [start, end] = Range.edges(editor.selection!);
  for (const block of [...selectedLeafBlocks(editor)]) {
    const { kind, plain } = editor.schema.spec(block[0]);
    const text = flatText(editor, block[0]);
    let from = Path.isAncestor(block[1], start.path) ? offsetIn(editor, block, start) : 0;
    let to = Path.isAncestor(block[1], end.path) ? offsetIn(editor, block, end) : text.length;
    while (text[from] === ' ') from++;
    while (text[to - 1] === ' ') to--;
    if (kind !== 'text' || plain || from >= to) continue;
    const link = element('link', { ...fields, id: editor.config.createId() }, []);
    editor.wrapNodes(link, { at: rangeIn(editor, block, from, to), split: true });
  }
}

/** Links the selection, or changes the link that it is in. `fields` are taken as they are. */
export function applyLink(editor: RichEditor, { text, ...given }: Marks): void {
  const [node, path] = selectedLink(editor) ?? [];
  const [image, imagePath] = (caretOf(editor) && closest(editor, ({ kind }) => kind === 'inline-void')) ?? [];
  const fields = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
  if (node) {
    const isRetitled = !!text && text !== textOf(node);
    // A reference or an autolink cannot say anything but what it said.
    const isRedirected = Object.keys(given).some((name) => (node[name] || '') !== (given[name] || ''));
    editor.withoutNormalizing(() => {
      setFields(editor, path!, {
        ...given,
        ...(isRedirected && { ref: '' }),
        ...((isRedirected || isRetitled) && { form: '' }),
      });
      if (isRetitled)
        splice(editor, [...path!, 0], node.children.length, [
          { ...node.children.find((it) => it.text), text: String(text) },
        ]);
    });
    if (isRetitled) editor.select(editor.end(path!));
  } else if (image)
    editor.wrapNodes(element('link', { ...fields, id: editor.config.createId() }, []), { at: imagePath });
  else if (caretOf(editor) || (text && text !== shownText(editor))) {
    insertInlines(editor, [element('link', fields, String(text || given.url))]);
  } else wrapSelection(editor, fields);
}

const shownText = (editor: RichEditor): string => editor.string(editor.selection!).replaceAll('\r', ' ');

function openLinkForm(ui: Ui): void {
  const { editor } = ui;
  const [node, path] = selectedLink(editor) ?? [];
  const { url, ...others } = editor.schema.spec({ type: 'link' }).fields!;
  const at = node ? path : editor.selection!;
  // Typing other text would flatten several blocks, or lose an image.
  const isText =
    [...selectedLeafBlocks(editor)].length < 2 &&
    editor.nodes({ at, match: (it) => editor.isVoid(it as RichElement) }).next().done;
  openForm(ui, {
    label: 'Link',
    anchor: atSelection(ui),
    fields: { url, text: { label: isText ? 'Text' : undefined }, ...others },
    values: { ...node, text: node ? textOf(node) : shownText(editor) },
    submit(values) {
      applyLink(editor, values);
      // What is typed next follows the link.
      const link = closest(editor, 'link', Range.end(editor.selection!));
      editor.select(link ? editor.start(Path.next(link[1])) : Range.end(editor.selection!));
    },
    actions: node && node.form !== 'bare' ? [{ label: 'Remove link', run: () => editor.run('unlink') }] : [],
  });
}

export const linkCommand: Command<LinkOptions | undefined> = {
  can: (editor) => !closest(editor, ({ plain, kind }) => plain || kind === 'void'),
  isActive: (editor) => !!selectedLink(editor),
  run(editor, options) {
    if (options) applyLink(editor, { ...options, url: typedUrl(options.url, editor.config.protocols) });
    else if (editor.ui) openLinkForm(editor.ui);
    else return false;
  },
};

export const unlinkCommand: Command = {
  feature: false,
  can: (editor) => !!editor.selection && !editor.nodes({ match: isLink }).next().done,
  run: (editor) => editor.unwrapNodes({ match: isLink }),
};
