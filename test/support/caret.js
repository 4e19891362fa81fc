import { content, domPoint, offsetIn, shownBlocks } from './shown-text.js';
import { frame, until } from './waiting.js';

/** `‸` is a caret. `‹` and `›` are a selection's anchor and focus, so `›back‹` selects backwards. */
export const MARKS = /[‸‹›]/g;

export async function setSelection(el, anchor, focus = anchor) {
  content(el).focus({ preventScroll: true });
  focus[0].parentElement.scrollIntoView({ block: 'nearest' });
  getSelection().setBaseAndExtent(...anchor, ...focus);
  await frame();
}

/**
 * Selects by the text on screen, with `\n` between blocks: `select(el, 'bi‸g')`, `select(el, '‹one\ntwo›')`.
 * Text without marks is selected whole. Resolves with the range.
 */
export async function select(el, marked) {
  if (marked.search(MARKS) < 0) marked = `‹${marked}›`;
  const plain = marked.replace(MARKS, '');
  const { blocks, at } = await until(
    () => {
      const blocks = shownBlocks(el);
      const at = blocks
        .map((block) => block.text)
        .join('\n')
        .indexOf(plain);
      return at >= 0 && { blocks, at };
    },
    `the text ${JSON.stringify(plain)}`,
  );
  const points = [...marked.matchAll(MARKS)].map(({ index }, earlier) => {
    let offset = at + index - earlier;
    const block = blocks.find(({ text }) => offset <= text.length || void (offset -= text.length + 1));
    return domPoint(block, offset, index === 0 || (!earlier && !marked.includes('‸')) ? 'after' : 'before');
  });
  const range = new Range();
  range.setStart(...points[0]);
  range.setEnd(...points.at(-1));
  await setSelection(el, ...(marked.indexOf('›') < marked.indexOf('‹') ? points.reverse() : points));
  return range;
}

/** The text on screen with the browser's selection marked in it, and `\n` between blocks. */
export function caretText(el) {
  const [range] = getSelection().getComposedRanges({ shadowRoots: [el.shadowRoot] });
  const ends = !range
    ? []
    : range.collapsed
      ? [['‸', range.startContainer, range.startOffset]]
      : [
          ['›', range.endContainer, range.endOffset],
          ['‹', range.startContainer, range.startOffset],
        ];
  const withMarks = ({ text, runs }) =>
    ends.reduce((result, [mark, node, offset]) => {
      const run = runs.find((each) => each.node === node);
      return run ? result.slice(0, offsetIn(run, offset)) + mark + result.slice(offsetIn(run, offset)) : result;
    }, text);
  return shownBlocks(el).map(withMarks).join('\n');
}
