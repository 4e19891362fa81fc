import { readForm, Refusal } from './request.mjs';

const LIMIT = 2e6;

/** The `data` of each server-sent event. */
async function* eventsIn(body) {
  let rest = '';
  for await (const text of body.pipeThrough(new TextDecoderStream())) {
    const lines = (rest + text).split(/\r\n?|\n/);
    rest = lines.pop();
    for (const line of lines) if (line.startsWith('data:')) yield line.slice('data:'.length).trim();
  }
  if (rest.startsWith('data:')) yield rest.slice('data:'.length).trim();
}

/** The pieces of a chat completion. It throws if the stream ends before the model has. */
async function* piecesIn(body) {
  let hasEnded = false;
  for await (const data of eventsIn(body)) {
    if (data === '[DONE]') return;
    const { choices, error } = data ? JSON.parse(data) : {};
    const { delta, finish_reason: reason } = choices?.[0] ?? {};
    if (delta?.content) yield delta.content;
    if (error || reason === 'length' || reason === 'content_filter') throw new Error('The model stopped early.');
    hasEnded ||= !!reason;
  }
  if (!hasEnded) throw new Error('The stream ended early.');
}

/**
 * Sends the form fields `prompt` and `system` to the OpenAI-compatible API that the environment names, and answers
 * with plain text as it comes. An answer that breaks off breaks the connection, so that the page can tell.
 */
export async function forwardPrompt(request, response, { AI_BASE_URL, AI_MODEL, AI_API_KEY } = process.env) {
  const form = await readForm(request, LIMIT);
  if (!AI_BASE_URL || !AI_MODEL) {
    throw new Refusal(503, 'No AI endpoint is set. Start the demo with AI_BASE_URL and AI_MODEL in the environment.');
  }
  const [prompt, system] = [form.get('prompt'), form.get('system') ?? ''];
  if (!prompt || typeof prompt !== 'string' || typeof system !== 'string')
    throw new Refusal(400, 'Send the text in the fields "prompt" and "system".');

  const leaving = new AbortController();
  response.on('close', () => leaving.abort());
  const answer = await fetch(`${AI_BASE_URL.replace(/\/$/, '')}/chat/completions`, {
    method: 'POST',
    redirect: 'error',
    signal: leaving.signal,
    headers: { 'content-type': 'application/json', ...(AI_API_KEY && { authorization: `Bearer ${AI_API_KEY}` }) },
    body: JSON.stringify({
      model: AI_MODEL,
      stream: true,
      messages: [
        { role: 'system', content: system },
        { role: 'user', content: prompt },
      ],
    }),
  }).catch(() => {
    throw new Refusal(502, 'The AI endpoint cannot be reached.');
  });
  // Its own words are not passed on, because they may quote the key.
  if (!answer.ok) throw new Refusal(502, `The AI endpoint answered with status ${answer.status}.`);

  const start = () =>
    response.headersSent ||
    response.writeHead(200, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' });
  try {
    for await (const piece of piecesIn(answer.body)) {
      start();
      await new Promise((resolve) => response.write(piece, resolve));
    }
    start();
    response.end();
  } catch {
    if (!response.headersSent) throw new Refusal(502, 'The AI endpoint sent no answer.');
    // WebKit on Linux takes a connection that merely closes for a complete answer.
    response.socket?.resetAndDestroy();
  }
}
