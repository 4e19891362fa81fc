import { isText, type RichNode } from '../core/nodes.js';

/** Siblings that share one element, which the browser skips while it is off screen. */
export interface Group {
  dom: HTMLElement;
  nodes: RichNode[];
  /** Its element has yet to be brought in line with `nodes`. */
  isStale: boolean;
}

/** The most siblings that a new group takes. One that grows to twice as many is split. */
export const SIZE = 40;
/** A container with more children than this is drawn in groups, if its renderer offers them. */
export const LONG = 100;

function isAt({ nodes }: Group, all: RichNode[], start: number): boolean {
  for (let i = 0; i < nodes.length; i++) if (nodes[i] !== all[start + i]) return false;
  return true;
}

/** Divides `nodes` into groups. Old groups whose nodes are all still there, in order, stay as they are. */
export function regroup(old: Group[], nodes: RichNode[], create: () => HTMLElement): Group[] {
  const byFirst = new Map(old.map((group) => [group.nodes[0], group]));
  const parts: (Group | RichNode[])[] = [];
  const kept = new Set<Group>();
  for (let index = 0; index < nodes.length;) {
    const group = byFirst.get(nodes[index]);
    const last = parts.at(-1);
    if (group && isAt(group, nodes, index)) {
      parts.push(group);
      kept.add(group);
      index += group.nodes.length;
    } else if (Array.isArray(last)) last.push(nodes[index++]);
    else parts.push([nodes[index++]]);
  }

  const spare = old.filter((group) => !kept.has(group));
  const groups: Group[] = [];
  // At each key the browser goes over every group, and over all the text of those near the screen.
  const size = nodes.length > 2 * SIZE ? Math.min(SIZE, Math.ceil(Math.sqrt(nodes.length))) : SIZE;
  for (const part of parts) {
    if (!Array.isArray(part)) groups.push(part);
    else if (!spare.length && groups.length && groups.at(-1)!.nodes.length + part.length <= 2 * size) {
      Object.assign(groups.at(-1)!, { nodes: [...groups.at(-1)!.nodes, ...part], isStale: true });
    } else {
      const step = part.length > 2 * size ? size : part.length;
      for (let start = 0; start < part.length; start += step) {
        groups.push({ dom: spare.shift()?.dom ?? create(), nodes: part.slice(start, start + step), isStale: true });
      }
    }
  }
  return groups;
}

/** Rather too many than too few: a scroll to the end falls short if the text there turns out taller. */
const PIXELS_PER_CHARACTER = 10.4;
const LINE_WITH_MARGIN = 1.5;
const LINES_PER_SIBLING: Record<string, number> = { ul: 1.2, ol: 1.2, tbody: 1.6 };

function countLines(nodes: RichNode[], width: number): number {
  let lines = 0;
  for (const node of nodes) {
    lines += isText(node)
      ? (node.text.length * PIXELS_PER_CHARACTER) / width
      : countLines(node.children, width) + (node.origin === undefined ? 0 : 0.7);
  }
  return lines;
}

/**
 * Tells the browser about how tall a group is before it has been laid out, so that the scrollbar is near right. Without
 * the editor's width, the group is still to be drawn, and its text is not looked at.
 */
export function estimateHeight({ dom, nodes }: Group, width?: number): void {
  const { length } = nodes;
  const each = LINES_PER_SIBLING[dom.localName];
  const lines = width && !each ? Math.max(length * LINE_WITH_MARGIN, countLines(nodes, width)) : length * (each ?? 3);
  dom.style.setProperty('--lines', lines.toFixed());
  dom.classList.toggle('undrawn', !width);
}
