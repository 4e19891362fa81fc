import {
  actAsToolbar,
  button,
  caretOf,
  closest,
  css,
  html,
  isFocusIn,
  keepTabStop,
  nothing,
  Popup,
} from '../../api.js';
import type { RichElement, Ui } from '../../api.js';

const EDIT = 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3';
const REMOVE = 'm11 7 1.5-1.5a4.2 4.2 0 0 1 6 6L17 13m-4 4-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11M4 4l16 16';

const styles = css`
  [part~='link-popover'] span {
    max-width: min(20em, 50vw);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part~='link-popover'] [href] {
    color: var(--_accent);
  }
`;

function contentFor(ui: Ui, node: RichElement): unknown[] {
  const { editor } = ui;
  const url = String(node.url);
  const href = ui.displayUrl(url);
  const title = href === undefined ? ui.t('This address is not allowed, so it does not open.') : ui.t('Open link');
  return [
    html`<a
      part="button"
      role="link"
      href=${href ?? nothing}
      aria-disabled=${href === undefined}
      target="_blank"
      rel="noopener"
      title=${title}
      ><span dir="ltr">${url || ui.t('No address')}</span></a
    >`,
    button(ui, { label: ui.t('Edit link'), icon: EDIT, disabled: !editor.can('link'), run: () => editor.run('link') }),
    // A bare address is a link in Markdown, whatever is done to it here.
    node.form === 'bare'
      ? nothing
      : button(ui, { label: ui.t('Remove link'), icon: REMOVE, run: () => editor.run('unlink') }),
  ];
}

/** Shows where the link at the caret leads, with buttons to change it. Typing puts it away. */
export function attachPopover(ui: Ui, isTyping: boolean): void {
  const { editor, view } = ui;
  const popup = new Popup(ui, { part: 'link-popover' });
  /** The selection at which it was put away. */
  let dismissed = isTyping ? editor.selection : undefined;
  let shown: string | undefined;

  const update = (): void => {
    const isWanted =
      (view.hasFocus || isFocusIn(popup.dom)) && dismissed !== editor.selection && !editor.config.readOnly;
    const [node, path] = (isWanted && caretOf(editor) && closest(editor, 'link')) || [];
    if (!node || closest(editor, ({ kind }) => kind === 'inline-void')) return popup.hide();
    if (node.id !== shown) popup.hide();
    shown = node.id;
    popup.show(view.domAt(path!)!, contentFor(ui, node), ui.t('Link'));
    keepTabStop(popup.dom);
  };

  ui.adopt(styles);
  actAsToolbar(ui, popup.dom);
  ui.onChange(({ ops }) => {
    if (ops.length) dismissed = editor.selection;
    update();
  });
  ui.onKey((chord) => {
    const isCalled = chord === 'Alt+F10';
    if (!isCalled && !(chord === 'Escape' && popup.isOpen)) return;
    dismissed = isCalled ? undefined : editor.selection;
    update();
    if (popup.isOpen) keepTabStop(popup.dom).focus();
    return !isCalled || popup.isOpen;
  });
  update();
}
