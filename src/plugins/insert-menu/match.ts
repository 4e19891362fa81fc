/** Text in lower case and without accents. */
const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Whether the letters of `term` occur in order, from the start of a word on. */
function isScattered(term: string, text: string): boolean {
  let at = text.indexOf(` ${term[0]}`);
  for (const char of term) if (at < 0 || (at = text.indexOf(char, at + 1)) < 0) return false;
  return true;
}

/** How badly `query` fits: 0 for the very title, and `Infinity` if one of its words does not fit at all. */
export function distance(query: string, titles: string[], keywords = ''): number {
  const names = titles.map((title) => ` ${folded(title)} `);
  const others = ` ${folded(keywords)} `;
  const whole = folded(query).trim();
  if (names.includes(` ${whole} `)) return 0;
  return whole.split(/\s+/).reduce((sum, term) => {
    const rank = [
      [...names, others].some((text) => text.includes(` ${term} `)),
      names.some((name) => name.includes(` ${term}`)),
      others.includes(` ${term}`),
      names.some((name) => name.includes(term)),
      names.some((name) => isScattered(term, name)),
    ].indexOf(true);
    return sum + (rank + 1 || Infinity);
  }, 0);
}
