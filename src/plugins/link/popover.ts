import {
  actAsToolbar,
  button,
  caretOf,
  closest,
  html,
  isFocusIn,
  keepTabStop,
  nothing,
  Popup,
  type Ui,
} from '../../api.js';

const EDIT = 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3';
const REMOVE = 'm6 6 12 12M18 6 6 18';

/** Shows where the link at the caret leads, with buttons to change it. */
export function attachLinkPopover(ui: Ui): void {
  const { editor, view, signal } = ui;
  let popup: Popup | undefined;

  ui.onChange(({ ops }) => {
    const isFocused = view.hasFocus || (popup && isFocusIn(popup.dom));
    const [node, path] =
      (isFocused && !ops.length && !editor.config.readOnly && caretOf(editor) && closest(editor, 'link')) || [];
    if (!node || closest(editor, ({ kind }) => kind === 'inline-void')) return popup?.hide();
    if (!popup) actAsToolbar(ui, (popup = new Popup(ui, { part: 'link-popover' })).dom);
    const url = String(node.url);
    const content = [
      html`<a
        part="button"
        href=${ui.displayUrl(url) ?? nothing}
        target="_blank"
        rel="noopener"
        title=${ui.t('Open link')}
        ><span>${url || ui.t('No address')}</span></a
      >`,
      button(ui, {
        label: ui.t('Edit link'),
        icon: EDIT,
        disabled: !editor.can('link'),
        run: () => editor.run('link'),
      }),
      button(ui, { label: ui.t('Remove link'), icon: REMOVE, run: () => editor.run('unlink') }),
    ];
    popup.show(view.domAt(path!)!, content, ui.t('Link'));
    keepTabStop(popup.dom);
  });

  ui.onKey((chord) => {
    if (!popup?.isOpen || (chord !== 'Alt+F10' && chord !== 'Escape')) return;
    if (chord === 'Escape') popup.hide();
    else keepTabStop(popup.dom).focus();
    return true;
  });

  view.root.addEventListener(
    'click',
    (event) => {
      const link = (event.target as Element).closest<HTMLAnchorElement>('a[href][data-slate-inline]');
      if (!link || editor.config.readOnly) return;
      event.preventDefault();
      if (event.ctrlKey || event.metaKey) open(link.href, '_blank', 'noopener');
    },
    { signal },
  );
}
