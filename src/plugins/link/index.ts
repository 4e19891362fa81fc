import {
  blockAt,
  caretOf,
  closest,
  element,
  encodeUrl,
  isSafeUrl,
  Node,
  offsetIn,
  rangeIn,
  setFields,
  textOf,
  writeLink,
} from '../../api.js';
import type { LinkTarget, NodeSpec, Plugin, RichEditor, Shortcut, Ui } from '../../api.js';
import { autolinks, urlOfText, withoutTrail } from './autolink.js';
import { applyLink, linkCommand, selectedLink, unlinkCommand, type LinkOptions } from './commands.js';

const spec: NodeSpec = {
  kind: 'inline',
  fields: {
    url: { type: 'url', label: 'Address', required: true },
    title: { label: 'Title' },
    ref: { spelling: true },
    /** The text is the address itself. */
    form: { options: ['bare', 'angled'], spelling: true },
  },
  // Letters go on with the link's last word, and a path with an address. Anything else starts what follows it.
  endsBefore: ({ form }, text) => !/^[\p{L}\p{M}\d]/u.test(text) && !(form === 'bare' && /^[/#=&%-]/.test(text)),
  normalize(editor, [node, path]) {
    if (!node.form) return false;
    const text = textOf(node);
    const url = (node.form !== 'bare' || /^(https?:\/\/|www\.)|@/i.test(text)) && urlOfText(text);
    if (url === node.url) return false;
    if (url) setFields(editor, path, { url });
    else editor.unwrapNodes({ at: path });
    return true;
  },
  render({ url, title }, { ui }) {
    const dom = document.createElement('a');
    const href = ui.displayUrl(String(url));
    if (href !== undefined) Object.assign(dom, { href, target: '_blank', rel: 'noopener' });
    if (title) dom.title = String(title);
    return dom;
  },
  markdown: {
    isText: ({ form }) => form === 'bare',
    write(node, writer) {
      const text = writer.inline(node.children);
      if (node.form === 'bare') return text;
      const isAngled = node.form && writer.dialect !== 'mdx' && !writer.caution && node.url === urlOfText(textOf(node));
      return isAngled ? `<${textOf(node)}>` : writeLink(text, textOf(node), node as unknown as LinkTarget, writer);
    },
  },
  toHtml: ({ url, title, children }, html) =>
    html.tag('a', { href: encodeUrl(String(url)), title }, html.nodes(children)),
};

/** An address that was typed out is a link in Markdown, so it is shown as one after a space or Enter. */
const typedAddress = (onEnter: boolean): Shortcut => ({
  match: new RegExp(
    String.raw`(?<=^|[\s(])((https?://|www\.)\w\S*|[\w.+-]+@[\w-]+\.[a-z]\S*)(?=${onEnter ? '' : ' '}$)`,
  ),
  onEnter,
  when(editor) {
    const last = editor.before(editor.selection!, { distance: onEnter ? 1 : 2 })!;
    return !closest(editor, 'link', last) && !Node.leaf(editor, last.path).code;
  },
  run(editor, [typed], { anchor }) {
    const block = blockAt(editor)!;
    const from = offsetIn(editor, block, anchor);
    const text = withoutTrail(typed);
    const link = element('link', { url: '', form: 'bare', id: editor.config.createId() }, []);
    editor.wrapNodes(link, { at: rangeIn(editor, block, from, from + text.length), split: true });
    if (onEnter) editor.insertBreak();
  },
});

function paste(editor: RichEditor, data: Pick<DataTransfer, 'getData'>): boolean {
  const url = data.getData('text/plain').trim();
  const isUrl = /^(https?:\/\/|mailto:|tel:)\S+$/i.test(url) && isSafeUrl(url, editor.config.protocols);
  // Over another address, it takes that one's place.
  if (!isUrl || caretOf(editor) || !editor.can('link') || selectedLink(editor)?.[0].form) return false;
  applyLink(editor, { url });
  return true;
}

function attach(ui: Ui): void {
  const { editor, view, signal } = ui;
  const stop = ui.onChange(({ ops }) => {
    if (!closest(editor, 'link')) return;
    stop();
    void ui.load(() => import('./popover.js')).then((popover) => popover?.attachPopover(ui, ops.length > 0));
  });
  const onClick = (event: MouseEvent): void => {
    const link = (event.target as Element).closest<HTMLAnchorElement>('a[href][data-slate-inline]');
    if (!link || editor.config.readOnly) return;
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) open(link.href, '_blank', 'noopener');
  };
  view.root.addEventListener('click', onClick, { signal });
}

export const link: Plugin = {
  name: 'link',
  nodes: { link: spec },
  markdown: { link: (target, children) => element('link', { ...target }, children), inlines: autolinks },
  html: [
    {
      selector: 'a[href]',
      read(dom, html) {
        const fields = { url: dom.getAttribute('href'), title: dom.getAttribute('title') || undefined };
        const wrapsBlocks = dom.querySelector('p,div,h1,h2,h3,h4,h5,h6,li,table');
        const isEmpty = !dom.textContent!.trim() && !dom.querySelector('img');
        return wrapsBlocks || isEmpty ? undefined : element('link', fields, html.content(dom));
      },
    },
  ],
  commands: { link: linkCommand, unlink: unlinkCommand },
  keys: { 'Mod+k': 'link' },
  shortcuts: [false, true].map(typedAddress),
  paste,
  items: [
    {
      command: 'link',
      label: 'Link',
      icon: 'm9 15 6-6m-4-2 1.5-1.5a4.2 4.2 0 0 1 6 6L17 13m-4 4-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11',
      in: ['toolbar'],
      group: 'Link',
    },
  ],
  attach,
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Without options, it opens the link form. */
    link: LinkOptions | void;
    unlink: void;
  }
}
