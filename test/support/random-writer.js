// The moves of a writer who does anything at all, and what must hold after each.
import { meaningOf } from '../../src/markdown/meaning.js';
import { sharedEnds } from '../../src/view/text-dom.js';
import { setSelection } from './caret.js';
import { paste } from './clipboard.js';
import { compose } from './device.js';
import { engine } from './engine.js';
import { press, type } from './keyboard.js';
import { content } from './mount.js';
import { click } from './mouse.js';

const PICTURE = 'data:image/gif,';

const BLOCKS = [
  'Plain words and **bold _nested_ words**, `code` and ~~gone~~.',
  'A wrapped\nparagraph with a [link](/to "Title") and a  \nbreak.',
  '## Heading with *emphasis*',
  'Setext\n------',
  '* one\n* two\n    * deep\n* [ ] task',
  '1) first\n\n   more\n2) second',
  '> Quoted\nlazily\n>\n> - listed',
  '```js\nlet a = 1;\n\nb();\n```',
  '***',
  `![picture](${PICTURE}) beside <https://example.com>`,
  '| Left | Right |\n|:-----|------:|\n| a    | **b** |',
  'שלום עולם and 👩‍👩‍👧 é &amp; \\* 日本語',
  ':::tip\n\nAdvice\n\n:::',
  '<details>\n<summary>More</summary>\n\nInside\n\n</details>',
  '<!-- note -->',
  'Hello {{ name }}, <u>under</u> and $x^2$.',
];

const TEXTS = [
  ...'abc xyz 1.*_`#>-[]()!|\\<&~$:',
  'word ',
  ' ',
  'é',
  '# ',
  '- ',
  '1. ',
  '> ',
  '[ ] ',
  '**b**',
  '`c`',
  '---',
];

const KEYS =
  `Enter Enter Enter Backspace Backspace Backspace Backspace Delete Delete Shift+Enter Mod+Enter Tab Shift+Tab
  Left Right Up Down Home End Mod+Home Mod+End Mod+Left Mod+Right Shift+Left Shift+Right Shift+Up Shift+Down Shift+End
  Mod+Backspace Mod+Delete Mod+b Mod+i Mod+e Mod+u Mod+Shift+Up Mod+Shift+Down Mod+d Mod+c Mod+x Mod+a
  Mod+z Mod+z Mod+z Mod+Shift+z Mod+Shift+z`.split(/\s+/);

const HTML = [
  '<b>bold</b> <a href="/a">link</a>',
  '<h3>Head</h3><p>text<br>more</p>',
  '<ul><li>a<ol><li>b</li></ol></li></ul>',
  '<table><tr><td>1</td><td>2</td></tr><tr><td>3</td><td>4</td></tr></table>',
  '<blockquote><pre>x\ny</pre></blockquote><hr>',
];

/** A small generator (xorshift), so that a seed always gives the same moves. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const below = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

export const randomDocument = ({ below, pick }) =>
  Array.from({ length: below(6) }, () => `${pick(BLOCKS)}\n`).join('\n');

const leavesOf = (el) => [...content(el).querySelectorAll('[data-slate-leaf]')];

function randomPoint(el, { below, pick }) {
  const text = pick(leavesOf(el).filter((leaf) => leaf.checkVisibility())).firstChild;
  const starts = [...new Intl.Segmenter().segment(text.data)].map(({ index }) => index);
  return [text, [0, text.length][below(5)] ?? pick(starts)];
}

function clickAt([text, offset]) {
  const range = new Range();
  range.setStart(text, offset);
  const { left, top, height } = range.getBoundingClientRect();
  return height && top > 0 && top + height < innerHeight && click({ x: left, y: top + height / 2 });
}

/** One move, as its description and the way to make it. */
export function randomMove(el, random) {
  const { below, pick } = random;
  const moves = [
    [30, () => pick(TEXTS), type],
    [42, () => pick(KEYS), press],
    [7, () => 'caret', () => setSelection(el, randomPoint(el, random))],
    [7, () => 'selection', () => setSelection(el, randomPoint(el, random), randomPoint(el, random))],
    [2, () => 'click', () => clickAt(randomPoint(el, random))],
    [3, () => ({ 'text/plain': pick(BLOCKS) }), paste],
    [3, () => ({ 'text/html': pick(HTML), 'text/plain': 'text' }), paste],
    [3, () => 'Mod+v', press],
    [
      3,
      () => ['か', pick(['蚊', ''])],
      ([draft, text]) => (engine === 'chromium' ? compose([draft], text) : type('k')),
    ],
  ];
  let lot = below(100);
  const [, choose, make] = moves.find(([weight]) => (lot -= weight) < 0);
  const choice = choose();
  return { name: JSON.stringify(choice), make: () => make(choice) };
}

const textsOf = (node) => ('text' in node ? [node.text] : node.children.flatMap(textsOf));

const hasEditedSource = (node) =>
  node.type?.startsWith('source')
    ? !/^(<!-- note -->|\{\{ name \}\})$/.test(textsOf(node).join(''))
    : node.children?.some(hasEditedSource);

/** A paragraph cannot start with a comment, which is therefore written as a block of its own. */
const hasLeadingComment = (node) =>
  node.type === 'paragraph' ? /^\s*<!--/.test(textsOf(node).join('')) : node.children?.some(hasLeadingComment);

function difference(got, wanted) {
  const [head] = sharedEnds(got, wanted, 0);
  const [a, b] = [got, wanted].map((text) => JSON.stringify(text.slice(Math.max(0, head - 30), head + 60)));
  return `${a}, not ${b}`;
}

/** What is wrong with the editor now, if anything is. */
export function faultOf(el) {
  const { children, schema, selection } = el.editor;
  const known = children.flatMap(textsOf).map((text) => text.replaceAll('\r', ' '));
  const shown = [...content(el).querySelectorAll('[data-slate-node=text]')].map((text) =>
    text.textContent.replace('\uFEFF', ''),
  );
  if (known.join('|') !== shown.join('|')) return `The page shows ${difference(shown.join('|'), known.join('|'))}.`;
  if (selection && !el.editor.hasRange(selection)) return 'The selection is outside the document.';

  // Verbatim source is written as it is, so once it has been edited it may well mean something else.
  if (children.some(hasEditedSource) || children.some(hasLeadingComment)) return;
  const reader = Object.assign(document.createElement('rich-doc-editor'), { value: el.value });
  const [meant, read] = [children, reader.editor.children].map((blocks) =>
    blocks.map((block) => meaningOf(schema, block)).join(''),
  );
  if (meant !== read) return `The value reads back as ${difference(read, meant)}.`;
}
