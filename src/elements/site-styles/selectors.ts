const ROOT = '[part=content],[part=preview]';
/** The editor's own controls and scaffolding inside the content, which a site's rules were not written for. */
const OWN = 'button,button *,input,select,textarea,label,svg,svg *,[part=content] :is(div,span)';
/** What the content's root stands in for, beside its classes. */
const PAGE = ['html', 'body', ':root', ':host', 'main', 'article'];

export interface Scoped {
  /** Selectors for what is inside the content. */
  inside: string[];
  /** Selectors for the content's root. */
  root: string[];
}

/** Splits at `separator` where it stands outside brackets and strings. Each part keeps the separator before it. */
function split(selector: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of selector.matchAll(/\\.|"(?:\\.|[^"])*"|::| [>+~] |[^]/g)) {
    depth += +/^[([]/.test(token) - +/^[)\]]/.test(token);
    if (!depth && separator.test(token)) parts.push('');
    parts[parts.length - 1] += token;
  }
  return parts;
}

/** Rewrites a selector list, as the browser spells it, so that it reaches the content and nothing else. */
export function scopeSelectors(list: string, classes: readonly string[]): Scoped {
  const known = [...PAGE, ...classes.map((name) => `.${CSS.escape(name)}`)];
  const standsForRoot = (compound: string): boolean =>
    split(compound, /^[.:#]$/).every((simple) => !simple || known.includes(simple));
  const scoped: Scoped = { inside: [], root: [] };
  for (const part of split(list, /^,/)) {
    const [selector, ...pseudoElement] = split(part.replace(/^,\s*/, ''), /^::/);
    const steps = split(selector.replace(/(^| )$/, '$1*'), /^ /);
    let root = `:where(${ROOT})`;
    for (let compound; steps.length && standsForRoot((compound = steps[0].replace(/^ (> )?/, ''))); steps.shift()) {
      // It matches whatever the root is, and keeps the weight that the site gave the rule.
      root += `:is(${compound},*)`;
    }
    if (!steps.length) {
      if (!pseudoElement.length) scoped.root.push(root);
      continue;
    }
    // Top-level blocks are drawn in groups.
    const parent = steps[0].startsWith(' > ') ? `:is(${root},${root} > :where(.group))` : `${root} `;
    scoped.inside.push(`${parent}${steps.join('')}:where(:not(${OWN}))${pseudoElement.join('')}`);
  }
  return scoped;
}
