import fc from 'fast-check';

const pick = (...values) => fc.constantFrom(...values);
const joined = (piece, maxLength, minLength = 0) =>
  fc.array(piece, { minLength, maxLength }).map((parts) => parts.join(''));

const WORDS = ['a', 'bc', 'word', 'é', '注意', '😀', '1', '12'];
const SIGNS = [...'*_`~[]()<>!#-+=.\\&|:;"\'{}$^：', '**', '```', '---', '&amp;', '1.', '<b>', '[x]'];

/** Text that a writer might type, much of which looks like syntax. */
export const typedText = joined(fc.oneof(pick(...WORDS), pick(' ', ' ', '  ', '\u00a0'), pick(...SIGNS)), 5, 1);

const SYNTAX = [
  ...['\n', '\n', '\n\n', '\n\n', '\r\n', '\r', '\t', '    ', '  ', ' ', '\uFEFF', '\0', '\u2028', '\ud83d'],
  ...[
    '- ',
    '* ',
    '1. ',
    '2) ',
    '> ',
    '# ',
    '===',
    '+++',
    '~~~',
    '[ ] ',
    '| a | b |',
    '|-|:-:|',
    '[r]: /u',
    '[r]',
    '](/u)',
    '![',
  ],
  ...[
    ':::',
    ':::tip',
    '[!TIP]',
    '$$',
    '[^1]',
    '[^1]: ',
    '{{',
    '}}',
    '{%',
    '%}',
    '[[',
    ']]',
    '<!--',
    '-->',
    'import a from "b"',
  ],
  ...[
    '<div align="center">',
    '</div>',
    '<details>',
    '<summary>',
    '</summary>',
    '</details>',
    '<table>',
    '<tr>',
    '<td>',
    '</td>',
  ],
  ...[
    '</tr>',
    '</table>',
    '<ol type="a">',
    '<li>',
    '</li>',
    '</ol>',
    '<u>',
    '</u>',
    '<br>',
    '<img src="a">',
    '<A b={',
    'www.a.bc',
  ],
];

/** Any string, leaning towards pieces of every syntax. */
export const anyMarkdown = joined(
  fc.oneof(
    pick(...WORDS),
    pick(...SIGNS),
    pick(...SYNTAX),
    pick(...SYNTAX),
    fc.string({ unit: 'binary', maxLength: 2 }),
  ),
  40,
);

const marks = fc.subarray(['bold', 'italic', 'strike', 'code', 'underline'], { maxLength: 3 });
const leaf = fc
  .tuple(fc.oneof({ weight: 9, arbitrary: typedText }, pick('\n')), fc.oneof(pick([]), marks))
  .map(([text, names]) => ({ text, ...Object.fromEntries(names.map((name) => [name, true])) }));
const target = fc.record({
  url: pick('/a', '/a b', '/(a', 'a_b*', '#x', '/a?b=1&c=2'),
  title: pick(undefined, undefined, 'a "b"'),
});
const inlines = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: leaf },
    fc
      .tuple(target, fc.array(leaf, { maxLength: 2 }))
      .map(([fields, rest]) => ({ type: 'link', ...fields, children: [{ text: 'x' }, ...rest] })),
    fc
      .tuple(target, pick('', 'alt', '*a* [b]'))
      .map(([fields, alt]) => ({ type: 'image', ...fields, alt, children: [] })),
  ),
  { maxLength: 5 },
);

const node = (type, fields, children) => fc.record({ type: pick(type), ...fields, children });
const row = (header) =>
  node('row', {}, fc.array(node('cell', { header: pick(header) }, inlines), { minLength: 2, maxLength: 2 }));

const { blocks } = fc.letrec((tie) => ({
  blocks: fc.array(
    fc.oneof(
      { maxDepth: 3, depthIdentifier: 'block' },
      { weight: 5, arbitrary: node('paragraph', {}, inlines) },
      node('heading', { level: pick(1, 2, 6) }, inlines),
      node(
        'code',
        { language: pick(undefined, 'js') },
        joined(fc.oneof(typedText, pick('\n')), 4).map((text) => [{ text }]),
      ),
      node('rule', {}, pick([])),
      node('table', {}, fc.tuple(row(true), row(undefined))),
      node('quote', {}, tie('blocks')),
      {
        weight: 2,
        arbitrary: node('list', { ordered: fc.boolean(), start: pick(undefined, undefined, 9) }, tie('items')),
      },
    ),
    { maxLength: 3, depthIdentifier: 'block' },
  ),
  items: fc.array(node('item', { checked: pick(undefined, undefined, undefined, true) }, tie('blocks')), {
    minLength: 1,
    maxLength: 3,
  }),
}));

/** Any nodes, as `setJSON` takes them. */
export const anyModel = blocks;

const PHRASES = [
  'plain words',
  '__strong__ and _slanted_',
  '**bold** *it*',
  'a \\* b &amp; c',
  '``a`b``',
  "[text](/u 'T')",
  '[ref][r]',
  '~~old~~',
  '![alt](i.png)',
  'snake_case',
  '<u>under</u>',
];
const phrase = pick(...PHRASES);
const prose = fc.tuple(phrase, pick(' ', '\n', '  \n', ' \n'), phrase).map((parts) => parts.join(''));
const listOf = (markers, gap) =>
  fc
    .tuple(phrase, prose, phrase, pick('', '\n+ inner\n+ more', '\n\n> aside'))
    .map(([a, b, c, nested]) =>
      [a, b + nested, c]
        .map((text, i) => markers[i] + text.replace(/\n(?!\n)/g, `\n${' '.repeat(markers[i].length)}`))
        .join(gap),
    );

const spelledBlock = fc.oneof(
  { weight: 3, arbitrary: prose },
  fc
    .tuple(phrase, pick('# $', '##  $ ##', '$\n===', '$\n------'))
    .map(([text, shape]) => shape.replace('$', () => text)),
  fc.tuple(prose, pick('> ', '>', ' > ')).map(([text, prefix]) => prefix + text.replaceAll('\n', `\n${prefix}`)),
  listOf(['* ', '* ', '* '], '\n'),
  listOf(['-   ', '-   ', '-   '], '\n\n'),
  listOf(['1) ', '1) ', '1) '], '\n'),
  listOf(['8. ', '9. ', '10. '], '\n'),
  pick(
    '- [ ] open\n- [X] done',
    '~~~py title\ncode *x*\n\n  more\n~~~',
    '````\n```\n````',
    'para\n\n    indented\n    code',
    '* * *',
    '___',
  ),
  pick('| a   | b |\n|:----|---|\n| c \\| d | _e_ |', 'a|b\n-|-\nc|d'),
);

/** A document in the many spellings that people use. */
export const spelledDocument = fc
  .tuple(
    fc.array(fc.tuple(spelledBlock, pick('\n\n', '\n\n', '\n\n\n')), { minLength: 1, maxLength: 4 }),
    pick('\n', '\n', '\r\n'),
    pick('', '\n'),
  )
  .map(([parts, lineEnd, tail]) => `${parts.flat().join('')}[r]: /ref${tail}`.replaceAll('\n', lineEnd));

const COMMANDS = [
  'bold',
  'italic',
  'strike',
  'code',
  'h2',
  'paragraph',
  'quote',
  'codeBlock',
  'bulletList',
  'numberedList',
  'taskList',
  'indent',
  'outdent',
  'rule',
  'unlink',
  'lineBreak',
  'leaveBlock',
  'moveBlockUp',
  'moveBlockDown',
  'duplicateBlock',
];

/** One thing that a writer does, at a place given as two numbers that `select` turns into points. */
export const anyEdit = fc.record({
  at: fc.nat(400),
  length: fc.oneof(pick(0), pick(0), fc.nat(6), fc.nat(60)),
  action: fc.oneof(
    typedText.map((text) => ['type', text]),
    pick(['enter'], ['backspace'], ['delete']),
    pick(...COMMANDS).map((name) => ['run', name]),
    fc.oneof(
      pick(['link']),
      spelledBlock.map((text) => ['paste', text]),
    ),
  ),
});
