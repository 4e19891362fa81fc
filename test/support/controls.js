import { until } from './waiting.js';

const CONTROL = 'button, input, select, textarea, summary, a[href], [role], [tabindex]';

function* descendants(root) {
  if (root.shadowRoot) yield* descendants(root.shadowRoot);
  for (const child of root.children) {
    yield child;
    yield* descendants(child);
  }
}

/** `querySelectorAll` through shadow roots. */
export const queryAll = (root, selector) => [...descendants(root)].filter((element) => element.matches(selector));

export const query = (root, selector) => queryAll(root, selector)[0];

/** The element that has the focus, through shadow roots. */
export function focused(root = document) {
  const element = root.activeElement;
  return element?.shadowRoot?.activeElement ? focused(element.shadowRoot) : element;
}

function spokenText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (!node.matches || node.matches('[aria-hidden=true], [hidden], select, textarea')) return '';
  return [...node.childNodes].map(spokenText).join('');
}

function nameOf(element) {
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const textOf = (nodes) => [...nodes].filter(Boolean).map(spokenText).join(' ');
  const names = [
    textOf(ids.map((id) => element.getRootNode().getElementById(id))),
    element.getAttribute('aria-label'),
    textOf(element.labels ?? []),
    spokenText(element),
    element.title,
    element.placeholder,
  ];
  return names.map((name) => name?.replace(/\s+/g, ' ').trim()).find(Boolean) ?? '';
}

/** The visible controls whose accessible name is `name`, a string or a regular expression, as they are now. */
export function controls(root, name = /^/) {
  const named = (element) => (name instanceof RegExp ? name.test(nameOf(element)) : nameOf(element) === name);
  const found = queryAll(root, CONTROL).filter(
    (element) => element.checkVisibility({ visibilityProperty: true }) && named(element),
  );
  // A menu with one item has the same text as the item.
  return found.filter((element) => !found.some((other) => other !== element && element.contains(other)));
}

/** Waits for a visible control by its accessible name. */
export function control(root, name) {
  return until(() => {
    const [found] = controls(root, name);
    if (found) return found;
    throw new Error(`No visible control is named ${name}. There are: ${controls(root).map(nameOf).join(', ')}`);
  });
}
