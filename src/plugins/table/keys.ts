import { blockBeside, caretOf, closest, isEmptyBlock, leaveBlock, Path } from '../../api.js';
import type { NodeSpec, RichEditor, View } from '../../api.js';
import { areaAt, pathIn } from './area.js';
import { addColumn, addRow, applyPlan, keepingHeaders } from './commands.js';
import { gridOf, type Cell } from './grid.js';
import { enterCell } from './reshape.js';

export const cellKeys: Partial<NodeSpec> = {
  onTab(editor, [, path], backward) {
    const tablePath = path.slice(0, -2);
    const [, other] = blockBeside(editor, path, backward) ?? [];
    if (other && Path.isAncestor(tablePath, other)) editor.select(editor.end(other));
    else if (!backward && editor.run('insertRow')) enterCell(editor, tablePath, Infinity, 0);
    return true;
  },

  onEnter(editor) {
    const { path, grid, top, left, bottom } = areaAt(editor)!;
    if (bottom < grid.length) return enterCell(editor, path, bottom, left);
    // As in a list, Enter in an empty last row leads out.
    if (!top || !grid[top].every(isEmptyBlock)) return editor.run('insertRow');
    return editor.run('deleteRow') && leaveBlock(editor);
  },

  /** A table that is pasted into another fills its cells from the caret on, and makes it grow. */
  onInsert(editor, _, blocks) {
    const [pasted, other] = blocks;
    if (other || pasted.type !== 'table') return;
    const source = gridOf(pasted);
    const fill = keepingHeaders(({ grid, top, left }) => {
      while (grid.length < top + source.length) addRow(grid, grid.length);
      while (grid[0].length < left + source[0].length) addColumn(grid, grid[0].length);
      const filled = new Set<Cell>();
      source.forEach((line, y) =>
        line.forEach((cell, x) => {
          const target = grid[top + y][left + x];
          const content = filled.has(cell) ? [{ text: '' }] : cell.children;
          // A merged cell takes all that falls on it.
          if (!filled.has(target)) target.children = content;
          else if (!filled.has(cell) && !isEmptyBlock(cell))
            target.children = [...target.children, { text: '\n' }, ...content];
          filled.add(cell).add(target);
        }),
      );
      return [top + source.length - 1, left + source[0].length - 1];
    });
    return applyPlan(editor, areaAt(editor)!, fill, {});
  },
};

/** Whether the selection's focus is on the first or the last line of the cell at `path`. */
export function isOnEdgeLine(view: View, path: Path, first: boolean): boolean {
  const { editor } = view;
  const [caret, edge] = [editor.selection!.focus, first ? editor.start(path) : editor.end(path)].map((point) =>
    view.rectOf(editor.range(point)),
  );
  return caret.top < edge.bottom - 4 && caret.bottom > edge.top + 4;
}

/** Up and down lead to the cell above and below. Browsers would go to the one beside. */
export const verticalStep =
  (isUp: boolean) =>
  (editor: RichEditor): boolean => {
    const { view } = editor.ui!;
    const cell = caretOf(editor) && closest(editor, 'cell');
    if (!cell || !isOnEdgeLine(view, cell[1], isUp)) return false;
    const area = areaAt(editor)!;
    const y = isUp ? area.top - 1 : area.bottom;
    const [block, path] = area.grid[y]
      ? [undefined, pathIn(area, y, area.left)]
      : (blockBeside(editor, area.path, isUp) ?? []);
    // Before any other block, the view may have to open a gap for the caret.
    if (!path || (block && !/^(paragraph|heading)/.test(block.type))) return false;
    const edge = isUp ? editor.end(path) : editor.start(path);
    const { top, height } = view.rectOf(editor.range(edge));
    const point = view.pointAt(view.rectOf(editor.selection!).x, top + height / 2);
    editor.select(point && Path.isAncestor(path, point.path) ? point : edge);
    return true;
  };
