import { wordsIn } from './attributes.js';
import type { FormField } from './form-field.js';

/** The page's labels and descriptions as text, since they cannot refer to a control inside a shadow root. */
export function namesOf(host: HTMLElement, field: FormField): [label: string, description: string] {
  const root = host.getRootNode() as Document;
  const wordsOf = (node?: Node | null): string =>
    !node || node === host ? '' : node.contains(host) ? [...node.childNodes].map(wordsOf).join('') : node.textContent!;
  const textOf = (nodes: (Node | null)[]): string => nodes.map(wordsOf).join(' ').trim();
  const referredBy = (name: string): string =>
    textOf(wordsIn(field.setting(name)).map((id) => root.getElementById?.(id)));
  return [
    referredBy('aria-labelledby') ||
      field.setting('aria-label') ||
      textOf([...new Set([...field.internals.labels, ...(field.textarea?.labels ?? [])])]),
    referredBy('aria-describedby'),
  ];
}
