import { click, control, edits, expect, focused, mount, perform, query, queryAll, until } from '../support/index.js';

const shown = (el, selector) => until(() => query(el, selector), selector);
const clickOn = (selector) => (el) => click(shown(el, selector));
const clickControl = (name) => (el) => click(control(el, name));
const focusIn = (selector) => () => until(() => focused().matches(selector), `the focus in ${selector}`);
const run = (command) => (el) => el.run(command);

describe('link definitions', () => {
  const open = [clickOn('[part=definition]'), focusIn('input')];

  it('are edited in a form, and links follow', async () => {
    const el = await mount('[map][m]\n\n[m]: /old\n');
    await perform(el, [...open, '{Tab}{Mod+a}/new{Enter}']);
    expect(el.value).to.equal('[map][m]\n\n[m]: /new\n');
    expect(query(el, '[part~=content] a').getAttribute('href')).to.equal('/new');
  });

  edits(
    'take their references along when renamed',
    '[m] [a][M]\n\n[m]: /x',
    [...open, 'n{Enter}'],
    '[m][n] [a][n]\n\n[n]: /x',
  );
  edits('can be referred to by typing', 'a‸\n\n[m]: /x', ' [b][m] c', 'a [b][m] c\n\n[m]: /x');
});

describe('front matter', () => {
  const YAML = "---\ntitle: 'Tea' # why\ndraft: true\ntags: [a]\n---\n\nBody\n";
  const open = clickOn('summary');

  it('has fields that change only their values, and can be undone from there', async () => {
    const el = await mount(YAML);
    await perform(el, [open, clickControl('title'), "{End} o'", clickControl('tags'), '{End}, b']);
    const typed = YAML.replace('Tea', "Tea o''").replace('[a]', '[a, b]');
    expect(el.value).to.equal(typed);
    await perform(el, [clickControl('draft')]);
    expect(el.value).to.equal(typed.replace('true', 'false'));
    await perform(el, [clickControl('tags'), '{Mod+z}{Mod+z}']);
    expect(el.value).to.equal(YAML.replace('Tea', "Tea o''"));
    expect(focused().value).to.equal('a');
    await perform(el, '{Escape}x');
    expect(el.value).to.contain('xBody');
  });

  it('is edited as source, and flagged while it is not valid', async () => {
    const el = await mount(YAML);
    await perform(el, [open, clickControl('Edit source'), clickControl('Front matter source'), '{Mod+End}{Enter}b: [']);
    expect(el.value).to.equal(YAML.replace('[a]', '[a]\nb: ['));
    expect(query(el, '[part=front-matter] [role=status]').textContent).to.contain('Line 4 is not valid YAML.');
    await perform(el, ']');
    expect(focused().getAttribute('aria-invalid')).to.equal('false');
  });

  it('is read-only with the editor', async () => {
    const el = await mount(YAML);
    await perform(el, [open, clickControl('title')]);
    el.readOnly = true;
    await until(() => query(el, '[part=front-matter] input')?.readOnly);
    await perform(el, [clickControl('title'), 'x']);
    expect(el.value).to.equal(YAML);
  });

  edits(
    'is reached and opened by keyboard',
    YAML.replace('Body', '‸Body'),
    ['{Shift+Tab}', focusIn('summary'), '{Enter}', (el) => control(el, 'title'), '{Tab}{End}s'],
    YAML.replace('Tea', 'Teas'),
  );
  edits('outlasts Backspace at the start of the text', YAML.replace('Body', '‸Body'), '{Backspace}', YAML);

  edits(
    'is filled in right after it is inserted',
    'Body‸',
    [run('frontMatter'), focusIn('textarea'), 'a: 1'],
    '---\na: 1\n---\n\nBody',
  );
});

describe('footnotes', () => {
  const NOTE = 'a[^1] b\n\n[^1]: note\n';

  edits(
    'are inserted and left by keyboard',
    'Tea‸ is',
    ['{Mod+Alt+f}Green{Alt+Enter}', (el) => until(() => !el.editor.selection.focus.path[0]), '!'],
    'Tea[^1]! is\n\n[^1]: Green',
  );
  edits(
    'are followed both ways',
    NOTE,
    [clickOn('[part=footnote-ref]'), 's', clickControl('Back to reference 1'), '!'],
    'a[^1]! b\n\n[^1]: notes\n',
  );
  edits(
    'are renamed with their references',
    NOTE.replace('note', 'note‸'),
    [run('renameFootnote'), focusIn('input'), 'x{Enter}'],
    NOTE.replaceAll('1', 'x'),
  );
});

describe('math', () => {
  it('is typed, shown and edited in a line', async () => {
    const el = await mount('‸');
    await perform(el, 'So $x^2$ costs $5 or $6');
    expect(el.value).to.equal('So $x^2$ costs $5 or $6');
    await shown(el, 'math msup');
    await perform(el, [clickOn('[part=math-inline]'), focusIn('input'), '\\oops']);
    expect((await shown(el, '.math-error')).textContent).to.contain('Undefined control sequence');
    await perform(el, '{Mod+a}\\mathbb{R}{Enter},');
    expect(el.value).to.equal('So $\\mathbb{R}$, costs $5 or $6');
    await until(() => query(el, 'mi').textContent === 'ℝ');
  });

  edits('opens its form by keyboard', 'a $x$‸ b', ['{ArrowLeft}{Enter}', focusIn('input'), 'y{Enter}'], 'a $y$ b');
  edits(
    'is inserted from the menu',
    'a‸',
    [' /inline eq', (el) => control(el, /^Inline equation/), '{Enter}', focusIn('input'), 'x{Enter}.'],
    'a $x$.',
  );

  it('shows the source of a block while the caret is in it', async () => {
    const el = await mount('‸');
    await perform(el, '$${Enter}x{Enter}{Enter}after');
    expect(el.value).to.equal('$$\nx\n$$\n\nafter');
    const opacity = () => getComputedStyle(query(el, '[part=math] pre')).opacity;
    await until(() => opacity() === '0');
    await perform(el, '{Home}{ArrowLeft}y');
    expect([el.value, opacity()]).to.eql(['$$\nxy\n$$\n\nafter', '1']);
  });
});

describe('MDX', () => {
  const mdx = { dialect: 'mdx' };
  edits('is edited inside JSX', '<Tab>\n  a‸\n</Tab>', ' {<{Enter}b', '<Tab>\n  a \\{\\<\n\n  b\n</Tab>', mdx);
  edits(
    'closes an element that is split',
    'a <B>c‸d</B>',
    [
      (el) =>
        until(() => [...el.shadowRoot.adoptedStyleSheets].some(({ cssRules }) => /jsx/.test(cssRules[0]?.cssText))),
      '{Enter}',
    ],
    'a <B>c</B>\n\nd',
    mdx,
  );
  edits('inserts a component with its name selected', 'a‸', [run('jsx'), 'Chart'], 'a\n\n<Chart />', mdx);
});

describe('HTML', () => {
  it('carries footnotes and math out and back in', async () => {
    const markdown = 'a[^x] $b$\n\n$$\nc\n$$\n\n[^x]: one\n\n    two';
    const el = await mount(`---\na: 1\n---\n\n${markdown}\n\n[unused]: /u`);
    const html = el.getHTML();
    el.value = '';
    el.setHTML(html);
    expect(el.value).to.equal(markdown);
  });

  for (const [site, reference, item] of [
    ['Pandoc', '<a href="#fn1" class="footnote-ref" id="fnref1"><sup>1</sup></a>', 'fn1'],
    ['Hugo', '<sup id="fnref:1"><a href="#fn:1" class="footnote-ref">1</a></sup>', 'fn:1'],
    ['GitHub', '<sup><a href="#user-content-fn-1" data-footnote-ref>1</a></sup>', 'user-content-fn-1'],
  ]) {
    const notes = `<section class="footnotes"><ol><li id="${item}"><p>b <a href="#fnref1">↩</a></p></li></ol></section>`;
    edits(`reads the footnotes of ${site}`, '', (el) => el.setHTML(`<p>a${reference}</p>${notes}`), 'a[^1]\n\n[^1]: b');
  }

  it('shows them in the preview', async () => {
    const el = await mount('a[^x]\n\nb[^y] $z$\n\n[^x]: X\n[^y]: Y', { attributes: { mode: 'preview' } });
    await shown(el, '[part~=preview] math');
    expect(queryAll(el, '[part~=preview] sup').map((sup) => sup.textContent)).to.eql(['1', '2']);
  });
});
