import { element, isText, splice, type Entry, type Path, type RichEditor, type RichNode } from '../../api.js';
import { keyOf, REFERENCE } from './markdown.js';

const known = new WeakMap<RichEditor, ReadonlyMap<string, unknown>>();
const REFERENCES = new RegExp(REFERENCE, 'g');

export function watchNotes(editor: RichEditor): void {
  const { reset } = editor;
  editor.reset = (blocks) => {
    reset(blocks);
    known.set(editor, editor.definitions());
  };
}

/** Without its note, a reference is the text that Markdown reads it as. */
export function dropIfDangling(editor: RichEditor, [{ label, children }, path]: Entry): boolean {
  if (editor.definitions().has(keyOf(label))) return false;
  splice(editor, path, 1, [{ ...children[0], text: `[^${label}]` }]);
  return true;
}

/** References turn into text when their note goes, and back when it comes, as when it is cut and pasted. */
export function followNotes(editor: RichEditor): void {
  const [before, now] = [known.get(editor), editor.definitions()];
  if (before === now) return;
  known.set(editor, now);

  // Going backward keeps the paths that are still to come valid.
  const visit = (nodes: RichNode[], parent: Path): void => {
    for (let index = nodes.length; index--;) {
      const node = nodes[index];
      const path = [...parent, index];
      if (!isText(node)) {
        if (node.type === 'footnote-ref') dropIfDangling(editor, [node, path]);
        else if (!editor.schema.spec(node).plain) visit(node.children, path);
        continue;
      }
      for (const { 0: text, 1: label, index: offset } of [...node.text.matchAll(REFERENCES)].reverse()) {
        if (node.code || !now.has(keyOf(label)) || before?.has(keyOf(label))) continue;
        editor.insertNodes(element('footnote-ref', { label }, [{ ...node, text: '' }]), {
          at: { path, offset: offset + text.length },
        });
        editor.apply({ type: 'remove_text', path, offset, text });
      }
    }
  };
  editor.withoutNormalizing(() => visit(editor.children, []));
}
