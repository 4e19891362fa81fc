import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runShortcut } from '../../src/core/typing.js';
import { createEditor, defaultPlugins } from '../../src/headless.js';
import * as rde from '../../src/index.js';

const open = (markdown, ...plugins) => createEditor(markdown, { plugins: [...defaultPlugins, ...plugins] });
const valueOf = (editor) => editor.markdown.value;
const afresh = (editor) => editor.markdown.write(editor.children, { reformat: true });
const htmlOf = (editor) => rde.toHtml(editor.schema, editor.children).trim();
const setFields = (editor, path, fields) => editor.edit(() => rde.setFields(editor, path, fields));

function typeAtEnd(editor, text, path = []) {
  editor.edit(() => editor.select(editor.end(path)));
  for (const char of text) editor.edit(() => (rde.insertTyped(editor, char), runShortcut(editor)), 'type');
}

describe('defineMark', () => {
  const spoiler = rde.defineMark({ name: 'spoiler', tag: 'samp', delimiter: '||', label: 'Spoiler', key: 'Mod+j' });

  it('reads, types, toggles and writes its delimiter', () => {
    const editor = open('a ||b **c**|| d', spoiler);
    assert.equal(htmlOf(editor), '<p>a <samp>b </samp><strong><samp>c</samp></strong> d</p>');
    typeAtEnd(editor, ' ||e|| f');
    assert.equal(valueOf(editor), 'a ||b **c**|| d ||e|| f');
    editor.edit(() => editor.select([]));
    editor.run('spoiler');
    assert.equal(valueOf(editor), '||a b **c** d e f||');
    assert.ok(editor.isActive('spoiler'));
  });

  it('escapes its delimiter in plain text, and without one is saved as its tag', () => {
    const editor = open('', spoiler, rde.defineMark({ name: 'key', tag: 'kbd' }));
    editor.reset([rde.paragraph([{ text: '||a|| ' }, { text: 'b', key: true }])]);
    assert.deepEqual(
      open(valueOf(editor), ...editor.schema.plugins.slice(-2)).children[0].children,
      editor.children[0].children,
    );
    assert.match(valueOf(editor), / <kbd>b<\/kbd>$/);
  });

  it('takes a delimiter that is special in a pattern', () => {
    for (const delimiter of ['==', '^', '++', '||', '%%']) {
      const editor = open(`a ${delimiter}b${delimiter}`, rde.defineMark({ name: 'own', tag: 'ins', delimiter }));
      typeAtEnd(editor, '');
      assert.equal(htmlOf(editor), '<p>a <ins>b</ins></p>', delimiter);
      assert.equal(afresh(editor), `a ${delimiter}b${delimiter}`);
    }
  });
});

describe('defineInline', () => {
  const issue = rde.defineInline({
    name: 'issue',
    fields: { number: { type: 'number', required: true } },
    starts: '#',
    match: /(?<!\w)#(?<number>\d+)/,
    write: ({ number }) => `#${number}`,
    render: ({ number }) => `#${number}`,
    toHtml: ({ number }, html) => html.tag('a', { href: `/issues/${number}` }, `#${number}`),
  });

  it('reads its data, keeps its marks, and leaves code and escapes alone', () => {
    const editor = open('See **#12**, `#13`, a#14 and \\#15.', issue);
    assert.equal(
      htmlOf(editor),
      '<p>See <strong><a href="/issues/12">#12</a></strong>, <code>#13</code>, a#14 and #15.</p>',
    );
    assert.equal(afresh(editor), 'See **#12**, `#13`, a#14 and \\#15.');
  });

  it('is inserted by its command, which checks the data', () => {
    const editor = open('See', issue);
    typeAtEnd(editor, ' ');
    assert.throws(() => editor.run('issue', { number: 'x' }), /“number” of “issue”/);
    editor.run('issue', { number: 7 });
    assert.equal(valueOf(editor), 'See #7');
  });
});

describe('defineBlock', () => {
  const shortcode = (name, rest) =>
    rde.defineBlock({
      name,
      fields: { title: { label: 'Title' } },
      starts: '{',
      match: new RegExp(`\\{\\{< *${name}(?: title="(?<title>[^"]*)")? *>\\}\\}`),
      write: ({ title }) => `{{< ${name}${title ? ` title="${title}"` : ''} >}}`,
      render: ({ title }) => title,
      ...rest,
    });
  const plugins = [shortcode('card'), shortcode('note', { end: '{{< /note >}}' })];

  it('changes only the field that was edited', () => {
    const editor = open('Text\n{{<card title="One">}}\r\n\r\n- {{< card >}}\n', ...plugins);
    assert.deepEqual(
      editor.children.map(({ type }) => type),
      ['paragraph', 'card', 'list'],
    );
    setFields(editor, [1], { title: 'Ones' });
    assert.equal(valueOf(editor), 'Text\n{{<card title="Ones">}}\r\n\r\n- {{< card >}}\n');
  });

  it('refuses data that it could not read again', () => {
    const editor = open('{{< card title="One" >}}', ...plugins);
    assert.throws(() => setFields(editor, [0], { title: 'a " b' }), { code: 'field' });
    assert.throws(() => editor.run('card', { title: '"' }), { code: 'field' });
    assert.equal(valueOf(editor), '{{< card title="One" >}}');
  });

  it('holds blocks, also of its own kind, up to its end', () => {
    const markdown = '{{< note title="A" >}}\n* one\n\n{{< note >}}\ninner\n{{< /note >}}\n{{< /note >}}';
    const editor = open(markdown, ...plugins);
    assert.deepEqual(
      editor.children[0].children.map(({ type }) => type),
      ['list', 'note'],
    );
    typeAtEnd(editor, '!');
    assert.equal(valueOf(editor), markdown.replace('inner', 'inner!'));
  });

  it('wraps the selection, and leaves one that is unclosed or unknown as source', () => {
    const editor = open('{{< note >}}\n\n{{< card other="x" >}}\n\ntext', ...plugins);
    assert.deepEqual(
      editor.children.map(({ type }) => type),
      ['source', 'source', 'paragraph'],
    );
    const plain = open('text', ...plugins);
    plain.run('note', { title: 'T' });
    assert.equal(valueOf(plain), '{{< note title="T" >}}\n\ntext\n\n{{< /note >}}');
  });
});

describe('defineProperty', () => {
  const style = rde.defineProperty({
    name: 'style',
    field: { options: ['lead', 'small'] },
    match: / \{\.(lead|small)\}$/,
    write: (value) => ` {.${value}}`,
    attributes: (value) => ({ class: value }),
  });

  it('is read from paragraphs, headings and items, and stays behind typed text', () => {
    const editor = open('Title {.lead}\n===\n\n- item {.small}\n\ntext {.lead}', style);
    assert.equal(htmlOf(editor).match(/<(h1|p) class="lead">(Title|text)</g).length, 2);
    for (const index of [0, 1, 2]) typeAtEnd(editor, 's', [index]);
    assert.equal(valueOf(editor), 'Titles {.lead}\n===\n\n- items {.small}\n\ntexts {.lead}');
  });

  it('is written for a paragraph that is new', () => {
    const editor = open('', style);
    typeAtEnd(editor, 'plain words');
    editor.run('style', 'lead');
    assert.deepEqual([valueOf(editor), afresh(editor)], ['plain words {.lead}', 'plain words {.lead}']);
  });

  it('is set and removed by its command', () => {
    const editor = open('text', style);
    assert.throws(() => editor.run('style', 'huge'), /cannot be "huge"/);
    editor.run('style', 'small');
    assert.deepEqual(
      [valueOf(editor), editor.isActive('style', 'small'), editor.isActive('style', 'lead')],
      ['text {.small}', true, false],
    );
    editor.run('style', null);
    assert.equal(valueOf(editor), 'text');
  });
});

describe('defineTrigger and defineCommand', () => {
  it('replaces typed text, and undo gives it back', () => {
    const arrow = rde.defineTrigger({ name: 'arrow', match: /->$/, text: '→' });
    const ticket = rde.defineTrigger({ name: 'ticket', match: /\bT(\d+);$/, run: ([, n]) => `[T${n}](/t/${n})` });
    const editor = open('a', arrow, ticket);
    typeAtEnd(editor, ' -> T5;');
    assert.equal(valueOf(editor), 'a → [T5](/t/5)');
    editor.run('undo');
    assert.equal(valueOf(editor), 'a → T5;');
  });

  it('runs a command as one undo step, where the features allow it', () => {
    const sign = rde.defineCommand({ name: 'sign', run: (editor, who) => rde.insertMarkdown(editor, ` *${who}*`) });
    const editor = open('Yours', sign);
    editor.run('sign', 'Ann');
    assert.equal(valueOf(editor), 'Yours *Ann*');
    editor.run('undo');
    editor.config.features = ['bold'];
    assert.deepEqual([editor.run('sign', 'Ann'), valueOf(editor)], [false, 'Yours']);
  });
});

describe('extending a built-in plugin', () => {
  it('changes how a mark and a node are written', () => {
    const editor = open('', {
      name: 'house-style',
      extend: {
        marks: { italic: () => ({ markdown: { delimiters: ['_', '*'] } }) },
        nodes: { rule: () => ({ markdown: { write: () => '* * *' } }) },
      },
    });
    editor.reset([rde.paragraph([{ text: 'a', italic: true }]), rde.element('rule')]);
    assert.equal(valueOf(editor), '_a_\n\n* * *');
  });

  it('names the plugin that extends what is not there', () => {
    assert.throws(() => open('', { name: 'mine', extend: { nodes: { nothing: () => ({}) } } }), /“mine”.*“nothing”/);
  });
});
