import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/** How far `from`..`to` lies outside `low`..`high`, with a margin where there is room. Of what is too long, its start counts. */
function excess(from: number, to: number, low: number, high: number, margin: number): number {
  if (from >= low && to <= high) return 0;
  const spare = Math.max(0, Math.min(margin, (high - low - (to - from)) / 2));
  return from < low || to - from > high - low ? from - low - spare : to - high + spare;
}

/** Brings an element into sight by scrolling its own box alone, so that `margin` pixels beyond it show too. */
export function scrollWithin(box: HTMLElement, element: Element | null | undefined, margin = 4): void {
  if (!element) return;
  const outer = box.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const [top, left] = [outer.top + box.clientTop, outer.left + box.clientLeft];
  // A table's heading covers the top of its box.
  const heading = box.querySelector('thead')?.clientHeight ?? 0;
  box.scrollTop += excess(inner.top, inner.bottom, top + heading, top + box.clientHeight, margin);
  box.scrollLeft += excess(inner.left, inner.right, left, left + box.clientWidth, 0);
}

/** Calls `arrange` at once, and again whenever the box or what it shows has changed. */
export function useArranged(
  box: RefObject<HTMLElement | null>,
  arrange: (box: HTMLElement) => void,
  shown: readonly unknown[],
): void {
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const observer = new ResizeObserver(() => arrange(element));
    observer.observe(element);
    arrange(element);
    return () => observer.disconnect();
  }, shown);
}

export const prefersStillness = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches || document.body.classList.contains('vscode-reduce-motion');
