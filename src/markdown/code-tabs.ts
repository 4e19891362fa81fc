/** Stands in for a tab while marked splits a list into items, where it would turn leading tabs into spaces. */
const STAND_IN = '\uFDD0';
const FENCE = /^([ \t]*(?:(?:[-+*]|\d+[.)])[ \t]+)*)(`{3,}(?!.*`)|~{3,})/;

const columnAfter = (column: number, char: string): number => column + (char === '\t' ? 4 - (column % 4) : 1);

/** Hides the tabs with which lines of fenced code are indented beyond their fence. The length stays the same. */
export function hideCodeTabs(source: string): string {
  if (!source.includes('\t') || source.includes(STAND_IN)) return source;
  let fence = '';
  let margin = 0;
  return source.replace(/^.+/gm, (line) => {
    const [, lead, run] = FENCE.exec(line) ?? [];
    if (fence ? run?.startsWith(fence) && line.trim() === run : run) {
      margin = [...lead].reduce(columnAfter, 0);
      fence = fence ? '' : run;
    } else if (fence) {
      let at = 0;
      let column = 0;
      while (column < margin && /[ \t]/.test(line[at])) column = columnAfter(column, line[at++]);
      if (column === margin) return line.slice(0, at) + line.slice(at).replace(/^( *)\t/, `$1${STAND_IN}`);
    }
    return line;
  });
}

export const showCodeTabs = (text: string): string => text.replaceAll(STAND_IN, '\t');
