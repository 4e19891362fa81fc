/** How a list counts, and from where. `type` is as on `<ol>`. */
export interface Numbering {
  start: number;
  type?: string;
}

const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

function romanValue(letters: string): number {
  const values = [...letters].map((letter) => ROMAN[letter]);
  return values.reduce((sum, value, index) => sum + (value < values[index + 1] ? -value : value), 0);
}

/** Reads a marker such as `3.`, `1.2`, `(b)` or `iv.`. `format` is Word's name for it, if known. A bullet gives nothing. */
export function numberingOf(marker: string, format?: string): Numbering | undefined {
  // Word's second bullet is the letter o.
  const isBullet = format ? /^(bullet|image|none)$/.test(format) : !/\d|[\p{L}][.)、]/u.test(marker);
  if (isBullet) return;
  const count = marker.match(/\d+|[a-z]+/gi)?.at(-1) ?? '1';
  if (/\d/.test(count)) return { start: Number(count) };
  const letters = count.toLowerCase();
  const isRoman = format ? format.startsWith('roman') : /^(i|[ivxl]{2,})$/.test(letters);
  const type = isRoman ? 'i' : 'a';
  return {
    // After z come aa, bb and so on.
    start: isRoman ? romanValue(letters) || 1 : letters.charCodeAt(0) - 96 + 26 * (letters.length - 1),
    type: count === letters ? type : type.toUpperCase(),
  };
}
