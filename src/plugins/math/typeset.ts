import type { Ui } from '../../api.js';
import { styles } from './styles.js';

type Library = typeof import('./standalone/katex.js');

const libraries = new WeakMap<Ui, Promise<Library | undefined>>();

/** Shows a formula in `dom`. One that is not valid shows as source, and the message that says why is returned. */
export async function typeset(ui: Ui, dom: HTMLElement, tex: string, isBlock: boolean): Promise<string | undefined> {
  if (!libraries.has(ui)) {
    ui.adopt(styles);
    libraries.set(
      ui,
      ui.load(() => import('./standalone/katex.js')),
    );
  }
  const result = (await libraries.get(ui))?.toMathMl(tex, isBlock);
  const problem =
    typeof result === 'string' ? ui.t('The formula is not valid: {reason}', { reason: result }) : undefined;
  dom.classList.toggle('math-error', !!problem);
  dom.title = problem ?? '';
  dom.replaceChildren(typeof result === 'object' ? result : tex);
  return problem;
}
