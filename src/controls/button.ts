import { html, nothing, type TemplateResult } from 'lit';
import { isApple } from '../view/keys.js';
import type { Ui } from '../view/types.js';

/** Draws SVG path data, stroked on a 24 × 24 grid. */
export const icon = (path?: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path ?? ''} /></svg>`;

const CHEVRON = 'm7 10 5 5 5-5';

const APPLE_KEYS: Record<string, string> = { Mod: '⌘', Alt: '⌥', Shift: '⇧', Ctrl: '⌃' };

/** The key that runs a command, as this system writes it. */
export function keyHint({ editor }: Ui, command: string): string | undefined {
  const keys = editor.schema.plugins.flatMap((plugin) => Object.entries(plugin.keys ?? {}));
  const chord = keys.find(([key, action]) => action === command && key.includes('+'))?.[0];
  const parts = chord?.replace('ArrowUp', '↑').replace('ArrowDown', '↓').split('+');
  const names = parts?.map((part) => (part.length > 1 ? part : part.toUpperCase()));
  return isApple() ? names?.map((name) => APPLE_KEYS[name] ?? name).join('') : names?.join('+').replace('Mod', 'Ctrl');
}

export interface ButtonOptions {
  /** Already translated. It shows as text if there is no icon. */
  label: string;
  icon?: string;
  hint?: string;
  pressed?: boolean;
  disabled?: boolean;
  /** It opens a menu. */
  hasMenu?: boolean;
  run(button: HTMLElement): unknown;
}

function press(ui: Ui, dom: HTMLElement, run: ButtonOptions['run']): void {
  const closes = dom.ariaExpanded === 'true';
  // Pressing a button moves no focus, so a menu that is open would stay so.
  if (ui.layer.querySelector('[role=menu]')) ui.host.focus({ preventScroll: true });
  if (!closes) ui.attempt(() => run(dom));
}

/** A button for a toolbar or a popup. It is no tab stop until a toolbar makes it one. */
export const button = (
  ui: Ui,
  { label, icon: path, hint, pressed, disabled, hasMenu, run }: ButtonOptions,
): TemplateResult =>
  html`<button
    type="button"
    part="button"
    tabindex="-1"
    aria-label=${label}
    title=${hint ? `${label} (${hint})` : label}
    aria-pressed=${pressed ?? nothing}
    aria-disabled=${disabled || nothing}
    aria-haspopup=${hasMenu ? 'menu' : nothing}
    @click=${(event: Event) => disabled || press(ui, event.currentTarget as HTMLElement, run)}
  >
    ${path ? icon(path) : label}${hasMenu && !path ? icon(CHEVRON) : nothing}
  </button>`;
