import type * as Y from 'yjs';
import { walk, type RichEditor } from '../../index.js';
import { writeTokens, type Yjs } from './delta.js';
import { flatten, isMarker, wellFormed } from './tokens.js';

/**
 * One start that a room was given: `source`, the Markdown that every peer loads so as to know its spelling, its
 * `dialect`, and `text`, the blocks as they are now. `edited` is set with the first edit.
 */
export type Start = Y.Map<unknown>;

/** Loads Markdown without changing what the editor holds, and gives its blocks and the number of their origins. */
export function learn(editor: RichEditor, source: string): { blocks: RichEditor['children']; sharedOrigins: number } {
  const { children, selection } = editor;
  editor.markdown.load(source);
  const blocks = editor.children;
  editor.reset(children);
  editor.selection = selection;
  let sharedOrigins = 0;
  walk(blocks, ({ origin }) => void (sharedOrigins = Math.max(sharedOrigins, Number(origin ?? -1) + 1)));
  return { blocks, sharedOrigins };
}

/** FNV-1a. */
function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return sum >>> 0;
}

/**
 * Starts a room with the editor's Markdown. The update is made under a client id that comes from its content, so
 * peers that do this at the same time with the same text make the very same update, which counts once.
 */
export function seed(yjs: Yjs, doc: Y.Doc, name: string, editor: RichEditor): void {
  const { dialect, value } = editor.markdown;
  const source = wellFormed(value);
  const { blocks, sharedOrigins } = learn(editor, source);
  let keys = 0;
  const { tokens } = flatten({ editor, sharedOrigins, keyOf: () => String(++keys) }, blocks);
  const draft = new yjs.Doc();
  const structure = tokens.flatMap((token, at) =>
    typeof token === 'string' ? [] : [at, isMarker(token) ? token.data : token],
  );
  draft.clientID = hash(JSON.stringify([name, dialect, source, structure]));
  const text = new yjs.Text();
  draft.transact(() => {
    draft.getMap(name).set(String(draft.clientID), new yjs.Map(Object.entries({ source, dialect, text })));
    writeTokens(yjs, text, 0, [], tokens);
  });
  yjs.applyUpdate(doc, yjs.encodeStateAsUpdate(draft));
}

/** The start that counts. There are several only if peers began with different texts; an edited one then comes first. */
export function currentStart(yjs: Yjs, room: Y.Map<unknown>): Start | undefined {
  const starts = [...room.keys()]
    .sort()
    .map((key) => room.get(key))
    .filter(
      (start): start is Start =>
        start instanceof yjs.Map && typeof start.get('source') === 'string' && start.get('text') instanceof yjs.Text,
    );
  return starts.find((start) => start.get('edited')) ?? starts[0];
}
