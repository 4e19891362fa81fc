const fitters = new WeakMap<Element, () => void>();

const isLaidOut = (block?: Element | null): block is Element =>
  !!block?.checkVisibility({ contentVisibilityAuto: true });

/** How much of the space between a group and the one before it would have collapsed without their containment. */
function overlapBefore(group: Element): number | undefined {
  const previous = group.previousElementSibling;
  const [last, first] = [previous?.lastElementChild, group.firstElementChild];
  if (!previous) return 0;
  if (!isLaidOut(last) || !isLaidOut(first)) return;
  return Math.min(
    previous.getBoundingClientRect().bottom - last.getBoundingClientRect().bottom,
    first.getBoundingClientRect().top - group.getBoundingClientRect().top,
  );
}

function follow(content: Element): () => void {
  let frame = 0;
  const fit = (): void => {
    frame = 0;
    const groups = [...content.children] as HTMLElement[];
    groups.map(overlapBefore).forEach((overlap, index) => {
      if (overlap !== undefined) groups[index].style.marginTop = `${-Math.max(0, overlap)}px`;
    });
  };
  const fitSoon = (): number => (frame ||= requestAnimationFrame(fit));
  content.addEventListener('contentvisibilityautostatechange', fitSoon, true);
  new MutationObserver((records) => {
    if (records.some(({ target }) => target.parentNode === content)) fitSoon();
  }).observe(content, { childList: true, subtree: true });
  return fitSoon;
}

/** Keeps the blocks of a long document as far apart as the site has them, where two groups of them meet. */
export function collapseMargins(content: Element): void {
  if (!fitters.has(content)) fitters.set(content, follow(content));
  fitters.get(content)!();
}
