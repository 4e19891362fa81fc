import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileSync } from '@mdx-js/mdx';
import fc from 'fast-check';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { closest, Range } from '../../../src/api.ts';
import { keepTagsPaired } from '../../../src/plugins/mdx/pairs.ts';
import { createEditor, keepsBytes, reads, select, type } from './editing.js';

const MDX = { dialect: 'mdx' };
const compile = (text) => compileSync(text, { remarkPlugins: [remarkGfm, remarkFrontmatter, remarkMath] });

/** An editor as the element sets it up. */
function open(markdown) {
  const editor = createEditor(markdown, MDX);
  keepTagsPaired(editor);
  return editor;
}

const PAGE = `---
title: Page
---

import {Tabs, Tab} from './tabs'
export const meta = {
  a: '}',

  b: \`{\`,
}

# one {meta.a}

<Tabs values={[{label: 'a > b', icon: <Icon />}]}
  id="x">
  <Tab>
    one **two** <Badge a="*">three _one_</Badge> two

    - one
      - two <Icon />

    \`\`\`jsx
    </Tab>
    \`\`\`
  </Tab>
  <Tab>

two \\{ three

  </Tab>
</Tabs>

<>
one
</>

{/* it's a
comment */}

      indented two <u>one</u><br />three

- import one
- two {a /* } */} <A><B>three</B></A>

> one
`;

test('modules, tags and expressions are source', () => {
  reads(
    'import a from "a"\nexport const b = [\n\n1]\n\nText',
    'source(import a from "a"\nexport const b = [\n\n1]) paragraph(Text)',
    MDX,
  );
  reads('<A b={{c: "}"}}\n\n  d=">" {...e} />', 'source(<A b={{c: "}"}}\n\n  d=">" {...e} />)', MDX);
  reads("a {b && <i>it's</i>} c's", "paragraph(a source-inline({b && <i>it's</i>}) c's)", MDX);
  reads('a <B.c>d</B.c>', 'paragraph(a source-inline(<B.c>)dsource-inline(</B.c>))', MDX);
  reads('a\n<B />\nc', 'paragraph(a) source(<B />) paragraph(c)', MDX);
  reads('important\n\n- import a', 'paragraph(important) list(item(paragraph(import a)))', MDX);
});

test('Markdown inside JSX is rich text, however far it is indented', () => {
  reads(
    '<A>\n  <A>\n      # b\n  </A>\n  <A />\n</A>',
    'jsx(jsx-tag(<A>) jsx(jsx-tag(<A>) heading(b)) source(  <A />))',
    MDX,
  );
  reads('    # a\n\n    b', 'indented(heading(a) paragraph(b))', MDX);
});

test('what is not closed swallows nothing', () => {
  reads('{a\n\n<B c="\n\n<D>\n\ne', 'paragraph({a) paragraph(<B c=") source(<D>) paragraph(e)', MDX);
  keepsBytes('one <B> { two < three', MDX);
});

test('tags for marks and breaks are no source', () => {
  const [{ children }] = createEditor('<u>a</u><br />b', MDX).children;
  assert.deepEqual(children, [{ text: 'a', underline: true }, { text: '\nb' }]);
});

test('none of it applies to plain Markdown', () => {
  reads('import a\n\n    b', 'paragraph(import a) code(b)');
});

test('a typed letter is all that changes', () => {
  compile(PAGE);
  keepsBytes(`${PAGE}\n<div><p>\n\none\n\n</p></div>`, MDX);
  keepsBytes(PAGE.replaceAll('\n', '\r\n'), MDX);
});

const edited = (markdown, word, change) => {
  const editor = open(markdown);
  select(editor, word);
  editor.edit(() => change(editor));
  return editor.markdown.value;
};

test('typed text stays text', () => {
  assert.equal(
    edited('a', 'a', (editor) => type(editor, ' {b} <c>')),
    'a \\{b} \\<c>',
  );
  assert.equal(
    edited('import', 'import', (editor) => type(editor, ' it]')),
    '&#105;mport it]',
  );
  compile(edited('<A>\n\nimport\n\n</A>', 'import', (editor) => type(editor, ' it')));
});

test('the closing tag follows the opening one', () => {
  assert.equal(
    edited('<Tab a>\n  b\n</Tab>', '<Tab', (editor) => type(editor, 's')),
    '<Tabs a>\n  b\n</Tabs>',
  );
});

test('new blocks are indented like their neighbours', () => {
  const addLine = (editor) => (editor.insertBreak(), type(editor, 'c'));
  assert.equal(edited('<A>\n    b\n</A>', 'b', addLine), '<A>\n    b\n\n    c\n</A>');
});

test('typing adds no closing tag to a document that lacks one', () => {
  assert.equal(
    edited('a <B> c', 'c', (editor) => type(editor, 'd')),
    'a <B> cd',
  );
});

test('a new list does not take in an indented closing tag', () => {
  const tabs = '<Tabs>\n  <Tab>\n\na\n\n  </Tab>\n</Tabs>';
  const value = edited(tabs, 'Tab>', (editor) => (editor.select(editor.start([0, 1, 1])), type(editor, '- ')));
  assert.match(value, /^- a$/m);
  compile(value);
});

test('splitting a line leaves no tag open', () => {
  assert.equal(
    edited('a <B>cd</B> e', 'c', (editor) => editor.insertBreak()),
    'a <B>c</B>\n\nd e',
  );
});

test('everything that is written compiles', () => {
  const texts = [
    '{',
    '}',
    '<',
    '<A>',
    '</A>',
    'import a',
    'export ',
    '    ',
    '\\',
    '`',
    '$',
    '*',
    '&',
    '# ',
    '- ',
    '> ',
    'http://a.b ',
    '[',
    ']',
  ];
  const commands = [
    'bold',
    'italic',
    'underline',
    'code',
    'quote',
    'paragraph',
    'lineBreak',
    'footnote',
    'rule',
    'undo',
  ];
  const action = fc.oneof(
    fc.constantFrom(...texts).map((text) => ['type', text]),
    fc.constantFrom(...commands).map((name) => ['run', name]),
    fc.constantFrom('insertBreak', 'deleteBackward', 'deleteForward').map((name) => [name, 'character']),
  );
  const step = fc.tuple(fc.nat(999), fc.nat(2), fc.constantFrom(0, 0, 0, 1, 2, 3, 7), action);
  const isSource = (editor, at) => closest(editor, (_, node) => /source|jsx-tag|front-matter|math/.test(node.type), at);

  function play(editor, [place, edge, reach, [kind, argument]]) {
    const leaves = [...editor.nodes({ at: [], match: (node, path) => 'text' in node && !isSource(editor, path) })];
    const [anchor, focus] = [place, place + reach].map((index) => {
      const [{ text }, path] = leaves[index % leaves.length];
      return { path, offset: Math.floor((text.length * edge) / 2) };
    });
    editor.edit(() => editor.select({ anchor, focus }));
    // Deleting next to a piece of source edits that source, which is then the writer's to get right.
    const beside = editor[kind === 'deleteBackward' ? 'before' : 'after'](anchor);
    if (kind.startsWith('delete') && Range.isCollapsed(editor.selection) && beside && isSource(editor, beside)) return;
    if (kind === 'type') type(editor, argument);
    else editor.edit(() => editor[kind](argument));
  }

  const compiles = (steps) => {
    const editor = open(PAGE);
    for (const each of steps) play(editor, each);
    const { value } = editor.markdown;
    assert.doesNotThrow(() => compile(value), value);
  };
  const { SEED = 1, RUNS = 150 } = process.env;
  fc.assert(fc.property(fc.array(step, { minLength: 1, maxLength: 6 }), compiles), {
    seed: +SEED,
    numRuns: +RUNS,
    includeErrorInReport: true,
  });
});
