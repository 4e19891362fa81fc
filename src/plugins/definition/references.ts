import { normalizeLabel, setFields, walk, type RichEditor } from '../../api.js';

/** The definitions that each editor's links and images agree with. */
const followed = new WeakMap<RichEditor, unknown>();

export function watchDefinitions(editor: RichEditor): void {
  const { reset } = editor;
  editor.reset = (blocks) => {
    reset(blocks);
    followed.set(editor, editor.definitions());
  };
}

/** A reference takes the target of its definition. One that has lost its definition keeps its target, inline. */
export function followDefinitions(editor: RichEditor): void {
  const definitions = editor.definitions();
  if (followed.get(editor) === definitions) return;
  followed.set(editor, definitions);
  walk(editor.children, ({ ref }, path) => {
    if (!ref) return;
    const target = definitions.get(normalizeLabel(ref as string));
    setFields(editor, path, target ? { url: target.url, title: target.title } : { ref: null });
  });
}
