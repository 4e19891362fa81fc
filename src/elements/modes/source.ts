import { toLineFeeds } from '../../markdown/line-ends.js';
import { sharedEnds } from '../../view/text-dom.js';
import type { Pane } from './pane.js';

/** Laying out a longer text a second time would take too long, so places in it are estimated. */
const MEASURABLE = 500_000;

function savedOffset(saved: string, shown: number): number {
  let at = shown;
  for (let pair = saved.indexOf('\r\n'); pair >= 0 && pair < at; pair = saved.indexOf('\r\n', pair + 2)) at++;
  return at;
}

/** The first of `count` indexes that passes a test which all later ones pass too, or the last index. */
function firstPassing(count: number, test: (index: number) => boolean): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Calls `use` with a function that says how far down the textarea's text an offset is. */
function measure<T>(dom: HTMLTextAreaElement, use: (topOf: (offset: number) => number) => T): T {
  const { value, scrollHeight, ownerDocument: document } = dom;
  if (value.length > MEASURABLE) return use((offset) => (offset / value.length) * scrollHeight);
  const copy = Object.assign(document.createElement('div'), { className: 'source-copy', textContent: `${value}.` });
  const { font, padding } = getComputedStyle(dom);
  const range = document.createRange();
  Object.assign(copy.style, { font, padding, width: `${dom.clientWidth}px` });
  dom.after(copy);
  const result = use((offset) => {
    range.setStart(copy.firstChild!, offset);
    range.setEnd(copy.firstChild!, offset + 1);
    return range.getBoundingClientRect().top - copy.getBoundingClientRect().top;
  });
  copy.remove();
  return result;
}

/** The Markdown in a textarea. Only what is typed changes, so other line ends keep their bytes. */
export function sourcePane(document: Document, onInput: (value: string) => void): Pane {
  const dom = Object.assign(document.createElement('textarea'), { spellcheck: false });
  let saved = '';
  // A textarea holds each line end as `\n`, so its offsets differ from those in a file with CRLF.
  const shownOffset = (offset: number): number => toLineFeeds(saved.slice(0, offset)).length;
  const fit = (): void => dom.style.setProperty('--_lines', String(saved.slice(0, 20_000).split('\n').length + 1));

  const takeInput = (): void => {
    const [before, now] = [toLineFeeds(saved), dom.value];
    const [head, tail] = sharedEnds(before, now, now.length - dom.selectionEnd);
    const typed = now.slice(head, now.length - tail).replaceAll('\n', /\r\n?|\n/.exec(saved)?.[0] ?? '\n');
    saved = saved.slice(0, savedOffset(saved, head)) + typed + saved.slice(savedOffset(saved, before.length - tail));
    fit();
    onInput(saved);
  };

  dom.part.add('source');
  dom.addEventListener('input', takeInput);
  return {
    dom,
    update({ label, description, placeholder, isEditable, isDisabled, isRequired }, value) {
      Object.assign(dom, { placeholder, readOnly: !isEditable, disabled: isDisabled });
      Object.assign(dom, { ariaLabel: label, ariaDescription: description || null, ariaRequired: isRequired });
      if (value === saved) return;
      dom.value = saved = value;
      fit();
    },
    select: () => dom.select(),
    insert(text) {
      dom.setRangeText(text, dom.selectionStart, dom.selectionEnd, 'end');
      takeInput();
      return true;
    },
    place() {
      const { selectionStart, scrollTop, clientHeight, scrollHeight, value } = dom;
      const shown =
        scrollHeight <= clientHeight
          ? selectionStart
          : measure(dom, (topOf) => {
              const top = topOf(selectionStart) - scrollTop;
              if (top >= 0 && top < clientHeight) return selectionStart;
              return firstPassing(value.length, (offset) => topOf(offset) >= scrollTop);
            });
      return { shown: savedOffset(saved, shown), caret: savedOffset(saved, selectionStart) };
    },
    goTo({ shown, caret = shown }, scrollsPage) {
      dom.setSelectionRange(shownOffset(caret), shownOffset(caret));
      const above = shown === caret && dom.matches(':focus') ? dom.clientHeight / 3 : 0;
      dom.scrollTop = shown && measure(dom, (topOf) => topOf(shownOffset(shown))) - above;
      if (scrollsPage) dom.closest('[part=frame]')!.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    },
  };
}
