import Quill from 'quill';
import { fromDelta, toDelta } from '../../src/optional/quill/index.js';
import { click, expect, fixture, mount, press, type } from '../support/index.js';

const createQuill = async () => new Quill(await fixture('<div></div>'), { modules: { table: true } });
const summary = (losses) => losses.map(({ what, count }) => `${what} ${count}`);

/** Has Quill make a Delta of HTML, and expects its Markdown, and that Quill gets the same document back. */
function carries(name, html, markdown) {
  it(`carries ${name} both ways`, async () => {
    const [quill, el] = [await createQuill(), await mount()];
    quill.setContents(quill.clipboard.convert({ html }));
    const before = quill.getSemanticHTML().replace(/ data-row="[^"]*"/g, '');
    const imported = fromDelta(el.editor, JSON.stringify(quill.getContents()));
    expect([imported.markdown, imported.losses]).to.eql([markdown, []]);
    el.value = imported.markdown;
    const { delta, losses } = toDelta(el.editor);
    quill.setContents(delta);
    expect([quill.getSemanticHTML().replace(/ data-row="[^"]*"/g, ''), losses]).to.eql([before, []]);
  });
}

describe('Quill Delta', () => {
  carries(
    'headings and quotes',
    '<h1>A</h1><h6>B</h6><blockquote>c</blockquote><blockquote>d</blockquote>',
    '# A\n\n###### B\n\n> c\n>\n> d',
  );
  carries(
    'lists',
    '<ol><li>a<ul><li>b<ol><li>c</li></ol></li></ul></li><li>d</li></ol><ul data-checked="true"><li>e</li></ul>',
    '1. a\n   - b\n     1. c\n2. d\n\n- [x] e',
  );
  carries('code', '<pre>a *b*\n\n  ```</pre>', '````\na *b*\n\n  ```\n````');
  carries('alignment', '<h2 class="ql-align-center">a</h2><p>b</p>', '<div align="center">\n\n## a\n\n</div>\n\nb');
  carries(
    'marks and colours',
    '<p><b>a</b> <i>b</i> <u>c</u> <s>d</s> <code>e</code> <sub>f</sub> <sup>g</sup> <span style="color:#e60000">h</span> <span style="background-color:#ffff00">i</span> *j*</p>',
    '**a** *b* <u>c</u> ~~d~~ `e` <sub>f</sub> <sup>g</sup> <span style="color: #e60000">h</span> <mark>i</mark> \\*j\\*',
  );
  carries(
    'links and images',
    '<p><a href="/u">a <b>b</b></a> <a href="/v"><img src="data:image/gif;base64,AA" alt="c"></a><img src="data:image/gif;base64,AA" width="40"></p>',
    '[a **b**](/u) [![c](data:image/gif;base64,AA)](/v)<img src="data:image/gif;base64,AA" alt="" width="40" />',
  );

  it('carries a table both ways', async () => {
    const [quill, el] = [await createQuill(), await mount()];
    quill.setContents(
      quill.clipboard.convert({ html: '<table><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></table>' }),
    );
    el.value = fromDelta(el.editor, quill.getContents()).markdown;
    quill.setContents(toDelta(el.editor).delta);
    expect([...quill.root.querySelectorAll('tr')].map((row) => row.textContent)).to.eql(['ab', 'cd']);
  });

  it('reads what is typed into Quill', async () => {
    const [quill, el] = [await createQuill(), await mount()];
    await click(quill.root);
    await type('1. one\n');
    await press('Tab', 'Mod+b');
    await type('two');
    expect(fromDelta(el.editor, quill.getContents()).markdown).to.equal('1. one\n   1. **two**');
  });

  it('reports what Markdown cannot say', async () => {
    const [quill, el] = [await createQuill(), await mount()];
    quill.setText('one\n\ntwo\n');
    quill.formatText(0, 3, { font: 'serif', size: 'huge', background: '#0066cc' });
    quill.formatLine(5, 1, { indent: 2, direction: 'rtl' });
    quill.insertEmbed(0, 'video', '/scripted/images/film');
    const { nodes, losses } = fromDelta(el.editor, quill.getContents());
    el.setJSON(nodes);
    expect(el.value).to.equal('[/scripted/images/film](/scripted/images/film)\n\n<mark>one</mark>\n\ntwo');
    expect(summary(losses)).to.have.members([
      'video 1',
      'font 1',
      'size 1',
      'background 1',
      'empty line 1',
      'indent 1',
      'direction 1',
    ]);
  });

  it('reports what Quill cannot say', async () => {
    const quill = await createQuill();
    const el = await mount('> # a\n\n***\n\n3. [b](/u "t")\n\n:::tip\n\nc\n\n:::\n\n<!-- d -->');
    const { delta, losses } = toDelta(el.editor);
    quill.setContents(delta);
    expect(quill.getText()).to.equal('a\nb\nc\n<!-- d -->\n');
    expect(summary(losses)).to.eql(['quote 1', 'rule 1', 'list.start 1', 'link.title 1', 'admonition 1', 'source 1']);
  });
});
