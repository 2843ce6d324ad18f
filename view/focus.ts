import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

/** What has the keyboard may also be a playground's editor or toolbar. */
export const belongsToView = (element: EventTarget | null): boolean =>
  !(element instanceof Element) || element.contains(document.body) || element.closest('main') !== null;

/**
 * When the element that has the focus goes, this gives the focus to the box that it was in, or else to what had the
 * focus before that. A browser would drop it, and the next Tab would start from the top.
 */
export function useFocusKeeper(main: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const root = main.current as HTMLElement;
    // A field may have taken the focus before this runs.
    let holder = root.contains(document.activeElement) ? document.activeElement : undefined;
    let heirs: HTMLElement[] = [];
    const note = ({ target }: FocusEvent): void => {
      const element = target as HTMLElement;
      const box = element.parentElement?.closest<HTMLElement>('.box');
      holder = element;
      heirs = [element, ...(box ? [box] : []), ...heirs.filter((each) => each.isConnected && each !== element)].slice(
        0,
        8,
      );
    };
    const observer = new MutationObserver(() => {
      // In VS Code the keyboard may be in the editor, where it must stay.
      if (!holder || holder.isConnected || document.activeElement !== document.body || !document.hasFocus()) return;
      (heirs.find((each) => each.isConnected) ?? root).focus({ preventScroll: true });
    });
    root.addEventListener('focusin', note);
    observer.observe(root, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [main]);
}
