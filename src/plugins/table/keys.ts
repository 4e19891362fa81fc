import { blockBeside, isEmptyBlock, leaveBlock, Path, type NodeSpec } from '../../api.js';
import { areaAt } from './area.js';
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
