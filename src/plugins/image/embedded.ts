import { setFields, splice, UNRECORDED, type Ui } from '../../api.js';
import { acceptFile } from './send.js';
import { imagesIn, uploadsOf } from './uploads.js';

function fileOf(url: string): File | undefined {
  const [, type, extension, data] = /^data:(image\/(\w+)[^;,]*);base64,([\w+/=\s]+)$/i.exec(url) ?? [];
  try {
    return data
      ? new File([Uint8Array.from(atob(data), (char) => char.charCodeAt(0))], `image.${extension}`, { type })
      : undefined;
  } catch {
    // What is not Base64 stays as it came, a broken image.
  }
}

/** Applies the rules for files to images that came as `data:` URLs, in pasted HTML. They stay until they are stored. */
export function storeEmbedded(ui: Ui, urls: string[]): void {
  const { editor, host } = ui;
  const refused = new Set<unknown>();
  const keys = new Map<unknown, string>();
  const reasons: unknown[] = [];
  for (const url of new Set(urls)) {
    const file = fileOf(url);
    try {
      const send = file && acceptFile(ui, file);
      if (file && !send) refused.add(url);
      else if (send && (host.uploader || host.uploadUrl)) keys.set(url, uploadsOf(editor).add(file, send, url));
    } catch (error) {
      refused.add(url);
      reasons.push(error);
    }
  }
  editor.edit(() => {
    for (const [{ url }, path] of imagesIn(editor))
      if (keys.has(url)) setFields(editor, path, { upload: keys.get(url) });
  }, UNRECORDED);
  editor.edit(() => {
    for (const [{ url }, path] of imagesIn(editor).reverse()) if (refused.has(url)) splice(editor, path, 1);
  });
  for (const reason of reasons) ui.report(reason);
}
