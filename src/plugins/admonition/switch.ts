import { openMenu, type MenuEntry, type RenderContext } from '../../api.js';
import { KINDS } from './kinds.js';

const FENCED = ['note', 'tip', 'info', 'warning', 'danger'];
const ALERTS = ['note', 'tip', 'important', 'warning', 'caution'];

/** Opens the menu of the kinds that an admonition can be, in its spelling. */
export function openSwitch({ ui, entry, update, unwrap }: RenderContext, anchor: HTMLElement): void {
  if (!anchor.isConnected) return;
  const [node] = entry();
  const disabled = ui.editor.config.readOnly;
  const kinds = new Set([...(node.alert ? ALERTS : FENCED), node.kind as string]);
  const entries: MenuEntry[] = [...kinds].map((kind) => ({
    label: ui.t(KINDS[kind]?.label ?? kind),
    icon: KINDS[kind]?.icon,
    checked: kind === node.kind,
    disabled,
    run: () => update({ kind }),
  }));
  entries.push({
    label: ui.t('Turn into text'),
    icon: 'M5 7V5h14v2M12 5v14M9 19h6',
    group: 'text',
    disabled,
    run: unwrap,
  });
  openMenu(ui, anchor, ui.t('Change the kind'), entries);
}
