/** Translations by their English text. `{name}` stands for a value, and has to be kept. */
export type Catalogue = Record<string, string>;

/** By language code. */
export const LOCALES: Record<string, () => Promise<{ default: Catalogue }>> = {
  ar: () => import('./ar.js'),
  de: () => import('./de.js'),
  es: () => import('./es.js'),
  fr: () => import('./fr.js'),
  ja: () => import('./ja.js'),
  zh: () => import('./zh.js'),
};
