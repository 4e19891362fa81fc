import { actAsToolbar, button, css, html, isFocusIn, keepTabStop, openForm, openMenu, Popup } from '../../api.js';
import { closest, entryFor, type Entry, type MenuEntry, type Ui } from '../../api.js';
import { selectedImage } from './commands.js';
import { ResizeHandle } from './handle.js';
import { WIDTH } from './markdown.js';
import { isPercent, setWidth, sizeOf, widthFor } from './size.js';

const EDIT = 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3';
const REPLACE = 'M12 15V4M8 8l4-4 4 4M5 15v5h14v-5';
const RESIZE = 'M4 12h16M8 8l-4 4 4 4m8-8 4 4-4 4';
const REMOVE = 'M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13';
const PRESETS = [25, 50, 75, 100];

const styles = css`
  [part~='image-handle'] {
    position: absolute;
    inset-inline-end: -12px;
    display: grid;
    place-items: center;
    width: 24px;
    height: 44px;
    translate: 0 -50%;
    cursor: ew-resize;
    touch-action: none;
    user-select: none;
    outline: 0 !important;
  }
  [part~='image-handle']::before {
    content: '';
    width: 6px;
    height: 28px;
    border: 2px solid var(--_surface);
    border-radius: 6px;
    background: var(--_accent);
    forced-color-adjust: none;
  }
  [part~='image-handle']:focus-visible::before {
    outline: 2px solid var(--_accent);
  }
`;

function sizeEntries(ui: Ui, img: HTMLElement, [{ width }]: Entry): MenuEntry[] {
  const resize = (typed: string): void => {
    const entry = selectedImage(ui.editor);
    const size = sizeOf(img);
    const pixels = parseFloat(typed) * (isPercent(typed) ? size.full / 100 : 1);
    if (entry) setWidth(ui, entry, typed && widthFor(pixels, size, isPercent(typed)));
  };
  const ask = (): unknown =>
    openForm(ui, {
      label: 'Width',
      anchor: img,
      fields: { width: { label: 'Width in pixels, or with %', pattern: WIDTH } },
      values: { width: width ?? String(img.offsetWidth) },
      submit: (values) => resize(String(values.width)),
    });
  return [
    { label: ui.t('Original size'), checked: !width, run: () => resize('') },
    ...PRESETS.map((share) => ({ label: `${share}%`, checked: width === `${share}%`, run: () => resize(`${share}%`) })),
    { label: ui.t('Other width…'), group: 'other', run: ask },
  ];
}

function buttonsFor(ui: Ui, img: HTMLElement, entry: Entry): unknown[] {
  const { editor } = ui;
  const items = editor.schema.plugins.flatMap((plugin) => plugin.items ?? []);
  const others = (pattern: RegExp): unknown[] =>
    items
      .filter(({ command, options }) => pattern.test(command) && editor.can(command, options))
      .map((item) => entryFor(ui, item))
      .map((each) => button(ui, { ...each, pressed: each.checked }));
  const own = editor.can('image') && [
    button(ui, { label: ui.t('Edit image'), icon: EDIT, run: () => editor.run('image') }),
    button(ui, { label: ui.t('Replace image'), icon: REPLACE, run: () => editor.run('uploadImages') }),
    button(ui, {
      label: ui.t('Size'),
      icon: RESIZE,
      hasMenu: true,
      run: (dom) => openMenu(ui, dom, ui.t('Size'), sizeEntries(ui, img, entry)),
    }),
  ];
  const remove = (): void => editor.edit(() => editor.deleteBackward('character'));
  const groups = [
    own || [],
    closest(editor, 'table') ? [] : others(/^align(Left|Center|Right)$/),
    [...others(/^link$/), button(ui, { label: ui.t('Remove image'), icon: REMOVE, run: remove })],
  ];
  return groups
    .filter((group) => group.length)
    .map((group, index) => [index ? html`<span class="divider"></span>` : '', group]);
}

/** Gives the selected image its toolbar, its handle and its keys. */
export function attachControls(ui: Ui): void {
  const { editor, view, host } = ui;
  const popup = new Popup(ui, { part: 'image-toolbar', placement: 'top', gap: 8 });
  const handle = new ResizeHandle(ui);

  const update = (): void => {
    const entry = !editor.config.readOnly && host.mode === 'rich' && selectedImage(editor);
    const img = entry && !entry[0].upload && view.domAt(entry[1])?.querySelector('img');
    const isInUse =
      img && (isFocusIn(view.root) || isFocusIn(popup.dom) || popup.dom.querySelector('[aria-expanded=true]'));
    handle.moveTo(isInUse && editor.can('image') ? img : undefined);
    if (!isInUse) return popup.hide();
    popup.show(img, buttonsFor(ui, img, entry), ui.t('Image'));
    keepTabStop(popup.dom);
  };

  ui.adopt(styles);
  actAsToolbar(ui, popup.dom);
  ui.onChange(update);
  ui.onKey((chord) => {
    const side = /^Alt\+Shift\+Arrow(Left|Right)$/.exec(chord)?.[1];
    if (!side && chord !== 'Alt+F10' && chord !== 'Escape') return;
    if (chord !== 'Escape') update();
    if (!popup.isOpen) return;
    if (side) handle.step((side === 'Right') === handle.dom.matches(':dir(rtl)') ? -1 : 1);
    else if (chord === 'Escape') popup.hide();
    else keepTabStop(popup.dom).focus();
    return true;
  });
  view.root.addEventListener(
    'dblclick',
    ({ target }) => (target as Element).matches('img') && popup.isOpen && ui.attempt(() => editor.run('image')),
    { signal: ui.signal },
  );
  update();
}
