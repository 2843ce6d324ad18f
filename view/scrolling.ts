/** Brings an element into sight by scrolling its own box alone. `scrollIntoView` would move the whole page too. */
export function scrollWithin(box: HTMLElement | null, element: Element | null | undefined): void {
  if (!box || !element) return;
  const outer = box.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  // A table's heading covers the top of its box.
  const margin = box.querySelector('thead')?.clientHeight ?? 0;
  if (inner.top < outer.top + margin || inner.top + Math.min(inner.height, outer.height / 2) > outer.bottom)
    box.scrollTop += inner.top - outer.top - outer.height / 3;
}

export const prefersStillness = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches || document.body.classList.contains('vscode-reduce-motion');
