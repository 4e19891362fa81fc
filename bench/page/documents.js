// Seeded, so every editor gets the same text. Each document has these three words once, in this order.
export const FIRST = 'firstword';
export const MIDDLE = 'middleword';
export const LAST = 'lastword';

const VOCABULARY =
  'the a of and to in orchard lantern ferry compass meadow granite thread kettle voyage ledger canyon pebble violin quietly carries opens'.split(
    ' ',
  );

function writer() {
  let state = 7;
  const word = () => VOCABULARY[((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % VOCABULARY.length];
  return (count) => Array.from({ length: count }, word).join(' ');
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const framed = (body) => `Here ${FIRST} begins.\n\n${body}\n\nHere ends ${LAST}\n`;
const middle = (i, count) => (i === count >> 1 ? ` ${MIDDLE}` : '');

export const DOCUMENTS = {
  empty: () => '',

  prose(bytes) {
    const words = writer();
    const paragraph = () =>
      `${words(16)} *${words(2)}* ${words(10)} \`${words(1)}\` ${words(11)} **${words(3)}** ${words(9)} [${words(2)}](/${words(1)}) ${words(7)}.`;
    const kinds = [
      () => `## ${words(5)}`,
      paragraph,
      () => times(4, () => `- ${words(8)}`).join('\n'),
      paragraph,
      paragraph,
      () => `\`\`\`\n${times(3, () => words(6)).join('\n')}\n\`\`\``,
      paragraph,
      () => `> ${words(24)}`,
    ];
    const blocks = [];
    for (let size = 0; size < bytes; size += blocks.at(-1).length + 2)
      blocks.push(kinds[blocks.length % kinds.length]());
    blocks.splice(blocks.length >> 1, 0, `${words(4)} ${MIDDLE} ${paragraph()}`);
    return framed(blocks.join('\n\n'));
  },

  list(items) {
    const words = writer();
    return framed(times(items, (i) => `- ${words(4)}${middle(i, items)} ${words(4)}`).join('\n'));
  },

  table(rows) {
    const words = writer();
    const [head, ...body] = times(rows, (i) => times(10, (column) => words(1) + (column === 4 ? middle(i, rows) : '')));
    return framed([head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n'));
  },

  code(lines) {
    const words = writer();
    const line = (i) => `const line${i} = note('${words(2)}${middle(i, lines)} ${words(2)}');`;
    return framed(`\`\`\`js\n${times(lines, line).join('\n')}\n\`\`\``);
  },
};

/** One paragraph a line, as a word processor would put them on the clipboard. */
export function clipping(count) {
  const words = writer();
  const lines = times(count, (i) => (i === count - 1 ? LAST : words(8)));
  return { 'text/html': lines.map((line) => `<p>${line}</p>`).join(''), 'text/plain': lines.join('\n\n') };
}
