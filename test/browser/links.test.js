import { click, content, control, controls, edits, expect, holding, mount, paste } from '../support/index.js';
import { perform, press, query, queryAll, type, until } from '../support/index.js';

describe('links', () => {
  edits(
    'links the selection, and types on after it',
    'see ‹docs ›now',
    '{Mod+k}example.com/a{Enter}x',
    'see [docs](https://example.com/a) xnow',
  );
  edits('inserts a link with its own text', 'a‸', ' {Mod+k}/a b%20c{Tab}here{Enter}!', 'a [here](/a%20b%20c)!');
  edits('changes only the address', "[_a‸b_](x  't')", '{Mod+k}y{Enter}', "[_ab_](y  't')");
  edits('leaves a reference alone when nothing changes', '[a‸b][R]\n\n[r]: /x', '{Mod+k}{Enter}', '[ab][R]\n\n[r]: /x');
  edits('gives the selection back on Escape', 'a ‹b› c', '{Mod+k}x{Escape}y', 'a y c');
  edits('takes letters at its end, and not a space', '[ab‸](x)', 'c d', '[abc](x) d');
  edits('takes nothing at its start', '[‸ab](x)', 'c', 'c[ab](x)');
  edits('splits with Enter', '[a‸b](x)', '{Enter}', '[a](x)\n\n[b](x)');
  edits('goes with its last letter', 'a [b‸](x)', '{Backspace}c', 'a c');
  edits(
    'links a selection with a pasted address',
    '‹a›',
    () => paste('https://example.com/%20'),
    '[a](https://example.com/%20)',
  );
  edits(
    'replaces a bare address with a pasted one',
    '‹https://a.example›',
    () => paste('https://b.example'),
    'https://b.example',
  );
  edits('cannot be made if the page leaves it out', '‹a›', (el) => el.run('link', { url: '/x' }), 'a', {
    features: 'bold',
  });

  it('shows typed addresses as links, without the punctuation after them', async () => {
    const el = await mount('‸');
    await type('(www.a.example/x_y), me@b.example https://c.example.\nz');
    expect(el.value).to.equal('(www.a.example/x_y), me@b.example https://c.example.\n\nz');
    const hrefs = [...content(el).querySelectorAll('a')].map((a) => a.getAttribute('href'));
    expect(hrefs).to.deep.equal(['http://www.a.example/x_y', 'mailto:me@b.example', 'https://c.example']);
  });

  it('says why an address is refused, with the selection still showing', async () => {
    const el = await mount('a ‹b› c');
    await perform(el, '{Mod+k}javascript:alert(1){Enter}');
    expect(query(el, '[part~=form] [role=alert]').textContent).to.contain('javascript:');
    expect(CSS.highlights.get('rde-selection').size).to.equal(1);
    expect(el.value).to.equal('a b c');
  });

  it('edits and removes from the popover, by mouse and by keys', async () => {
    const el = await mount('a [bc](/x) d');
    await click(query(el, 'a'));
    expect((await control(el, '/x')).getAttribute('href')).to.equal('/x');
    await click(control(el, 'Edit link'));
    await perform(el, '/y{Tab}{Mod+a}new{Enter}');
    expect(el.value).to.equal('a [new](/y) d');
    await press('Left', 'Left', 'Alt+F10', 'End', 'Enter');
    expect(el.value).to.equal('a new d');
    await type('x');
    expect(el.value).to.equal('a nxew d');
    expect(controls(el, 'Edit link')).to.deep.equal([]);
  });

  it('opens on Mod+click only', async () => {
    const el = await mount('[bc](x)', { attributes: { 'base-url': '/docs/' } });
    const { open } = window;
    const opened = [];
    window.open = (url) => opened.push(url);
    await click(query(el, 'a'));
    await holding('Mod', () => click(query(el, 'a'))).finally(() => (window.open = open));
    expect(opened).to.deep.equal([`${location.origin}/docs/x`]);
  });

  it('keeps an unsafe address in the Markdown, but never makes it live', async () => {
    const el = await mount('[a‸b](JavaScript:x) <vbscript:y>');
    await control(el, 'Edit link');
    expect(queryAll(el, '[href]')).to.deep.equal([]);
    await type('c');
    expect(el.value).to.equal('[acb](JavaScript:x) <vbscript:y>');
    expect(el.getHTML()).not.to.contain('href');
  });

  it('shows a field that another plugin adds', async () => {
    const extend = (plugin) => {
      const { link } = plugin.nodes;
      const write = (node, writer) => link.markdown.write(node, writer) + (node.rel ? `{rel=${node.rel}}` : '');
      const fields = { ...link.fields, rel: { label: 'Relation', spelling: true } };
      const read = {
        starts: '{',
        match: (source, at) => (source.startsWith('{rel=me}', at) ? { end: at + 8, node: { text: '' } } : undefined),
      };
      const markdown = { ...plugin.markdown, inlines: [...plugin.markdown.inlines, read] };
      return { ...plugin, markdown, nodes: { link: { ...link, fields, markdown: { ...link.markdown, write } } } };
    };
    const plugins = (all) => all.map((plugin) => (plugin.name === 'link' ? extend(plugin) : plugin));
    const el = await mount('‹a›', { properties: { plugins } });
    await perform(el, '{Mod+k}/x{Tab}{Tab}{Tab}me{Enter}');
    await until(() => expect(el.value).to.equal('[a](/x){rel=me}'));
  });
});
