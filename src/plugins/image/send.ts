import { EditorError, isSafeUrl, type Ui } from '../../api.js';

export interface Transfer {
  signal: AbortSignal;
  onProgress(fraction: number): void;
}

/** Stores one file and gives its URL. It can be called again after a failure. */
export type Send = (transfer: Transfer) => Promise<string>;

/** The most that is embedded in the Markdown when there is nowhere to upload to. */
const MAX_EMBEDDED_BYTES = 1024 * 1024;

/** `fetch` cannot tell how much of a request has been sent. */
function post(url: string, file: File, headers: HeadersInit, { signal, onProgress }: Transfer): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    const body = new FormData();
    body.append('file', file);
    request.open('POST', url);
    request.responseType = 'json';
    new Headers(headers).forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onloadend = () => {
      const { status, response } = request;
      if (!status) reject(new EditorError('upload', 'The upload failed: the server could not be reached.'));
      else if (status < 300) resolve(response);
      else reject(new EditorError('upload', 'The upload failed: the server answered {status}.', { status }));
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}

function embed(file: File): Promise<{ url: unknown }> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ url: reader.result });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

function urlIn(answer: unknown, protocols: readonly string[]): string {
  const given = (answer as { url?: unknown } | null)?.url;
  const url = typeof given === 'string' ? given.trim() : '';
  if (!url) throw new EditorError('upload', 'The upload failed: the answer holds no address.');
  // A `blob:` URL would stop working with this page, whatever protocols it allows.
  const lasting = protocols.filter((name) => !/^(blob|mailto|tel)$/.test(name));
  if (!isSafeUrl(url, lasting, true) || /\p{Cc}/u.test(url))
    throw new EditorError('upload', 'The upload failed: the address in the answer is not allowed.');
  return url;
}

/** Offers a file to the page with `rde-upload`. Gives nothing if the page cancels, and throws if it cannot be stored. */
export function acceptFile({ host, editor }: Ui, file: File): Send | undefined {
  const detail = { file, headers: {} as Record<string, string> };
  const event = new CustomEvent('rde-upload', { bubbles: true, composed: true, cancelable: true, detail });
  if (!host.dispatchEvent(event)) return;
  const { uploader, uploadUrl } = host;
  if (!uploader && !uploadUrl && file.size > MAX_EMBEDDED_BYTES) {
    throw new EditorError('too-large', '“{name}” is larger than the limit of 1 MB.', { name: file.name });
  }
  const store = (transfer: Transfer): Promise<unknown> =>
    uploader ? uploader(file, transfer) : uploadUrl ? post(uploadUrl, file, detail.headers, transfer) : embed(file);
  return async (transfer) => {
    try {
      return urlIn(await store(transfer), editor.config.protocols);
    } catch (error) {
      if (error instanceof EditorError) throw error;
      const reason = error instanceof Error ? error.message : String(error);
      throw new EditorError('upload', 'The upload failed: {reason}', { reason });
    }
  };
}
