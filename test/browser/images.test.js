import { click, content, control, controls, drag, edits, expect, focused, frame, mount } from '../support/index.js';
import { mouseUp, paste, perform, pointAt, press, query, record, type, until } from '../support/index.js';

async function picture(name = 'cat.png') {
  const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 100 });
  canvas.getContext('2d').fillRect(0, 0, 200, 100);
  return new File([await new Promise((resolve) => canvas.toBlob(resolve))], name, { type: 'image/png' });
}

/** No driver can put a file on the clipboard or drag one in, so these events are made here. */
function bring(el, type, files, { at, ...texts } = {}) {
  const data = { files, types: ['Files', ...Object.keys(texts)], getData: (name) => texts[name] ?? '' };
  const event = new MouseEvent(type, { bubbles: true, cancelable: true, clientX: at?.x, clientY: at?.y });
  content(el).dispatchEvent(Object.assign(event, { clipboardData: data, dataTransfer: data }));
}

/** An editor whose uploads end when the test says so. */
async function withUploader(markdown) {
  const calls = [];
  const uploader = (file, options) =>
    new Promise((resolve, reject) => calls.push({ file, ...options, resolve, reject }));
  const el = await mount(markdown, { properties: { uploader } });
  bring(el, 'paste', [await picture()]);
  await until(() => calls.length && query(el, '[part~=upload] img').naturalWidth);
  return [el, calls];
}

const valueIs = (el, value) => until(() => expect(el.value).to[value.test ? 'match' : 'equal'](value));
const message = (el) => until(() => query(el, '[part=message]').textContent);

describe('uploads', () => {
  it('keeps the place while the writer types on, and is one undo step', async () => {
    const [el, [call]] = await withUploader('**a‸b**');
    const values = [];
    el.addEventListener('input', () => values.push(el.value));
    expect(el.checkValidity()).to.equal(false);
    call.onProgress(0.4);
    expect(query(el, 'progress').value).to.equal(0.4);
    expect(query(el, '[part~=upload] img').src).to.match(/^blob:/);
    await perform(el, '{Home}x');
    expect(el.value).to.equal('**xab**');
    call.resolve({ url: '/a b.png' });
    await valueIs(el, '**xa![cat](</a b.png>)b**');
    expect(el.checkValidity()).to.equal(true);
    expect(values).to.deep.equal(['**xab**', el.value]);
    await press('Mod+z', 'Mod+z');
    expect(el.value).to.equal('**ab**');
    await press('Mod+Shift+z');
    expect(el.value).to.equal('**a![cat](</a b.png>)b**');
  });

  it('cancels by button, by undo, and when the value is replaced', async () => {
    const stops = [(el) => click(control(el, 'Cancel')), () => press('Mod+z'), (el) => (el.value = 'a\n')];
    for (const stop of stops) {
      const [el, [call]] = await withUploader('a‸');
      await stop(el);
      await until(() => call.signal.aborted && el.checkValidity(), String(stop));
      call.resolve({ url: '/late.png' });
      await frame();
      expect(el.value.trim()).to.equal('a');
      expect(query(el, 'img')).to.equal(undefined);
      el.remove();
    }
  });

  it('retries after a failure, by keyboard', async () => {
    const [el, calls] = await withUploader('a‸');
    calls[0].reject(new Error('Disk full'));
    expect(await message(el)).to.contain('Disk full');
    expect([el.value, el.checkValidity()]).to.deep.equal(['a', true]);
    await press('Home', 'Tab', 'Enter');
    await until(() => calls[1]);
    calls[1].resolve({ url: '/b.png' });
    await valueIs(el, 'a![cat](/b.png)');
  });

  it('refuses unsafe and missing addresses in the answer', async () => {
    const [el, calls] = await withUploader('a‸');
    const errors = record(el, 'rde-error');
    for (const [index, answer] of [{ url: 'javascript:x' }, { url: 'blob:x' }, { url: 3 }, null].entries()) {
      (await until(() => calls[index])).resolve(answer);
      (await control(el, 'Retry')).click();
      expect([errors.length, el.value]).to.deep.equal([index + 1, 'a']);
    }
  });

  it('stores a dropped file on the demo server, and holds the form while that is slow', async () => {
    const el = await mount('one\n\ntwo', { attributes: { 'upload-url': '/upload?answer=slow' } });
    bring(el, 'drop', [await picture()], { at: await pointAt(query(el, 'p'), 0.9) });
    expect(el.form.checkValidity()).to.equal(false);
    await valueIs(el, /^one!\[cat\]\(\/uploads\/\w+\.png\)\n\ntwo$/);
    await until(() => query(el, 'img').naturalWidth === 200);
    expect(el.form.checkValidity()).to.equal(true);
  });

  for (const [answer, reason] of Object.entries({ failing: '503', malformed: 'no address' })) {
    it(`says why a ${answer} answer is of no use`, async () => {
      const el = await mount('a‸', { attributes: { 'upload-url': `/upload?answer=${answer}` } });
      bring(el, 'paste', [await picture()]);
      expect(await message(el)).to.contain(reason);
      await click(control(el, 'Cancel'));
      expect([el.value, el.checkValidity()]).to.deep.equal(['a', true]);
    });
  }

  it('lets the page refuse a file and add headers', async () => {
    const el = await mount('‸', { attributes: { 'upload-url': '/upload' } });
    const { setRequestHeader } = XMLHttpRequest.prototype;
    const sent = [];
    XMLHttpRequest.prototype.setRequestHeader = (...header) => sent.push(header);
    el.addEventListener('rde-upload', (event) => {
      if (event.detail.file.name === 'no.png') event.preventDefault();
      event.detail.headers['X-CSRF-Token'] = 'abc';
    });
    bring(el, 'paste', await Promise.all(['a.png', 'no.png', 'b.png'].map(picture)));
    await valueIs(el, /^!\[a\]\S+\n\n!\[b\]\S+$/).finally(() =>
      Object.assign(XMLHttpRequest.prototype, { setRequestHeader }),
    );
    expect(sent).to.deep.equal(Array(2).fill(['x-csrf-token', 'abc']));
  });

  it('embeds a small image where there is no uploader, and refuses a large one and other files', async () => {
    const el = await mount('‸');
    const errors = record(el, 'rde-error');
    const large = new File([new Uint8Array(1_100_000)], 'big.png', { type: 'image/png' });
    bring(el, 'paste', [new File(['x'], 'a.zip'), large]);
    expect(await message(el)).to.contain('1 MB');
    expect(errors.map(({ detail }) => detail.code)).to.deep.equal(['file-type', 'too-large']);
    bring(el, 'paste', [await picture()]);
    await valueIs(el, /^!\[cat\]\(data:image\/png;base64,[\w+/=]+\)$/);
  });

  it('uploads the images that are embedded in pasted HTML', async () => {
    const el = await mount('‸', { properties: { uploader: async ({ size }) => ({ url: `/${size}.png` }) } });
    await paste({ 'text/html': '<p>a<img alt="b" src="data:image/png;base64,AAAA"></p>', 'text/plain': 'a' });
    await valueIs(el, 'a![b](/3.png)');
    await press('Mod+z');
    expect(el.value).to.equal('');
    await press('Mod+Shift+z');
    expect(el.value).to.equal('a![b](/3.png)');
  });

  it('prefers copied text to a picture of it, and a file to a link to it', async () => {
    const el = await mount('‸', { properties: { uploader: async () => ({ url: '/a.png' }) } });
    bring(el, 'paste', [await picture()], { 'text/html': '<p>Cells</p>' });
    await valueIs(el, 'Cells');
    bring(el, 'paste', [await picture()], { 'text/html': '<img src="/elsewhere.png">' });
    await valueIs(el, 'Cells![cat](/a.png)');
  });
});

describe('images', () => {
  /** An editor with the image selected. `URL` stands for a picture of 200 by 100 pixels. */
  async function selected(markdown, options) {
    const body = new FormData();
    body.append('file', await picture());
    const { url } = await (await fetch('/upload', { method: 'POST', body })).json();
    const el = await mount(markdown.replace('URL', url), options);
    await until(() => query(el, 'img').naturalWidth);
    await click(query(el, 'img'));
    return [el, () => el.value.replace(url, 'URL')];
  }

  edits('types around an image', 'a‸![x](y.png)b', '1{Right}{Right}2', 'a1![x](y.png)2b');

  it('inserts by address, and says why one is refused', async () => {
    const el = await mount('‸');
    el.run('image');
    await type('javascript:x\n');
    expect(query(el, '[part~=form] [role=alert]').textContent).to.contain('not allowed');
    await perform(el, '{Mod+a}my cat.png{Tab}A [cat]{Enter}!');
    expect(el.value).to.equal('![A [cat]](my%20cat.png)!');
  });

  it('replaces the file through the picker, keeping the old one until then', async () => {
    let finish;
    const uploader = () => new Promise((resolve) => (finish = resolve));
    const [el, value] = await selected('![Tom](URL "t")', { properties: { uploader } });
    el.addEventListener('click', (event) => event.composedPath()[0].type === 'file' && event.preventDefault());
    await click(control(el, 'Replace image'));
    const input = await until(() => query(el, '[type=file]'));
    Object.defineProperty(input, 'files', { value: [await picture()] }).dispatchEvent(new Event('change'));
    expect(value()).to.equal('![Tom](URL "t")');
    finish({ url: '/new.png' });
    await valueIs(el, '![Tom](/new.png "t")');
    await press('Mod+z');
    expect(value()).to.equal('![Tom](URL "t")');
  });

  it('edits, aligns, links and removes from the toolbar', async () => {
    const [el, value] = await selected('![a](URL)');
    await control(el, 'Edit image');
    await perform(el, '{Alt+F10}{Enter}{Tab}{Mod+a}Tom{Tab}Cat{Enter}');
    expect(value()).to.equal('![Tom](URL "Cat")');
    await click(control(el, /^(Align )?cent/i));
    expect(value()).to.equal('<div align="center">\n\n![Tom](URL "Cat")\n\n</div>');
    await perform(el, '{Mod+z}{Mod+k}/tom{Enter}');
    expect(value()).to.equal('[![Tom](URL "Cat")](/tom)');
    await click(query(el, 'img'));
    await click(control(el, 'Remove image'));
    expect(el.value).to.equal('');
  });

  it('resizes by the handle, as one step, and Escape gives up', async () => {
    const [el, value] = await selected('![a](URL)');
    const from = await pointAt(control(el, 'Width'));
    await drag(from, { x: from.x + 60, y: from.y }, { release: false });
    await press('Escape');
    await mouseUp();
    expect(value()).to.equal('![a](URL)');
    await drag(from, { x: from.x + 100, y: from.y });
    expect(value()).to.equal('<img src="URL" alt="a" width="300" />');
    await press('Mod+z');
    expect(value()).to.equal('![a](URL)');
  });

  it('resizes by keys, in pixels or percent, within its bounds', async () => {
    const [el, value] = await selected('![a](URL)');
    const width = () => /width="(.*?)"/.exec(el.value)[1];
    const handle = await control(el, 'Width');
    await press('Alt+Shift+Right');
    expect(width()).to.equal('210');
    el.style.setProperty('--rde-image-min-width', '50px');
    await press('Tab', 'Home');
    expect([focused(), width()]).to.deep.equal([handle, '50']);
    await click(control(el, 'Size'));
    await click(control(el, '75%'));
    await press('Alt+Shift+Left');
    expect(width()).to.equal('70%');
    await press('Tab', 'End', 'Right');
    expect(width()).to.equal('100%');
    await click(control(el, 'Size'));
    await click(control(el, 'Original size'));
    expect(value()).to.equal('![a](URL)');
  });

  it('has no controls while read-only', async () => {
    const [el] = await selected('![a](URL)', { attributes: { readonly: true } });
    await frame();
    expect(controls(el, /image|Width/i)).to.deep.equal([]);
  });

  it('resolves against base-url, and shows the alt text of what cannot be shown', async () => {
    const markdown = '![Missing picture](a.png) ![Unsafe picture](javascript:x)';
    const el = await mount(markdown, { attributes: { 'base-url': '/uploads/' } });
    const images = [...content(el).querySelectorAll('img')];
    expect(images.map((img) => img.getAttribute('src') || '')).to.deep.equal([`${location.origin}/uploads/a.png`, '']);
    await until(() => images.every((img) => img.matches('.broken') && img.offsetWidth > 80));
    expect(el.value).to.equal(markdown);
  });
});
