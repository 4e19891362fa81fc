/** Past this many pairs of lines, a line counts as kept if the old text has it anywhere. */
const MOST_PAIRS = 4e6;

/** How many entries two lists share at the start, and how many more at the end. */
export function sharedEnds(a, b) {
  const most = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < most && a[head] === b[head]) head++;
  while (head + tail < most && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return [head, tail];
}

/** The rows between the shared ends, by the longest common subsequence. */
function middleRows(before, after) {
  const row = (kind) => (text) => ({ kind, text });
  if (before.length * after.length > MOST_PAIRS) {
    const [old, now] = [new Set(before), new Set(after)];
    const removed = before.filter((text) => !now.has(text)).map(row('removed'));
    return [...removed, ...after.map((text) => row(old.has(text) ? 'kept' : 'added')(text))];
  }
  const common = Array.from({ length: before.length + 1 }, () => new Uint16Array(after.length + 1));
  for (let i = before.length; i--;)
    for (let j = after.length; j--;)
      common[i][j] = before[i] === after[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
  const rows = [];
  for (let i = 0, j = 0; i < before.length || j < after.length;) {
    if (before[i] === after[j]) rows.push(row('kept')(after[(i++, j++)]));
    else if (j === after.length || (i < before.length && common[i + 1][j] >= common[i][j + 1]))
      rows.push(row('removed')(before[i++]));
    else rows.push(row('added')(after[j++]));
  }
  return rows;
}

/** A line-by-line diff, as rows that are `kept`, `removed` or `added`. Line ends are part of their lines. */
export function diffLines(oldText, newText) {
  const [before, after] = [oldText, newText].map((text) => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []);
  const [head, tail] = sharedEnds(before, after);
  const kept = (lines) => lines.map((text) => ({ kind: 'kept', text }));
  return [
    ...kept(after.slice(0, head)),
    ...middleRows(before.slice(head, before.length - tail), after.slice(head, after.length - tail)),
    ...kept(after.slice(after.length - tail)),
  ];
}
