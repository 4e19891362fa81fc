import type { Plugin, Ui } from '../../index.js';
import { shareCarets, type Awareness, type User } from './carets.js';
import { checkOptions, Connection, DEFAULT_FIELD, type ConnectOptions } from './connection.js';

export type { Awareness, ConnectOptions, User };
export { Connection };

export interface CollaborationOptions extends ConnectOptions {
  /** Resolves once the provider has fetched the room. If that is empty, it then gets the element's value. */
  synced: PromiseLike<unknown>;
  /** The provider's. Without it, nobody's caret shows. */
  awareness?: Awareness | null;
  /** What the others see beside this peer's caret. */
  user?: User;
}

function attach(ui: Ui, options: CollaborationOptions): void {
  const { synced, awareness, user, field = DEFAULT_FIELD } = options;
  const { host, signal } = ui;
  const connection = new Connection(host.editor, options, (error) => ui.report(error));
  let release: (() => void) | undefined;
  const follow = (): void => {
    // In source mode the element passes on a value that was set only when it is asked for its editor.
    if (connection.isJoined) void host.editor;
    // Markdown that is typed as source cannot be merged.
    if (!connection.isJoined || host.mode === 'source') release ??= ui.holdEdits();
    else release = void release?.();
  };
  follow();
  ui.onChange(follow);
  signal.addEventListener('abort', () => {
    connection.close();
    release?.();
  });
  if (user) awareness?.setLocalStateField('user', user);
  if (awareness) shareCarets(ui, connection, awareness, field);
  synced.then(
    () => signal.aborted || ui.attempt(() => connection.seed()),
    (error) => signal.aborted || ui.report(error),
  );
}

/** Live editing by several people, on a Yjs document with any provider. */
export function collaboration(options: CollaborationOptions): Plugin {
  checkOptions(options);
  if (typeof options.synced?.then !== 'function')
    throw new TypeError('“synced” must be a promise that resolves once the provider has synced.');
  return { name: 'collaboration', attach: (ui) => attach(ui, options) };
}
