import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { startServer } from '../../demo/server.mjs';
import { ai } from '../../src/optional/ai/index.ts';
import { streamAnswer } from '../../src/optional/ai/stream.ts';
import { blocksRange, Target } from '../../src/optional/ai/target.ts';
import { open } from './support/block-edits.js';

const NEVER = new Promise(() => {});
const read = (fetchStream, { signal = new AbortController().signal, timeout = 60_000, onText = () => {} } = {}) =>
  streamAnswer(fetchStream, { prompt: 'p', system: 's', signal }, timeout, onText);
const yielding = (...chunks) =>
  async function* () {
    for (const chunk of chunks) yield await chunk;
  };

describe('an answer', () => {
  it('never shows half a character', async () => {
    const bytes = [...new TextEncoder().encode('é😀')].map((byte) => Uint8Array.of(byte));
    for (const chunks of [bytes, 'é😀'.split('')]) {
      const shown = new Set();
      assert.equal(await read(yielding(...chunks), { onText: (text) => text && shown.add(text) }), 'é😀');
      assert.deepEqual([...shown], ['é', 'é😀']);
    }
  });

  it('fails with a code for each fault', async () => {
    const faults = [
      ['ai-cut', yielding('a', Uint8Array.of(0xf0, 0x9f))],
      ['ai-empty', yielding(' \n')],
      ['ai-empty', () => new Response(null, { status: 204 })],
      ['ai-too-long', yielding('a'.repeat(200_001))],
      ['ai', () => new Response('<html>', { status: 500, headers: { 'content-type': 'text/html' } })],
      ['ai', () => assert.fail('thrown at once')],
      ['ai', () => undefined],
      ['ai', yielding({ text: 'an object' })],
    ];
    for (const [code, fetchStream] of faults) await assert.rejects(read(fetchStream), { code });
  });

  it('gives up on a stall, and aborts the request', async () => {
    for (const stream of [() => NEVER, yielding('a', NEVER)]) {
      let signal;
      const fetchStream = (request) => ((signal = request.signal), stream());
      await assert.rejects(read(fetchStream, { timeout: 20 }), { code: 'ai-stalled' });
      assert.ok(signal.aborted);
    }
  });

  it('cancels a stream that does not heed the signal', async () => {
    const stopping = new AbortController();
    let isCancelled = false;
    const stream = new ReadableStream({ start: (it) => it.enqueue('a'), cancel: () => (isCancelled = true) });
    await assert.rejects(read(() => stream, { signal: stopping.signal, onText: () => stopping.abort() }));
    assert.ok(isCancelled);
  });

  it('needs fetchStream', () => assert.throws(() => ai({}), /“fetchStream” must be a function/));
});

describe('accepting', () => {
  const accepts = (name, marked, answer, expected, { how = 'replace', prepare } = {}) =>
    it(name, () => {
      const editor = open(marked);
      const { value } = editor.markdown;
      editor.edit(() => prepare?.(editor));
      const target = new Target(editor, 100);
      target[how](target.read(answer));
      assert.equal(editor.markdown.value, expected);
      editor.run('undo');
      assert.equal(editor.markdown.value, value);
    });
  const whole = { prepare: (editor) => editor.select(blocksRange(editor)) };

  accepts('continues a sentence after a space', 'One.‸', 'Two.\n\nThree.', 'One. Two.\n\nThree.');
  accepts('adds no space before punctuation, or in Chinese', '你好‸', '世界', '你好世界');
  accepts('keeps the spaces at the edges of a selection', 'a‹ b ›c', 'B', 'a B c');
  accepts('keeps a heading', '## ‹old›', '## new', '## new');
  accepts('puts text in code as it is', '```js\nlet ‹a›;\n```', '`b`', '```js\nlet b;\n```');
  accepts('replaces paragraphs', 'x\n\n‹a\n\nb›\n\ny', '- c', 'x\n\n- c\n\ny');
  accepts('replaces a whole table', '| a‸ |\n| - |\n| b |\n\nz', 'text', 'text\n\nz', whole);
  accepts('replaces a whole code block', '```js\na‸\n```', '```py\nb\n```', '```py\nb\n```', whole);
  accepts('goes below a table', '| ‹a› |\n| - |\n\nz', 'b', '| a |\n| - |\n\nb\n\nz', { how: 'insertBelow' });
  accepts('takes the fence off an answer', '‹a›', '```markdown\n# b\n\n```js\nc\n```\n```\n', '# b\n\n```js\nc\n```');
  accepts('takes no front matter', '‹a›', '---\nb: c\n\n---', '***\n\nb: c\n\n---');
});

describe('the context', () => {
  it('is Markdown, cut to length, with references resolved', () => {
    const { context } = new Target(open('far away\n\n# Top\n\nsee ‹[__a__][r]› and more text\n\n[r]: /u'), 11);
    assert.deepEqual(context, { before: '# Top\n\nsee ', selection: '**[a](/u)**', after: 'and more te' });
  });

  it('sends embedded images by name, and gets them back', () => {
    const image = `![x](data:image/png;base64,${'A'.repeat(500)})`;
    const editor = open(`‹a ${image} b›`);
    const target = new Target(editor, 100);
    assert.equal(target.context.selection, 'a ![x](embedded-image-1) b');
    target.replace(target.read('![x](embedded-image-1)!'));
    assert.equal(editor.markdown.value, `${image}!`);
  });
});

describe('the demo’s route', () => {
  const event = (content, reason) =>
    `data: ${JSON.stringify({ choices: [{ delta: { content }, finish_reason: reason }] })}\n\n`;
  let demo, model, script, received;
  const post = (signal) =>
    fetch(`${demo.url}/ai`, { method: 'POST', body: new URLSearchParams({ prompt: 'p', system: 's' }), signal });

  before(async () => {
    demo = await startServer();
    model = createServer(async (request, response) => {
      received = { url: request.url, key: request.headers.authorization, body: await new Response(request).json() };
      script(response);
    });
    await once(model.listen(0, '127.0.0.1'), 'listening');
    const AI_BASE_URL = `http://127.0.0.1:${model.address().port}/v1/`;
    Object.assign(process.env, { AI_BASE_URL, AI_MODEL: 'scripted', AI_API_KEY: 'test-key' });
  });
  after(() => (model.close().closeAllConnections(), demo.close()));

  it('turns a chat completion into plain text', async () => {
    const bytes = Buffer.from(`: hello\r\n\r\n${event('a é')}${event('\nb', 'stop')}data: [DONE]\n\n`);
    script = (response) => (bytes.forEach((byte) => response.write(Buffer.of(byte))), response.end());
    assert.equal(await read(({ signal }) => post(signal)), 'a é\nb');
    const messages = [
      { role: 'system', content: 's' },
      { role: 'user', content: 'p' },
    ];
    assert.deepEqual(received, {
      url: '/v1/chat/completions',
      key: 'Bearer test-key',
      body: { model: 'scripted', stream: true, messages },
    });
  });

  it('breaks off when the model does', async () => {
    for (const body of [
      event('a'),
      event('a', 'length'),
      `${event('a')}data: {"error":{}}\n\n`,
      `${event('a')}data: {\n\n`,
    ]) {
      script = (response) => response.end(body);
      await assert.rejects(async () => (await post()).text());
    }
  });

  it('passes on a refusal without its words', async () => {
    script = (response) => response.writeHead(401).end('Wrong key: test-key');
    await assert.rejects(
      read(({ signal }) => post(signal)),
      { message: 'The request failed: The AI endpoint answered with status 401.' },
    );
  });

  it('drops the request when the page does', async () => {
    const stopping = new AbortController();
    const closed = new Promise((resolve) => (script = (response) => response.on('close', resolve).write(event('a'))));
    await assert.rejects(
      read(({ signal }) => post(signal), { signal: stopping.signal, onText: () => stopping.abort() }),
    );
    await closed;
  });

  it('says when no endpoint is set', async () => {
    delete process.env.AI_BASE_URL;
    await assert.rejects(
      read(({ signal }) => post(signal)),
      /No AI endpoint is set/,
    );
  });
});
