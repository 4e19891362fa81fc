import { actAsToolbar, button, caretOf, closest, EditorError, isFocusIn, keepTabStop, Popup } from '../../api.js';
import { textOf, type RichElement, type Ui } from '../../api.js';
import { splitLanguage, titleOf } from './languages.js';
import { openPicker } from './picker.js';

const COPY = 'M9 9h11v11H9zm-4 6H4V4h11v1';
const DONE = 'm5 13 4 4L19 7';
const COPIED_MS = 1500;

export const codeIn = ({ view }: Ui, dom: Node): RichElement | undefined =>
  view.entriesAt(dom).find(([node]) => node.type === 'code')?.[0];

/** Pages that are not served securely have no `navigator.clipboard`. */
async function writeClipboard(document: Document, text: string): Promise<void> {
  try {
    await document.defaultView!.navigator.clipboard.writeText(text);
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData!.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, true);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', fill, true);
    if (!isCopied) throw new EditorError('clipboard', 'The browser did not allow copying.');
  }
}

/** Shows the language and a copy button on the code block with the pointer or the caret. They float, so Tab skips them. */
export function attachToolbar(ui: Ui): void {
  const { editor, view, host, signal } = ui;
  const popup = new Popup(ui, { part: 'code-toolbar', placement: 'top-end', gap: -12 });
  let hovered: HTMLElement | undefined;
  let shown: HTMLElement | undefined;
  let copied: HTMLElement | undefined;

  const copy = async (dom: HTMLElement): Promise<void> => {
    await writeClipboard(host.ownerDocument, textOf(codeIn(ui, dom)!));
    ui.announce(ui.t('Copied'));
    copied = dom;
    update(true);
    setTimeout(() => {
      copied = undefined;
      update(true);
    }, COPIED_MS);
  };

  const atCaret = (): HTMLElement | undefined => {
    const path = view.hasFocus && caretOf(editor) && closest(editor, 'code')?.[1];
    return path ? view.domAt(path) : undefined;
  };

  function update(redraws: boolean): void {
    if (signal.aborted) return;
    const candidates = [isFocusIn(popup.dom) ? shown : undefined, hovered, atCaret()];
    const dom = host.mode === 'rich' ? candidates.find((each) => each?.isConnected) : undefined;
    if (dom === shown && !redraws) return;
    if (dom !== shown) popup.hide();
    const node = (shown = dom) && codeIn(ui, dom);
    if (!node) return;
    const canChange = !editor.config.readOnly && editor.allowsNode(node);
    const content = [
      button(ui, {
        label: titleOf(splitLanguage(node.language)[0]) || ui.t('Plain text'),
        hint: ui.t('Language'),
        hasMenu: canChange,
        disabled: !canChange,
        run: () => openPicker(ui, cornerOf(dom), codeIn(ui, dom)!),
      }),
      button(ui, {
        label: ui.t('Copy code'),
        icon: dom === copied ? DONE : COPY,
        run: () => copy(dom).catch(ui.report),
      }),
    ];
    popup.show(cornerOf(dom), content, ui.t('Code block'));
    keepTabStop(popup.dom);
  }

  const hover = (target: EventTarget | null): void => {
    if (popup.dom.contains(target as Node)) return;
    const dom = (target as Element | null)?.closest?.('pre');
    hovered = dom && codeIn(ui, dom) ? dom : undefined;
    update(false);
  };

  actAsToolbar(ui, popup.dom);
  // Typing changes nothing that shows here.
  ui.onChange(({ ops }) => update(!ops.length));
  ui.onKey((chord) => {
    if (chord !== 'Alt+F10' || !atCaret()) return;
    hovered = undefined;
    update(true);
    keepTabStop(popup.dom).focus();
    return true;
  });
  // Escape also gets the editor ready for Tab to leave, and reaches a dialog around it.
  ui.onKey((chord) => void (chord === 'Escape' && popup.hide()));
  view.root.addEventListener('mouseover', ({ target, buttons }) => buttons || hover(target), { signal });
  for (const dom of [view.root, popup.dom])
    dom.addEventListener('mouseleave', ({ relatedTarget }) => hover(relatedTarget), { signal });
  update(false);
}

/** The block's top edge, a little in from its sides. */
export const cornerOf = (dom: HTMLElement) => (): DOMRect => {
  const { left, top, width } = dom.getBoundingClientRect();
  return new DOMRect(left + 8, top, width - 16, 1);
};
