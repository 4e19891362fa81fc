import { blame, EditorError, pluginError } from './errors.js';
import { isText, type RichElement, type RichNode } from './nodes.js';
import type { Command, MarkSpec, NodeSpec, Plugin, Shortcut } from './plugin.js';

/** A plugin's contribution, with the name to blame if it throws. */
export type Owned<T> = T & { plugin: string };

function checkPlugins(plugins: readonly Plugin[]): void {
  const names = plugins.map((plugin) => plugin?.name);
  plugins.forEach((plugin, index) => {
    const refuse = (reason: string): never => {
      throw pluginError(String(names[index] ?? index), reason);
    };
    if (typeof names[index] !== 'string') refuse('it has no name');
    if (names.indexOf(plugin.name) < index) refuse('another plugin has the same name');
    for (const name of plugin.requires ?? []) if (!names.includes(name)) refuse(`it requires “${name}”`);
  });
}

/** What a list of plugins declares, gathered for look-up. */
export class Schema {
  readonly nodes = new Map<string, Owned<NodeSpec>>();
  readonly marks = new Map<string, Owned<MarkSpec>>();
  readonly commands = new Map<string, Owned<Command<unknown>>>();
  /** @internal */
  readonly shortcuts: Owned<Shortcut>[];

  constructor(readonly plugins: readonly Plugin[]) {
    checkPlugins(plugins);
    this.shortcuts = this.gather((plugin) => plugin.shortcuts);
    for (const plugin of plugins) {
      for (const kind of ['nodes', 'marks', 'commands'] as const) {
        for (const [name, spec] of Object.entries(plugin[kind] ?? {})) {
          this[kind].set(name, { ...spec, plugin: plugin.name });
        }
        for (const [name, change] of Object.entries(plugin.extend?.[kind] ?? {})) {
          const base = this[kind].get(name);
          if (!base) throw pluginError(plugin.name, `there is no “${name}” to extend`);
          const changes = blame(plugin.name, () => change(base));
          this[kind].set(name, { feature: base.plugin, ...base, ...changes, plugin: plugin.name });
        }
      }
    }
  }

  /** What every plugin gives through `pick`, the last plugin's first. */
  gather<T extends object>(pick: (plugin: Plugin) => readonly T[] | undefined): Owned<T>[] {
    return this.plugins.toReversed().flatMap((each) => pick(each)?.map((it) => ({ ...it, plugin: each.name })) ?? []);
  }

  spec({ type }: { type: string }): Owned<NodeSpec> {
    const spec = this.nodes.get(type);
    if (!spec) throw new EditorError('invalid-node', 'There is no node type “{type}”.', { type });
    return spec;
  }

  isInline(node: RichNode): boolean {
    return isText(node) || this.spec(node).kind.startsWith('inline');
  }

  /** Whether a block of `child`'s type may stand at `index` in `parent`, or without a parent, in the document. */
  accepts(parent: { type: string } | undefined, child: RichNode, index: number): boolean {
    if (this.isInline(child)) return false;
    const { type } = child as RichElement;
    const { part, leading } = this.spec({ type });
    const { children, head } = parent ? this.spec(parent) : ({} as NodeSpec);
    if (head && (!index || type === head)) return !index && type === head;
    return children ? children.includes(type) : !part && !(leading && (parent || index));
  }
}
