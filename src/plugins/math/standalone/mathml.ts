/** A node of KaTeX's output. */
export interface MathTree {
  attributes?: Record<string, string>;
  children?: MathTree[];
  toNode(): Element;
}

/** Where the capitals and the digits of each alphabet start in Unicode, and the letters that stand elsewhere. */
const ALPHABETS: Record<string, [letters: number, digits?: number, strays?: string]> = {
  bold: [0x1d400, 0x1d7ce],
  italic: [0x1d434, undefined, 'hℎ'],
  'bold-italic': [0x1d468, 0x1d7ce],
  script: [0x1d49c, undefined, 'BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ'],
  fraktur: [0x1d504, undefined, 'CℭHℌIℑRℜZℨ'],
  'double-struck': [0x1d538, 0x1d7d8, 'CℂHℍNℕPℙQℚRℝZℤ'],
  'sans-serif': [0x1d5a0, 0x1d7e2],
  monospace: [0x1d670, 0x1d7f6],
};
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Chromium ignores `mathvariant`, so `\mathbb{R}` would show as a plain R. */
function spellVariant(element: MathMLElement): void {
  const variant = element.getAttribute('mathvariant')!;
  const [letters, digits, strays = ''] = ALPHABETS[variant] ?? [];
  if (!letters || element.firstElementChild) return;
  const text = element.textContent!;
  element.textContent = text.replace(/[a-z\d]/gi, (char) => {
    if (!LETTERS.includes(char)) return digits ? String.fromCodePoint(digits + +char) : char;
    return strays.includes(char)
      ? strays[strays.indexOf(char) + 1]
      : String.fromCodePoint(letters + LETTERS.indexOf(char));
  });
  if (variant.startsWith('bold') && element.textContent === text) element.style.fontWeight = 'bold';
}

/** Chromium ignores `columnalign`, so the lines of `aligned` and `cases` would be centred. */
function alignColumns(table: Element): void {
  const sides = table.getAttribute('columnalign')!.trim().split(/\s+/);
  for (const row of table.children) {
    [...row.children].forEach((cell, index) => {
      const side = sides[index] ?? sides.at(-1);
      if (side !== 'center') (cell as MathMLElement).style.textAlign = `-webkit-${side}`;
    });
  }
}

/** A strict Content Security Policy refuses `style` attributes, and allows the same declarations from a script. */
function holdStyles({ attributes, children }: MathTree): void {
  if (attributes?.style) {
    attributes['data-style'] = attributes.style;
    delete attributes.style;
  }
  children?.forEach(holdStyles);
}

/** Builds MathML that shows the same in all browsers. */
export function toDom(tree: MathTree): Element {
  holdStyles(tree);
  const dom = tree.toNode();
  for (const element of dom.querySelectorAll<MathMLElement>('[data-style]'))
    element.style.cssText = element.dataset.style!;
  dom.querySelectorAll<MathMLElement>('[mathvariant]').forEach(spellVariant);
  dom.querySelectorAll('mtable[columnalign]').forEach(alignColumns);
  return dom;
}
