import { all } from './dom.js';
import { LOCAL, MARKER } from './markup.js';

/** The PNG and JPEG pictures in RTF, as `data:` URLs. */
function picturesIn(rtf: string): string[] {
  return rtf
    .split('{\\pict')
    .slice(1)
    .flatMap((group) => {
      const [, type] = /\\(png|jpeg)blip/.exec(group) ?? [];
      const start = type ? group.search(/89504e47|ffd8ff[de]/i) : -1;
      if (start < 0) return [];
      const hex = group.slice(start, group.indexOf('}', start)).replace(/\s/g, '');
      return `data:image/${type};base64,${btoa(hex.replace(/..?/g, (byte) => String.fromCharCode(parseInt(byte, 16))))}`;
    });
}

/**
 * Word's HTML names pictures by temporary files, which a page cannot read, but its RTF holds the pictures themselves.
 * Returns whether every picture has an address now.
 */
export function recoverPictures(body: Element, rtf: string): boolean {
  const images = all(body, `img[${LOCAL}]`).filter((image) => !image.closest(`[${MARKER}]`));
  const pictures = images.length ? picturesIn(rtf) : [];
  // Only their order pairs them, so a shape or a chart among them spoils it.
  if (pictures.length !== images.length) return false;
  images.forEach((image, index) => image.setAttribute('src', pictures[index]));
  return true;
}
