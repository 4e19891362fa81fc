import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createEditor, readMarkdown, writeMarkdown } from '../../src/headless.ts';

const all = (nodes, type) => nodes.flatMap((node) => (node.type === type ? node : all(node.children ?? [], type)));
const first = (markdown, type, options) => all(readMarkdown(markdown, options), type)[0];

/** The Markdown after running a command with the caret in the first element of a type, or on the first `text`. */
function after(markdown, { type, text }, command, options) {
  const editor = createEditor(markdown);
  if (text) editor.run('find', { query: text });
  else
    editor.edit(() =>
      editor.select(editor.start([...editor.nodes({ at: [], match: (it) => it.type === type })][0][1])),
    );
  editor.run(command, options);
  const { value } = editor.markdown;
  editor.run('undo');
  assert.equal(editor.markdown.value, markdown);
  return value;
}

const words = fc
  .string({ unit: fc.constantFrom(...'ab1 é[]()<>"\'\\*_`&;#!|{}$~:/=', '&amp;', '%20'), maxLength: 8 })
  .map((it) => it.trim());

describe('images', () => {
  it('reads tags that an image can hold, and leaves the others as source', () => {
    const { url, alt, width } = first('<img width=50% src=\'a&amp;b.png\' alt="x">', 'image');
    assert.deepEqual([url, alt, width], ['a&b.png', 'x', '50%']);
    assert.equal(first('<img src="a" width="3" />', 'image', { dialect: 'mdx' }).width, '3');
    const others = ['<img src="a" height="3">', '<img src="a" width="3em">', '<img alt="a">', '<img src="a" src="b">'];
    for (const tag of others) for (const text of [tag, `a ${tag}`]) assert.equal(first(text, 'image'), undefined, text);
  });

  const changes = [
    ["![a](<b>  't')", { url: 'b', alt: 'ax' }, "![ax](<b>  't')"],
    ['![a][R]\n\n[r]: b', { url: 'b', alt: 'x' }, '![x][R]\n\n[r]: b'],
    ['![r]\n\n[r]: b', { url: 'b', alt: 'x' }, '![x][r]\n\n[r]: b'],
    ['![a][r]\n\n[r]: b', { url: 'c' }, '![a](c)\n\n[r]: b'],
    ['![a](b) c', { url: 'b', width: 40 }, '<img src="b" alt="a" width="40" /> c'],
    ["<img width='10' src='b'>", { url: 'b', width: '20%' }, `<img width="20%" src='b'>`],
    ['[![a](b)](c)', { url: 'b', width: 40 }, '[<img src="b" alt="a" width="40" />](c)'],
    ['- ![a](b)\n- c', { url: 'b', width: 40 }, '- <img src="b" alt="a" width="40" />\n- c'],
    ['![a](b)\nCaption', { url: 'b', width: 40 }, '<img src="b" alt="a" width="40" /> Caption'],
    ['![a]({{ site.url }}/b)', { url: '{{ site.url }}/b', alt: 'x' }, '![x]({{ site.url }}/b)'],
  ];
  for (const [before, options, expected] of changes)
    it(`changes ${JSON.stringify(before)}`, () =>
      assert.equal(after(before, { type: 'image' }, 'image', options), expected));

  it('refuses an unsafe address and a width that is none', () => {
    const editor = createEditor('a');
    assert.throws(() => editor.run('image', { url: 'data:text/html,x' }), /not allowed/);
    assert.throws(() => editor.run('image', { url: 'b', width: 'wide' }), /width/);
    assert.equal(editor.markdown.value, 'a');
  });

  it('reads back any alt text, title and address, with or without a width, also in a table', () => {
    const fields = fc.record({
      url: words.filter(Boolean),
      alt: words,
      title: words,
      width: fc.constantFrom(undefined, '5'),
    });
    const places = fc.constantFrom('![a](b)', 'x ![a](b) y', '| h |\n| - |\n| ![a](b) |', '# ![a](b)');
    const property = fc.property(fields, places, fc.constantFrom('gfm', 'mdx'), (given, place, dialect) => {
      const nodes = readMarkdown(place);
      Object.assign(all(nodes, 'image')[0], given);
      const markdown = writeMarkdown(nodes, { dialect });
      const read = first(markdown, 'image', { dialect });
      for (const name in given) assert.equal(read?.[name] || '', given[name] || '', markdown);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 200) });
  });
});

describe('links', () => {
  const changes = [
    ['a b c', 'b', { url: 'example.com/é?q=%C3%A9 x' }, 'a [b](https://example.com/%C3%A9?q=%C3%A9%20x) c'],
    ['a b', 'b', { url: 'me@example.com' }, 'a [b](mailto:me@example.com)'],
    ['a **b c** d', 'c d', { url: '#x' }, 'a **b** [**c** d](#x)'],
    ['a [b c](x) d', 'c d', { url: 'y' }, 'a [b ](x)[c d](y)'],
    ['a [b][R]\n\n[r]: x', 'b', { url: 'x', text: 'c' }, 'a [c][R]\n\n[r]: x'],
    ['a [b][R]\n\n[r]: x', 'b', { url: 'y' }, 'a [b](y)\n\n[r]: x'],
    ['<https://a.example>', 'example', { url: 'https://a.example', text: 'b' }, '[b](https://a.example)'],
    ['wow!b', 'b', { url: 'x' }, 'wow\\![b](x)'],
    ['a `b` c', 'b', { url: 'x' }, 'a [`b`](x) c'],
  ];
  for (const [before, text, options, expected] of changes)
    it(`links ${text} in ${JSON.stringify(before)}`, () =>
      assert.equal(after(before, { text }, 'link', options), expected));

  it('unlinks an image and a reference', () => {
    assert.equal(after('[![a](b)](c)', { type: 'image' }, 'unlink'), '![a](b)');
    assert.equal(after('x [b] y\n\n[b]: z', { text: 'b' }, 'unlink'), 'x b y\n\n[b]: z');
  });

  it('refuses schemes that are not allowed', () => {
    for (const url of ['javascript:x', ' JAVA\tSCRIPT:x', 'data:image/png,x', 'file:///x', ''])
      assert.throws(() => createEditor('a').run('link', { url }), { code: 'url' });
  });

  it('reads back any text, title and address', () => {
    const property = fc.property(words.filter(Boolean), words, words, (text, url, title) => {
      const markdown = writeMarkdown([
        { type: 'paragraph', children: [{ type: 'link', url, title, children: [{ text }] }] },
      ]);
      const read = first(markdown, 'link');
      assert.deepEqual([read?.url, read?.title ?? '', read?.children[0].text], [url, title, text], markdown);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 200) });
  });
});
