import {
  closest,
  holdFocus,
  html,
  nothing,
  pathOfId,
  Popup,
  type Anchor,
  type RichElement,
  type Ui,
} from '../../api.js';
import { LANGUAGES, namesOf, splitLanguage, titleOf } from './languages.js';

type Choice = [name: string, title: string];

/** The best match first. What was typed is offered too, unless it is a language's own name. */
function choicesFor(ui: Ui, typed: string): Choice[] {
  const query = typed.trim().toLowerCase();
  const all = [['', ui.t('Plain text')] as const, ...LANGUAGES];
  const rank = (language: (typeof all)[0]): number => {
    const names = [...namesOf(language), language[1].toLowerCase()];
    return [names.includes(query), names.some((it) => it.startsWith(query)), names.join().includes(query)].indexOf(
      true,
    );
  };
  const found = all.filter((language) => rank(language) >= 0).sort((a, b) => rank(a) - rank(b));
  const choices = found.map(([name, title]): Choice => [name, title]);
  // Someone who types `js` wants `js` in the fence.
  if (query && found[0] && namesOf(found[0]).includes(query)) choices[0][0] = query;
  else if (query && !(found[0] && !rank(found[0]))) choices.push([typed.trim(), `“${typed.trim()}”`]);
  return choices;
}

/** A list of languages to search, which also takes any other name. */
export function openPicker(ui: Ui, anchor: Anchor, node: RichElement): void {
  const { editor } = ui;
  const popup = new Popup(ui, { part: 'language-picker', role: 'dialog', placement: 'bottom-end' });
  const [current, suffix] = splitLanguage(node.language);
  const label = ui.t('Language');
  let choices = choicesFor(ui, '');
  let active = Math.max(
    0,
    choices.findIndex(([, title]) => title === titleOf(current)),
  );

  const close = (): void => {
    popup.hide();
    release();
  };
  const release = holdFocus(ui, popup, close);

  const choose = ([name, title]: Choice): void => {
    const path = pathOfId(editor.children, node.id!);
    const isSame = name === current || (title === titleOf(current) && !popup.dom.querySelector('input')!.value);
    ui.attempt(() =>
      editor.edit(() => {
        if (!path || isSame) return;
        if (closest(editor, 'code')?.[0].id !== node.id) editor.select(editor.start(path));
        editor.run('codeLanguage', { language: suffix ? (name || 'text') + suffix : name });
      }),
    );
    close();
  };

  const onKey = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: choices.length - 1 }[event.key];
    if (event.isComposing) return;
    if (step !== undefined) draw((active + step) % choices.length);
    else if (event.key === 'Enter') choose(choices[active]);
    else if (event.code === 'Tab') close();
    else return;
    event.preventDefault();
  };

  const onInput = ({ target }: Event): void => {
    choices = choicesFor(ui, (target as HTMLInputElement).value);
    draw(0);
  };

  function draw(index: number): void {
    active = index;
    const options = choices.map(
      (choice, at) =>
        html`<div
          part="menu-item"
          role="option"
          id="language-${at}"
          aria-selected=${at === active}
          @click=${() => choose(choice)}
        >
          ${choice[1]}<kbd aria-hidden="true">${choice[1].includes('“') ? nothing : choice[0]}</kbd>
        </div>`,
    );
    const content = html`<input
        role="combobox"
        aria-label=${label}
        placeholder=${label}
        aria-expanded="true"
        aria-autocomplete="list"
        aria-controls="languages"
        aria-activedescendant="language-${active}"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        @input=${onInput}
        @keydown=${onKey}
      />
      <div id="languages" role="listbox" tabindex="-1" aria-label=${label}>${options}</div>`;
    popup.show(anchor, content, label);
    const list = popup.dom.querySelector('#languages')!;
    const { offsetTop, offsetHeight } = list.children[active] as HTMLElement;
    list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, offsetTop + offsetHeight - list.clientHeight));
  }

  draw(active);
  popup.dom.querySelector('input')!.focus({ preventScroll: true });
}
