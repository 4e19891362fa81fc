import { caretText, edits, expect, mount, paste, press, record, type, until } from '../support/index.js';

const pastes = (name, html, after, { before = '‸', text = 'plain', more, attributes } = {}) =>
  edits(name, before, () => paste({ 'text/html': html, 'text/plain': text, ...more }), after, attributes);

const word = (body, styles = '') =>
  `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style><!-- ${styles} --></style></head>
   <body lang=EN-GB><!--StartFragment-->${body}<!--EndFragment--></body></html>`;

const item = (marker, text, { level = 1, list = 'l0', style = '', tag = 'p' } = {}) =>
  `<${tag} class=MsoListParagraph style='${style};mso-list:${list} level${level} lfo1'><![if !supportLists]><span
   style='font-family:Symbol'><span style='mso-list:Ignore'>${marker}<span style='font:7.0pt "Times"'>&nbsp;&nbsp;
   </span></span></span><![endif]>${text}<o:p></o:p></${tag}>\n`;

const docs = (body) => `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-7">${body}</b>`;

const run = (text, style = '') =>
  `<span style="font-size:11pt;font-family:Arial;color:#000000;background-color:transparent;font-weight:400;text-decoration:none;vertical-align:baseline;white-space:pre-wrap;${style}">${text}</span>`;

const PAGE =
  'color: rgb(51, 65, 120); font-weight: 400; -webkit-text-stroke-width: 0px; background-color: rgb(255, 248, 220)';

describe('the first paste of HTML', () => {
  it('keeps its place while the clean-up loads, as one step with one event', async () => {
    const el = await mount('a‸z');
    const inputs = record(el, 'input');
    const dataTransfer = new DataTransfer();
    dataTransfer.setData('text/html', '<i>b</i>');
    const event = Object.defineProperty(new Event('paste'), 'clipboardData', { value: dataTransfer });
    el.shadowRoot.activeElement.dispatchEvent(event);
    el.insertMarkdown('c');
    await until(() => expect(el.value).to.equal('a*b*cz'));
    expect(caretText(el)).to.equal('abc‸z');
    expect(inputs).to.have.length(2);
    await press('Mod+z');
    expect(el.value).to.equal('acz');
  });
});

describe('pasting from Word', () => {
  pastes(
    'keeps emphasis and links, and drops fonts and empty paragraphs',
    word(`<p class=MsoTitle>Plan</p><p class=MsoNormal><span style='font-size:14.0pt;color:black'>A <b
      style='mso-bidi-font-weight:normal'>firm</b><span style='mso-tab-count:1'>&nbsp;&nbsp; </span><a
      href="https://example.com/"><span style='color:#0563C1'><u>offer</u></span></a><o:p></o:p></span></p>
      <p class=MsoNormal><o:p>&nbsp;</o:p></p><p class=MsoQuote>Well said</p>`),
    '# Plan\n\nA **firm** [offer](https://example.com/)\n\n> Well said',
  );
  pastes(
    'nests lists, also over a skipped level',
    word(item('4.', 'a') + item('o', 'b', { level: 3 }) + item('o', 'c', { level: 2 }) + item('5.', 'd')),
    '4. a\n   - b\n   - c\n5. d',
  );
  pastes(
    'nests separate lists by their indents',
    word(item('·', 'a') + item('a)', 'b', { list: 'l1', style: 'margin-left:1.0in' }) + item('·', 'c')),
    '- a\n  1. b\n- c',
  );
  pastes(
    'reads the kind of list from its definition, and keeps an item’s second paragraph',
    word(
      `${item('1)', 'a')}<p class=MsoListParagraphCxSpLast>more</p><p class=MsoNormal>end</p>`,
      '@list l0:level1 {mso-level-number-format:bullet;}',
    ),
    '- a\n\n  more\n\nend',
  );
  pastes(
    'keeps letters, numbered headings, empty items and lists in cells',
    word(
      `<xml><w:View>Normal</w:View></xml>${item('c.', 'x')}<p>-</p>${item('2', 'Aims', { tag: 'h1', list: 'l1' })}` +
        `${item('2.1', '&nbsp;', { level: 2, list: 'l1' })}<table border=1><tr><td>${item('·', 'y')}</td><td>z</td></tr></table>`,
    ),
    '<ol type="a" start="3">\n<li>x</li>\n</ol>\n\n\\-\n\n2. # Aims\n   1.\n\n| <ul><li>y</li></ul> | z |\n| --- | --- |',
  );
  pastes(
    'reads the lists of Word on the web',
    [1, 2, 1]
      .map(
        (level, i) =>
          `<div class="ListContainerWrapper"><ul><li data-listid="3" data-aria-level="${level}"><p><span>n${i}</span><span class="EOP">&nbsp;</span></p></li></ul></div>`,
      )
      .join(''),
    '- n0\n  - n1\n- n2',
  );
  pastes(
    'makes a pipe table, whatever the widths and shading',
    word(`<table class=MsoTableGrid width=600><tr><td width=200 valign=top style='width:150pt;background:#4472C4'>
      <p class=MsoNormal>Day</p></td><td width=400><p class=MsoNormal>Task</p></td></tr>
      <tr><td style='background:#D9D9D9'><p>Mon</p></td><td><p>Rest</p></td></tr></table>`),
    '| Day | Task |\n| --- | --- |\n| Mon | Rest |',
  );

  it('says so when a picture stays behind', async () => {
    const el = await mount('‸');
    const errors = record(el, 'rde-error');
    await paste({ 'text/html': word('<p>See <img src="file:///C:/Temp/clip_image001.png"></p>') });
    await until(() => errors.length);
    expect([el.value, errors[0].detail.code]).to.eql(['See', 'paste']);
  });

  it('takes pictures from the RTF beside the HTML', async () => {
    const el = await mount('‸');
    const data = new DataTransfer();
    data.setData('text/html', word('<p>See <img alt="Chart" src="file:///C:/Temp/clip_image001.png"></p>'));
    data.setData('text/rtf', '{\\rtf1{\\pict{\\*\\picprop}\\pngblip{\\*\\blipuid 01}89504e47\r\n0d0a}}');
    el.shadowRoot.activeElement.dispatchEvent(
      Object.defineProperty(new Event('paste'), 'clipboardData', { value: data }),
    );
    await until(() => expect(el.value).to.equal('See ![Chart](data:image/png;base64,iVBORw0K)'));
  });
});

describe('pasting from Google Docs', () => {
  pastes(
    'keeps marks and chosen colours only',
    docs(
      `<h2>${run('Title', 'color:#434343')}</h2><br><p>${run('so ')}${run('loud', 'font-weight:700')}${run(' and ')}${run('red', 'color:#ff0000')}</p>`,
    ),
    '## Title\n\nso **loud** and <span style="color: #ff0000">red</span>',
  );
  pastes(
    'makes no empty item for a selection that starts in a nested list',
    docs(`<ul><ul><li><p>${run('in')}</p></li></ul></ul>`),
    '- in',
  );
  pastes(
    'keeps the order of a selection that starts two levels down',
    docs('<ul><ol><ul><li>a</li></ul><li>b</li></ol><li>c</li><ul><ul><li>d</li></ul></ul></ul>'),
    '- a\n\n1. b\n\n- c\n  - d',
  );
  pastes(
    'reads checklists',
    docs(
      `<ul><li role="checkbox" aria-checked="true" style="text-decoration:line-through"><img src="data:image/png;base64,AA=="><p>${run('done', 'text-decoration:line-through')}</p></li></ul>`,
    ),
    '- [x] done',
  );
});

describe('pasting from a spreadsheet', () => {
  const cells = `<style>.xl65 {font-style:italic; color:black}</style><table><col width=64 span=2>
    <tr height=20><td colspan=2 style='mso-ignore:colspan'>Stock</td></tr>
    <tr><td class=xl65 style='vertical-align:bottom'>Tea</td><td>Box</td></tr>
    <tr style='display:none'><td></td><td></td></tr></table>`;
  const table = '| Stock |  |\n| --- | --- |\n| *Tea* | Box |';

  pastes('reads formats from classes', cells, table);
  pastes('takes one cell as text', '<table><tr><td>42</td></tr></table>', 'a42', { before: 'a‸' });

  it('prefers the table to the picture of it', async () => {
    const el = await mount('‸');
    const data = new DataTransfer();
    data.setData('text/html', cells);
    data.items.add(new File(['x'], 'image.png', { type: 'image/png' }));
    el.shadowRoot.activeElement.dispatchEvent(
      Object.defineProperty(new Event('paste'), 'clipboardData', { value: data }),
    );
    await until(() => expect(el.value).to.equal(table));
  });
});

describe('pasting from VS Code', () => {
  const box = '<div style="font-family: Consolas, monospace;white-space: pre;"><div>x</div></div>';
  const code = (mode, text, rest) => ({ text, more: { 'vscode-editor-data': JSON.stringify({ mode }) }, ...rest });

  pastes('makes a fence', box, '```tsx\na\n  b\n```', code('typescriptreact', '  a\r\n    b\r\n'));
  pastes('reads Markdown', box, '# A\n\n- b', code('markdown', '# A\n\n- b'));
  pastes('puts a few words into running text', box, 'a \\[b](c)', code('c', ' [b](c)', { before: 'a‸' }));
  pastes('knows code without the details', box, '```\nx\n```', { text: 'x' });
});

describe('pasting from a web page', () => {
  pastes(
    'drops the page’s colours and furniture',
    `<h2 style="${PAGE}">Use<a href="https://example.com/#use">¶</a></h2>
     <p style="${PAGE}">Go<span>&nbsp;</span><strong style="font-weight: var(--strong)">on</strong><span class="sr-only">unseen</span></p>`,
    '## Use\n\nGo **on**',
  );
  pastes(
    'finds the language and lines of highlighted code',
    '<div class="highlight highlight-source-js"><pre><div><span class="lineno">1</span>a()</div><div>b()</div></pre></div>',
    '```js\na()\nb()\n```',
  );
  pastes(
    'takes a typeset formula as its TeX',
    '<p>So <span class="katex"><span><math><mi>a</mi><annotation encoding="application/x-tex">a &lt; b</annotation></math></span><span aria-hidden="true">a</span></span></p>',
    'So $a < b$',
  );
  pastes(
    'keeps colours and highlights that stand out from the page',
    `<p style="${PAGE}">Mostly plain <b style="color: crimson">red</b> <span style="background: lime">lit</span></p>`,
    'Mostly plain **<span style="color: #dc143c">red</span>** <mark>lit</mark>',
  );
  pastes(
    'leaves out a code box’s buttons',
    '<pre><div>sh<button>Copy</button></div><div><code class="language-sh">ls</code></div></pre>',
    '```sh\nls\n```',
  );
  pastes('takes a layout table apart', '<table role="presentation"><tr><td>a</td><td>b</td></tr></table>', 'a\n\nb');
  pastes('keeps the spaces around a few words', '<span> big </span>', 'a big z', { before: 'a‸z', text: ' big ' });
  pastes(
    'brings what `features` leaves out as text',
    '<h1>A</h1><ul><li><b>b</b> <i>c</i> <a href="/d">d</a></li></ul><table><tr><td>e</td><td>f</td></tr></table>',
    'A\n\n**b** c d\n\ne\n\nf',
    { attributes: { features: 'bold' } },
  );
});

describe('pasting text', () => {
  edits('reads Markdown, and keeps its spelling', '‸', () => paste('Head\n====\n\n* _a_'), 'Head\n====\n\n* _a_');
  edits('a line goes into running text', 'a‸z', () => paste(' *b* '), 'a *b* z');
  edits(
    'stays literal in code',
    '```\na‸\n```',
    () => paste({ 'text/html': '<b>x</b>', 'text/plain': '*x*\n# y' }),
    '```\na*x*\n# y\n```',
  );
  edits('stays literal in inline code', '`a‸z`', () => paste('_b_*c*'), '`a_b_*c*z`');
  edits('obeys `features`', '‸', () => paste('# A\n\n**b** *c*'), 'A\n\n**b** c', { features: 'bold' });
  edits(
    'Mod+Shift+V takes it as it is',
    '‸',
    () => paste({ 'text/html': '<b>x</b>', 'text/plain': '# a\nb' }, 'Mod+Shift+v'),
    '\\# a\n\nb',
  );

  it('is one undo step and one event', async () => {
    const el = await mount('a ‹b› c');
    const inputs = record(el, 'input');
    await paste({ 'text/html': '<p>x</p><ul><li>y</li></ul><p>z</p>' });
    await until(() => expect(el.value).to.equal('a x\n\n- y\n\nz c'));
    expect(inputs).to.have.length(1);
    await press('Mod+z');
    await type('!');
    expect(el.value).to.equal('a ! c');
  });

  for (const [limit, code, data] of [
    ['depth', 'too-deep', { 'text/plain': `${'> '.repeat(101)}a\nb` }],
    ['depth, as HTML', 'too-deep', { 'text/html': `${'<blockquote>'.repeat(150)}a` }],
    ['size', 'too-large', { 'text/plain': 'é'.repeat(5_000_001) }],
  ]) {
    it(`is refused past the limit of ${limit}`, async () => {
      const el = await mount('a‹b›');
      const errors = record(el, 'rde-error');
      const clipboardData = { getData: (kind) => data[kind] ?? '', files: [] };
      el.shadowRoot.activeElement.dispatchEvent(Object.assign(new Event('paste'), { clipboardData }));
      await until(() => errors.length);
      expect([el.value, caretText(el), errors[0].detail.code]).to.eql(['ab', 'a‹b›', code]);
    });
  }
});
