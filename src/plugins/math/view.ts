import { closest, textOf, type RenderContext, type RichElement, type Ui } from '../../api.js';
import { openMathForm } from './form.js';
import { typeset } from './typeset.js';

export { openMathForm };

type Draw = (node: RichElement) => void;

const watched = new WeakSet<Ui>();

/** Opens the source of the block that the caret is in, and closes it when the caret leaves. */
function watchCaret(ui: Ui): void {
  let open: HTMLElement | undefined;
  const follow = (): void => {
    const path = closest(ui.editor, 'math')?.[1];
    const dom = path && ui.view.domAt(path);
    if (dom !== open) open?.classList.remove('editing');
    (open = dom)?.classList.add('editing');
  };
  ui.onChange(follow);
  watched.add(ui);
  follow();
}

function enhanceBlock(dom: HTMLElement, { ui, entry }: RenderContext): Draw {
  const { editor, view } = ui;
  const formula = Object.assign(dom.ownerDocument.createElement('div'), {
    contentEditable: 'false',
    className: 'formula',
  });
  dom.part.add('math');
  dom.spellcheck = false;
  formula.addEventListener('mousedown', (event) => {
    if (editor.config.readOnly) return;
    event.preventDefault();
    editor.edit(() => editor.select(editor.end(entry()[1])));
    view.focus({ preventScroll: true });
  });
  dom.append(formula);
  return async (node) => {
    const tex = textOf(node).trim();
    const problem = await typeset(ui, formula, tex, true);
    if (problem) formula.textContent = problem;
    // Without a formula to show, the source stays in sight.
    dom.classList.toggle('typeset', !!tex && !!formula.firstElementChild);
    if (!watched.has(ui)) watchCaret(ui);
  };
}

function enhanceInline(dom: HTMLElement, { ui, entry }: RenderContext): Draw {
  dom.part.add('math-inline');
  dom.addEventListener('click', () => openMathForm(ui, entry()[0].id));
  return ({ tex }) => void typeset(ui, dom, tex as string, false);
}

/** Adds the formula to a math node's element, and returns the function that draws the node in it. */
export const enhance = (dom: HTMLElement, context: RenderContext): Draw =>
  (dom.localName === 'span' ? enhanceInline : enhanceBlock)(dom, context);

/** Typesets the formulas of published HTML, as the site's own script will. */
export function typesetPreview(ui: Ui, formulas: Iterable<HTMLElement>): void {
  for (const dom of formulas) {
    const [, open, tex] = /^\\([([])([^]*)\\[)\]]$/.exec(dom.textContent!) ?? [];
    if (open) typeset(ui, dom, tex, open === '[');
  }
}
