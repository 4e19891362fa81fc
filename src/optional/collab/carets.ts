import { css, html, Range, render, type Ui } from '../../index.js';
import type { Connection } from './connection.js';

/** What is used of a provider's `awareness`. */
export interface Awareness {
  readonly clientID: number;
  getStates(): Map<number, Record<string, unknown>>;
  setLocalStateField(field: string, value: unknown): void;
  on(event: 'change', listener: () => void): void;
  off(event: 'change', listener: () => void): void;
}

export interface User {
  name: string;
  /** As `#rrggbb`. Default: one of eight. */
  color?: string;
}

const COLORS = ['#1f5fd6', '#c2255c', '#237a37', '#b8480a', '#7048e8', '#0b7285', '#9c36b5', '#8a6500'];
const NAME_LENGTH = 40;

const styles = css`
  .peers {
    position: relative;
    pointer-events: none;
    user-select: none;
  }
  [part~='peer-caret'] {
    position: absolute;
    width: 2px;
    margin-left: -1px;
    background: var(--_peer);
    forced-color-adjust: none;
  }
  [part~='peer-name'] {
    position: absolute;
    bottom: 100%;
    left: 0;
    padding: 0 4px;
    border-radius: 3px;
    background: var(--_peer);
    font: 600 11px/1.35 var(--rde-font-controls, system-ui, sans-serif);
    white-space: nowrap;
  }
  .flipped > [part~='peer-name'] {
    right: 0;
    left: auto;
  }
  @media print {
    .peers {
      display: none;
    }
  }
`;

function isLight(color: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => (parseInt(color.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18;
}

/** Tells the others where this peer's selection is, under `field` of its state, and shows theirs. */
export function shareCarets(ui: Ui, connection: Connection, awareness: Awareness, field: string): void {
  const { editor, view, host, signal } = ui;
  const layer = Object.assign(host.ownerDocument.createElement('div'), { className: 'peers', ariaHidden: 'true' });
  let erasers: (() => void)[] = [];
  let sent = 'null';
  let frame = 0;

  const send = (): void => {
    const { binding } = connection;
    const range = binding && !binding.isAhead && editor.selection ? binding.share(editor.selection) : null;
    if (sent !== (sent = JSON.stringify(range))) awareness.setLocalStateField(field, range);
  };

  const peers = (): (Required<User> & { range: Range })[] =>
    [...awareness.getStates()].flatMap(([client, state]) => {
      const range = client !== awareness.clientID && connection.binding?.resolve(state?.[field]);
      const { name, color } = Object(state?.user) as Partial<Record<keyof User, unknown>>;
      if (!range || host.mode !== 'rich') return [];
      return {
        range,
        name: (typeof name === 'string' && name.slice(0, NAME_LENGTH)) || ui.t('Guest'),
        color: typeof color === 'string' && /^#[\da-f]{6}$/i.test(color) ? color : COLORS[client % COLORS.length],
      };
    });

  const draw = (): void => {
    frame = 0;
    const shown = peers();
    for (const erase of erasers) erase();
    erasers = shown.flatMap(({ range, color }) => {
      if (Range.isCollapsed(range)) return [];
      const name = `rde-peer-${color.slice(1)}`;
      ui.adopt(`::highlight(${name}){background-color:${color}40}`);
      return view.highlight(name, [range]);
    });
    render(
      shown.map(({ name }) => html`<div part="peer-caret"><span part="peer-name" dir="auto">${name}</span></div>`),
      layer,
    );
    if (!shown.length) return;
    const [origin, bounds] = [layer, view.root].map((dom) => dom.getBoundingClientRect());
    const rects = shown.map(({ range: { focus } }) => view.rectOf({ anchor: focus, focus }));
    const isRtl = shown.map(({ range }) => view.isRightToLeft(range.focus.path));
    shown.forEach(({ color }, at) => {
      const caret = layer.children[at] as HTMLElement;
      const { top, bottom, height, left, right } = rects[at];
      const x = isRtl[at] ? right : left;
      caret.hidden = top < bounds.top || bottom > bounds.bottom || x < bounds.left || x > bounds.right;
      caret.classList.toggle('flipped', x > bounds.right - Math.min(120, bounds.width / 2));
      caret.style.setProperty('--_peer', color);
      Object.assign(caret.style, {
        left: `${x - origin.left}px`,
        top: `${top - origin.top}px`,
        height: `${height}px`,
        color: isLight(color) ? '#000' : '#fff',
      });
    });
  };

  const redraw = (): void => {
    if (layer.firstElementChild || awareness.getStates().size > 1)
      frame ||= requestAnimationFrame(() => ui.attempt(draw));
  };

  const resizes = new ResizeObserver(redraw);
  resizes.observe(view.root);
  ui.adopt(styles);
  ui.layer.append(layer);
  ui.onChange(() => {
    send();
    redraw();
  });
  awareness.on('change', redraw);
  view.root.addEventListener('scroll', redraw, { signal, capture: true, passive: true });
  signal.addEventListener('abort', () => {
    awareness.off('change', redraw);
    awareness.setLocalStateField(field, null);
    resizes.disconnect();
    cancelAnimationFrame(frame);
  });
}
