import { isEmptyParagraph, nodeAt, textOf, walk, type Path, type RichElement, type Ui } from '../../api.js';
import { paint } from './selection.js';

const FLASH_MS = 2500;
/** Groups that were off screen get their real height as they come near, which moves the block again. */
const SETTLING_FRAMES = 10;

function digest(text: string): string {
  let sum = 7;
  for (const char of text.slice(0, 200)) sum = (Math.imul(sum, 31) + char.codePointAt(0)!) >>> 0;
  return sum.toString(36);
}

const fieldOf = ({ host }: Ui): string => digest(host.id || host.name || host.querySelector('textarea')?.name || '');
const contentOf = (node: RichElement): string => digest(node.type + textOf(node).trim());

/** An address for a block. Ids differ between loads, so it names the field, the block's text and its place. */
export function blockLink(ui: Ui, path: Path): string {
  const url = new URL(ui.host.ownerDocument.URL);
  url.hash = `block-${fieldOf(ui)}-${contentOf(nodeAt(ui.editor, path))}-${path.join('.')}`;
  return url.href;
}

/** The nearest block with that text, or if it has been reworded since, the one in its place. */
function locate({ editor }: Ui, content: string, place: Path): Path | undefined {
  const distance = (path: Path): number =>
    place.reduce((sum, index, depth) => sum + Math.abs((path[depth] ?? -1) - index) / 1000 ** depth, 0);
  let best: Path | undefined;
  walk(editor.children, (node, path) => {
    if (contentOf(node) === content && (!best || distance(path) < distance(best))) best = path;
    return editor.schema.spec(node).kind === 'container';
  });
  return best ?? [place, place.slice(0, 1)].find((path) => nodeAt(editor, path)?.type);
}

/** Scrolls to the block that the page's address names. A value that is still to come is waited for. */
export function followBlockLink(ui: Ui): void {
  const { editor, view, host } = ui;
  const [, field, content, place] =
    /^#block-(\w+)-(\w+)-(\d+(?:\.\d+)*)$/.exec(new URL(host.ownerDocument.URL).hash) ?? [];
  if (field !== fieldOf(ui)) return;
  if (editor.children.every(isEmptyParagraph)) {
    const stop = ui.onChange(({ ops }) => {
      if (editor.children.every(isEmptyParagraph)) return;
      stop();
      if (!ops.length) followBlockLink(ui);
    });
    return;
  }
  const path = locate(ui, content, place.split('.').map(Number));
  const dom = path && view.domAt(path);
  if (!dom) return;
  if (!view.hasFocus) editor.edit(() => editor.select(editor.start(path)));
  setTimeout(paint(ui, [path, 1]), FLASH_MS);
  const scroll = (framesLeft: number): void => {
    dom.scrollIntoView({ block: dom.offsetHeight > innerHeight / 2 ? 'start' : 'center', behavior: 'instant' });
    if (framesLeft) requestAnimationFrame(() => scroll(framesLeft - 1));
  };
  scroll(SETTLING_FRAMES);
}
