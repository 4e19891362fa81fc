import { css } from 'lit';
import { sanitize, STYLE, styleOf } from '../html/sanitize.js';
import { toHtml } from '../html/export.js';
import { sharedEnds } from '../view/text-dom.js';
import type { Ui } from '../view/types.js';
import type { FrameState } from './frame.js';

/** What stands in for the rich text in the `source` and `preview` modes. */
export interface Pane {
  readonly dom: HTMLElement;
  update(state: FrameState, value: string): void;
  /** Where the reader is, as an offset in the value. */
  place: number;
}

const styles = css`
  [part='source'],
  [part='preview'] {
    display: block;
    box-sizing: border-box;
    width: 100%;
    min-height: var(--rde-min-height, 10em);
    max-height: var(--rde-max-height, none);
    padding: var(--_padding);
    overflow: auto;
    overflow-wrap: break-word;
    outline: 0;
  }
  [part='source'] {
    border: 0;
    background: none;
    color: inherit;
    font: 0.875em/1.65 var(--_mono);
    resize: vertical;
    tab-size: 4;
    height: var(--_height);
    max-height: var(--rde-max-height, 80vh);
  }
  [part='preview'] {
    contain: paint;
  }
`;

/** A textarea counts each line end as one character, so offsets differ in a file with CRLF. */
function savedOffset(saved: string, shown: number): number {
  let at = 0;
  for (let left = shown; left; left--) at += saved.startsWith('\r\n', at) ? 2 : 1;
  return at;
}

const asShown = (saved: string): string => saved.replace(/\r\n?/g, '\n');

function sourcePane(ui: Ui, onInput: (value: string) => void): Pane {
  const dom = ui.host.ownerDocument.createElement('textarea');
  let saved = '';
  dom.part.add('source');
  dom.spellcheck = false;
  dom.addEventListener('input', () => {
    const [before, now] = [asShown(saved), dom.value];
    const [head, tail] = sharedEnds(before, now, now.length - dom.selectionEnd);
    const typed = now.slice(head, now.length - tail).replaceAll('\n', /\r\n?|\n/.exec(saved)?.[0] ?? '\n');
    saved = saved.slice(0, savedOffset(saved, head)) + typed + saved.slice(savedOffset(saved, before.length - tail));
    onInput(saved);
  });
  return {
    dom,
    update({ label, placeholder, isEditable, isDisabled }, value) {
      Object.assign(dom, { ariaLabel: label, placeholder, readOnly: !isEditable, disabled: isDisabled });
      if (value === saved) return;
      dom.value = saved = value;
      dom.style.setProperty('--_height', `${value.slice(0, 20_000).split('\n').length + 3}lh`);
    },
    get place() {
      return savedOffset(saved, dom.selectionStart);
    },
    set place(offset) {
      const text = dom.value;
      const at = asShown(saved.slice(0, offset)).length;
      // With only the text before the place in it, the textarea's height says how far down that is.
      dom.value = text.slice(0, at);
      const top = dom.scrollHeight > dom.clientHeight ? dom.scrollHeight - dom.clientHeight / 3 : 0;
      dom.value = text;
      dom.setSelectionRange(at, at);
      dom.scrollTop = top;
    },
  };
}

function previewPane(ui: Ui): Pane {
  const dom = ui.host.ownerDocument.createElement('div');
  let shown: string | undefined;
  let anchors: [offset: number, element: Element][] = [];
  Object.assign(dom, { tabIndex: 0, role: 'document', className: 'prose' });
  dom.part.add('preview');

  const draw = (): void => {
    const { editor } = ui.host;
    const blocks = [...editor.markdown.offsets()];
    const marked = blocks.map(([block, at]) => `<span data-rde-at="${at}"></span>${toHtml(editor.schema, [block])}`);
    const body = sanitize(marked.join(''), editor.config.protocols);
    for (const element of body.querySelectorAll<HTMLElement>(`[${STYLE}]`)) {
      for (const [name, value] of Object.entries(styleOf(element))) element.style.setProperty(name, value!);
    }
    for (const element of body.querySelectorAll('[src],[href]')) {
      const name = element.hasAttribute('src') ? 'src' : 'href';
      element.setAttribute(name, ui.displayUrl(element.getAttribute(name)!, name === 'src') ?? '');
      // Following a link in place would leave the form behind.
      if (name === 'href') Object.assign(element, { target: '_blank', rel: 'noopener' });
    }
    anchors = [];
    for (const marker of body.querySelectorAll<HTMLElement>('[data-rde-at]')) {
      const next = marker.nextElementSibling;
      if (next && !next.matches('[data-rde-at]')) anchors.push([Number(marker.dataset.rdeAt), next]);
      marker.remove();
    }
    dom.replaceChildren(...body.childNodes);
    dom.dispatchEvent(new Event('rde-preview', { bubbles: true }));
  };

  dom.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (href?.[0] !== '#') return;
    event.preventDefault();
    dom.querySelector(`#${CSS.escape(href.slice(1)) || 'top'}`)?.scrollIntoView({ block: 'nearest' });
  });

  let given = { offset: 0, top: NaN };
  return {
    dom,
    update({ label }, value) {
      dom.ariaLabel = label;
      if (value !== shown) ui.attempt(draw);
      shown = value;
    },
    get place() {
      const top = Math.max(0, dom.getBoundingClientRect().top);
      if (anchors[0]?.[1].getBoundingClientRect().top === given.top) return given.offset;
      return anchors.find(([, element]) => element.getBoundingClientRect().bottom > top)?.[0] ?? 0;
    },
    set place(offset) {
      if (offset) anchors.findLast(([start]) => start <= offset)?.[1].scrollIntoView({ block: 'nearest' });
      given = { offset, top: anchors[0]?.[1].getBoundingClientRect().top };
    },
  };
}

export function createPane(ui: Ui, mode: string, onInput: (value: string) => void): Pane {
  ui.adopt(styles);
  return mode === 'source' ? sourcePane(ui, onInput) : previewPane(ui);
}

/** Where the caret is in the value: in its block's Markdown, after the last word before it. */
export function placeOfCaret({ editor }: Ui): number {
  const { selection, markdown, children } = editor;
  const start = selection && markdown.offsets().get(children[selection.focus.path[0]]);
  if (start == null) return 0;
  const before = editor.string({ anchor: editor.start(selection!.focus.path.slice(0, 1)), focus: selection!.focus });
  const source = markdown.write([children[selection!.focus.path[0]]]);
  let at = 0;
  for (const char of before.replace(/\s/g, '')) at = source.indexOf(char, at) + char.length;
  return start + savedOffset(markdown.value.slice(start), Math.max(0, at));
}

/** Puts the caret in the block that holds an offset of the value, unless it is in that block already. */
export function moveCaretTo({ editor, view }: Ui, offset: number): void {
  const [block] = [...editor.markdown.offsets()].findLast(([, start]) => start <= offset) ?? [];
  const index = Math.max(0, editor.children.indexOf(block!));
  if (editor.selection?.focus.path[0] !== index) editor.edit(() => editor.select(editor.start([index])));
  if (offset) view.revealSelection();
}
