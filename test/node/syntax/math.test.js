import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toHtml } from '../../../src/api.ts';
import { createEditor, keepsBytes, reads, select, type } from './editing.js';

function typed(text) {
  const editor = createEditor();
  editor.edit(() => editor.select(editor.start([])));
  type(editor, text);
  return editor;
}

test('reads inline math', () => {
  reads(
    'a $x_1 * y_2$, $$ z $$ and $`\\$`$',
    'paragraph(a math-inline[x_1 * y_2], math-inline[z] and math-inline[\\$])',
  );
  reads('the $n$th', 'paragraph(the math-inline[n]th)');
});

test('prices, variables and unclosed dollars are prose', () => {
  for (const text of ['$5 or $6', '$5-$6', 'US$5 or US$6', '5$ or 6$', '$HOME/$USER', '$ x $', '$$ x', '$$$$']) {
    reads(text, `paragraph(${text})`);
    const editor = typed(text.replace(/^\$\$ /, 'a $$$$ '));
    assert.equal(editor.markdown.value, text.replace(/^\$\$ /, 'a $$$$ '));
    assert.equal(editor.children[0].children.length, 1, text);
  }
  reads('$5 and `a$`', 'paragraph($5 and a$)');
  reads('$$\n\nText\n\n$$\nx\n$$', 'paragraph($$) paragraph(Text) math(x)');
});

test('reads blocks', () => {
  reads('Text\n$$\na \\\\\n- b\n$$\nMore', 'paragraph(Text) math(a \\\\\n- b) paragraph(More)');
  reads('$$x$$\n\n- $$\n  y\n  $$', 'math(x) list(item(math(y)))');
  reads('$$x$$ and $$y$$', 'paragraph(math-inline[x] and math-inline[y])');
});

test('edits keep the spelling', () => {
  keepsBytes('one $$ a $$ two $b\nc$ \\$three$\n\n$$one$$\n\n  $$ \r\n  two\r\n  $$\n\n> $$ a\n> three $$');
});

test('typed dollars make math, and undo gives them back as text', () => {
  const editor = typed('a $x^2$');
  assert.equal(editor.markdown.value, 'a $x^2$');
  editor.run('undo');
  assert.equal(editor.markdown.value, 'a \\$x^2$');
  assert.equal(typed('a $$x$$ b').markdown.value, 'a $x$ b');
  assert.equal(typed('$$ x').markdown.value, '$$\nx\n$$');
});

test('any formula reads back, also before a digit', () => {
  for (const tex of ['2x', '\\text{$a$}', 'a\\', '\\$']) {
    const editor = createEditor('a1');
    select(editor, 'a');
    editor.run('math', { tex });
    reads(editor.markdown.value, `paragraph(amath-inline[${tex}]1)`);
  }
});

test('a block stays one block, whatever is typed in it', () => {
  for (const [text, expected] of [
    ['a\n\n\nb $$', 'math(a\nb $ $)'],
    ['', 'math'],
  ]) {
    const editor = typed('$$ ');
    type(editor, text);
    reads(editor.markdown.value, expected);
  }
});

test('HTML holds the TeX, for the site to typeset', () => {
  const { schema, children } = createEditor('$a<b$\n\n$$c$$');
  const expected = '<p><span class="math inline">\\(a&lt;b\\)</span></p>\n<div class="math display">\\[c\\]</div>\n';
  assert.equal(toHtml(schema, children), expected);
});
