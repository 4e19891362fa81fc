import { EditorError } from '../../index.js';

export interface AiRequest {
  /** The instruction and the Markdown that it is about. */
  prompt: string;
  system: string;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
}

type Chunk = string | Uint8Array;

/** Markdown, in pieces of any size. Bytes are UTF-8. */
export type AiStream = Response | ReadableStream<Chunk> | AsyncIterable<Chunk>;

export type FetchStream = (request: AiRequest) => AiStream | Promise<AiStream>;

const MAX_LENGTH = 200_000;
const MAX_REASON = 300;

const cutOff = (): EditorError => new EditorError('ai-cut', 'The answer was cut off.');

function failure(cause: unknown): EditorError {
  const reason = (cause instanceof Error ? cause.message : String(cause)).slice(0, MAX_REASON);
  return cause instanceof EditorError ? cause : new EditorError('ai', 'The request failed: {reason}', { reason });
}

async function open(given: AiStream | Promise<AiStream>): Promise<AsyncIterator<Chunk, unknown>> {
  let stream = await given;
  if (stream && typeof stream === 'object' && 'ok' in stream) {
    const isText = stream.headers.get('content-type')?.startsWith('text/plain');
    if (!stream.ok) throw new Error((isText && (await stream.text())) || `HTTP ${stream.status}`);
    stream = stream.body ?? new Blob().stream();
  }
  if (typeof (stream as ReadableStream)?.getReader === 'function') {
    // Safari cannot iterate over a stream.
    const reader = (stream as ReadableStream<Chunk>).getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<Chunk>>,
      return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
    };
  }
  const iterate = (stream as AsyncIterable<Chunk>)?.[Symbol.asyncIterator];
  if (!iterate) throw new TypeError('fetchStream must return a Response, a ReadableStream or an async iterable.');
  return iterate.call(stream);
}

/**
 * Asks for an answer, passes `onText` all of it so far as it grows, and resolves with the whole. Rejects with an
 * `EditorError` if it fails, breaks off or pauses for `timeout` milliseconds, and at once if `request.signal` aborts.
 */
export async function streamAnswer(
  fetchStream: FetchStream,
  request: AiRequest,
  timeout: number,
  onText: (text: string) => void,
): Promise<string> {
  const stopping = new AbortController();
  const { signal } = stopping;
  request.signal.addEventListener('abort', () => stopping.abort(request.signal.reason), { signal });
  let interrupt: ((reason: unknown) => void) | undefined;
  signal.addEventListener('abort', () => interrupt?.(signal.reason));

  /** The page's code need not heed the signal. */
  const inTime = <T>(waiting: Promise<T>): Promise<T> => {
    const timer = setTimeout(() => stopping.abort(new EditorError('ai-stalled', 'The answer took too long.')), timeout);
    return new Promise<T>((resolve, reject) => {
      interrupt = reject;
      if (signal.aborted) reject(signal.reason);
      waiting.then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  };

  const decoder = new TextDecoder();
  let chunks: AsyncIterator<Chunk, unknown> | undefined;
  let text = '';
  try {
    chunks = await inTime(open(fetchStream({ ...request, signal })));
    for (let next; !(next = await inTime(chunks.next())).done;) {
      text += typeof next.value === 'string' ? next.value : decoder.decode(next.value, { stream: true });
      if (text.length > MAX_LENGTH) throw new EditorError('ai-too-long', 'The answer is too long.');
      onText(text.replace(/[\uD800-\uDBFF]$/, ''));
    }
    if (decoder.decode() || /[\uD800-\uDBFF]$/.test(text)) throw cutOff();
    if (!text.trim()) throw new EditorError('ai-empty', 'The answer was empty.');
    return text;
  } catch (error) {
    stopping.abort(error);
    Promise.resolve(chunks?.return?.()).catch(() => {});
    // A connection that breaks is a `TypeError`, with words that differ from browser to browser.
    throw text && error instanceof TypeError ? cutOff() : failure(error);
  }
}
