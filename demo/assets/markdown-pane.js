import { diffLines, sharedEnds } from './changed-lines.js';

/** Of a longer file, only the start and the lines around the changes are shown. */
const MOST_ROWS = 1500;
const CONTEXT = 20;
const TAGS = { kept: 'div', added: 'ins', removed: 'del' };

/** Gives each added line that replaces a removed one the offsets of what differs, and that one too. */
function pairUp(rows) {
  const waiting = [];
  for (const row of rows) {
    if (row.kind === 'kept') waiting.length = 0;
    else if (row.kind === 'removed') waiting.push(row);
    else if (waiting.length) {
      const old = waiting.shift();
      row.ends = old.ends = sharedEnds([...old.text], [...row.text]);
    }
  }
}

function excerpt(rows) {
  if (rows.length <= MOST_ROWS) return rows;
  const isShown = rows.map((_, index) => index < 10 * CONTEXT);
  rows.forEach(({ kind }, at) => kind !== 'kept' && isShown.fill(true, Math.max(0, at - CONTEXT), at + CONTEXT));
  return rows.flatMap((row, at) =>
    isShown[at] ? row : isShown[at - 1] ? { kind: 'kept', text: '⋯', isGap: true } : [],
  );
}

function draw({ kind, text, ends, isGap }) {
  const dom = document.createElement(TAGS[kind]);
  const chars = [...text];
  const [head, tail] = ends ?? [chars.length, 0];
  const piece = (from, to) =>
    chars
      .slice(from, to)
      .join('')
      .replace(/[\r\n]/g, '');
  const changed = piece(head, chars.length - tail);
  dom.className = isGap ? 'gap' : '';
  dom.append(
    piece(0, head),
    changed && Object.assign(document.createElement('mark'), { textContent: changed }),
    piece(chars.length - tail),
  );
  return dom;
}

/** Returns a function that shows a text in `pane`, with the lines marked that differ from the loaded one. */
export function markdownPane(pane, summary) {
  let keys = [];
  return (loaded, value) => {
    const all = diffLines(loaded, value);
    let number = 0;
    for (const row of all) if (row.kind !== 'removed') row.number = ++number;
    pairUp(all);
    const rows = excerpt(all);
    const next = rows.map(({ kind, ends, text }) => `${kind} ${ends} ${text}`);
    const [head, tail] = sharedEnds(keys, next);
    const old = [...pane.children];
    const fresh = rows.slice(head, rows.length - tail).map(draw);
    for (const dom of old.slice(head, old.length - tail)) dom.remove();
    for (const dom of fresh) pane.insertBefore(dom, old[old.length - tail] ?? null);
    [...pane.children].forEach((dom, index) => {
      const label = String(rows[index].number ?? '');
      if (dom.dataset.number !== label) dom.dataset.number = label;
    });
    keys = next;

    const count = (kind) => all.filter((row) => row.kind === kind).length;
    const isSame = value === loaded;
    summary.textContent = isSame ? 'Byte for byte as loaded' : `Lines changed: +${count('added')} −${count('removed')}`;
    summary.classList.toggle('changed', !isSame);
    const top = fresh.find((dom) => dom.matches('ins,del'))?.offsetTop;
    if (top < pane.scrollTop || top > pane.scrollTop + pane.clientHeight - 60)
      pane.scrollTop = top - pane.clientHeight / 3;
  };
}
