import { Path, Range, textOf, type Entry, type RichEditor } from '../../api.js';

const lineStart = (text: string, offset: number): number => offset && text.lastIndexOf('\n', offset - 1) + 1;

/** Enter keeps the line's indentation. */
export function breakLine(editor: RichEditor, [node]: Entry): true {
  const text = textOf(node);
  const { offset } = editor.selection!.anchor;
  editor.insertText(`\n${/^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))![0]}`);
  return true;
}

/** Tab and Shift+Tab, by the block's own step: a tab, four spaces, or two. */
export function indent(editor: RichEditor, [node]: Entry, backward: boolean): boolean {
  const { anchor, focus } = editor.selection!;
  const [{ path, offset: from }, { path: endPath, offset }] = Range.edges(editor.selection!);
  const text = textOf(node);
  const to = Path.equals(path, endPath) ? offset : text.length;
  const step = /^\t/m.test(text) ? '\t' : /^ {4}\S/m.test(text) && !/^ {2}\S/m.test(text) ? '    ' : '  ';
  if (from === to && !backward) return (editor.insertText(step), true);

  const start = lineStart(text, from);
  // A selection that ends at the start of a line does not mean that line.
  const end = `${text}\n`.indexOf('\n', Math.max(from, to - 1));
  const old = text.slice(start, end);
  const pattern = backward ? new RegExp(`^(\t| {1,${step === '  ' ? 2 : 4}})`, 'gm') : /^(?=.)/gm;
  const shifted = (lines: string): string => lines.replace(pattern, backward ? '' : step);
  const moved = (point: typeof anchor): typeof anchor =>
    Path.equals(point.path, path) ? { path, offset: start + shifted(text.slice(start, point.offset)).length } : point;
  if (shifted(old) === old) return true;
  editor.apply({ type: 'remove_text', path, offset: start, text: old });
  editor.apply({ type: 'insert_text', path, offset: start, text: shifted(old) });
  editor.select({ anchor: moved(anchor), focus: moved(focus) });
  return true;
}
