import {
  content,
  control,
  expect,
  frame,
  mount,
  paste,
  pointAt,
  press,
  queryAll,
  record,
  type,
  until,
} from '../support/index.js';

// Every payload only sets a marker on this page.
const RUN = 'window.marker=1';
const URLS = [`javascript:${RUN}`, ` JaVa\tScript:${RUN}`, 'vbscript:x', 'data:text/html,x', 'unknown:x'];

const HTML = [
  `<script>${RUN}</script>`,
  `<img src="data:image/gif,x" onerror="${RUN}">`,
  `<p onclick="${RUN}" onmouseover=${RUN}>p</p>`,
  `<svg onload="${RUN}"><a xlink:href="javascript:${RUN}"><text>s</text></a></svg>`,
  `<iframe srcdoc="<script>parent.marker=1</script>"></iframe>`,
  `<object data="javascript:${RUN}"></object><embed src="javascript:${RUN}">`,
  `<form action="javascript:${RUN}"><button formaction="javascript:${RUN}">f</button></form>`,
  `<details open ontoggle="${RUN}"><summary>d</summary>e</details>`,
  `<input autofocus onfocus="${RUN}"><video src="javascript:${RUN}" poster="javascript:${RUN}"></video>`,
  `<base href="/elsewhere/"><link rel="stylesheet" href="data:text/css,"><style>*{display:none}</style>`,
  `<span style="color: red; position: fixed; background: url(data:,)" data-rde-style="background: url(data:,)">t</span>`,
  `<noscript><p title="</noscript><img src=data:, onerror=${RUN}>"></noscript>`,
  `<a href="&#106;avascript&colon;${RUN}">entity</a>`,
  ...URLS.map((url) => `<a href="${url}">a</a><img src="${url}" alt="i">`),
].join('\n\n');

const MARKDOWN = [
  HTML,
  ...URLS.map((url) => `[a](<${url}>) ![i](<${url}>)`),
  `<javascript:${RUN}> [ref] [b](&#106;avascript:${RUN})`,
  `[ref]: javascript:${RUN}`,
  `\`\`\`"><img/src=data:,/onerror=${RUN}>\ncode\n\`\`\``,
  `[t](/u '" onmouseover="${RUN}') $\\href{javascript:${RUN}}{m}$`,
].join('\n\n');

const NODES = [
  {
    type: 'paragraph',
    onclick: RUN,
    children: [
      { text: `<img src=data:, onerror=${RUN}>`, color: 'red;background:url(data:,)' },
      ...URLS.flatMap((url) => [
        { type: 'link', url, children: [{ text: 'a' }] },
        { type: 'image', url, children: [{ text: '' }] },
      ]),
    ],
  },
  { type: 'source', children: [{ text: HTML }] },
];

/** What in `root` could run, navigate to script, or load a style. */
function hazardsIn(root) {
  const isUnsafe = ({ name, value }) =>
    /^on|^(srcdoc|formaction)$/.test(name) ||
    (/href$|^(src|poster|action|data)$/.test(name) &&
      /^(\w+script|unknown|data:text)/i.test(value.replace(/\s/g, ''))) ||
    (name === 'style' && /url\(|fixed/.test(value));
  return queryAll(root, '*')
    .filter((it) => it.matches('script,iframe,object,embed,form,base,link,style') || [...it.attributes].some(isUnsafe))
    .map((it) => it.outerHTML);
}

async function expectHarmless(el) {
  await until(() => el.value, 'the content');
  await el.updateComplete;
  await frame();
  expect(hazardsIn(content(el)), 'in the text').to.eql([]);
  expect(hazardsIn(new DOMParser().parseFromString(el.getHTML(), 'text/html').body), 'in getHTML()').to.eql([]);
  el.mode = 'preview';
  const preview = await until(() => el.shadowRoot.querySelector('[part~=preview]:has(*)'));
  await frame();
  expect(hazardsIn(preview), 'in the preview').to.eql([]);
  expect(window.marker).to.be.undefined;
}

async function drop(el, data) {
  const { x, y } = await pointAt(content(el).querySelector('p'));
  const dataTransfer = new DataTransfer();
  for (const [kind, text] of Object.entries(data)) dataTransfer.setData(kind, text);
  const event = new MouseEvent('drop', { clientX: x, clientY: y, bubbles: true, cancelable: true });
  content(el).dispatchEvent(Object.assign(event, { dataTransfer }));
}

describe('scripts, handlers and unsafe addresses', () => {
  const fragment = btoa(encodeURIComponent(JSON.stringify(NODES)));
  const ROUTES = {
    value: (el) => (el.value = MARKDOWN),
    'an MDX value': (el) => Object.assign(el, { dialect: 'mdx', value: MARKDOWN }),
    insertMarkdown: (el) => el.insertMarkdown(MARKDOWN),
    setHTML: (el) => el.setHTML(HTML),
    setJSON: (el) => el.setJSON(NODES),
    'pasted HTML': () => paste({ 'text/html': HTML }),
    'pasted Markdown': () => paste(MARKDOWN),
    'a pasted fragment': () => paste({ 'application/x-slate-fragment': fragment, 'text/plain': ' ' }),
    'dropped HTML': (el) => drop(el, { 'text/html': HTML }),
    'dropped Markdown': (el) => drop(el, { 'text/plain': MARKDOWN }),
  };

  for (const [name, bringIn] of Object.entries(ROUTES)) {
    it(`stay inert by way of ${name}`, async () => {
      const el = await mount('‸');
      await bringIn(el);
      await expectHarmless(el);
    });
  }

  it('stay in a loaded value, byte for byte', async () => {
    const el = await mount(`a‸\n\n${MARKDOWN}`);
    await type('b');
    expect(el.value).to.equal(`ab\n\n${MARKDOWN}`);
  });

  it('arrive as their text when pasted', async () => {
    const el = await mount('‸');
    await paste(`[a](javascript:${RUN}) [b](/b)`);
    expect(el.value).to.equal('a [b](/b)');
  });

  it('are refused by the link form', async () => {
    const el = await mount('‹a›');
    const errors = record(el, 'rde-error');
    await press('Mod+k');
    await control(el, 'Apply');
    await type(`javascript:${RUN}\n`);
    expect([el.value, errors[0].detail.code]).to.eql(['a', 'url']);
  });

  it('are not let in by `protocols`', async () => {
    await expectHarmless(
      await mount(`[a](javascript:${RUN}) [b](data:text/html,x)`, { attributes: { protocols: 'javascript data' } }),
    );
  });
});
