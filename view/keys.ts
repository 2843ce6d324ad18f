// The keys that work all over the view. A list, a table, the tree and the source have their own.
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ControlProps } from './controls';
import { belongsToView } from './focus';

interface KeyContext extends ControlProps {
  /** Set while a panel is open. */
  readonly closePanel?: () => void;
  readonly hasBreakpoints?: boolean;
}

/** Whether the key is for the element that has the focus. An empty field has no use for the keys that move. */
function isLocal({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target instanceof HTMLInputElement && target.type === 'text') return target.value !== '' || key.length === 1;
  if (target instanceof HTMLSelectElement) return true;
  if (target.closest('[data-own-keys]')) return !/^[rf]$/i.test(key);
  if (key === ' ' && target.matches('button, input[type=checkbox]')) return true;
  return (
    /^(?:Home|End|PageUp|PageDown| )$/.test(key) && target.matches('.box') && target.scrollHeight > target.clientHeight
  );
}

function escape(main: HTMLElement, { backend, scene, closePanel }: KeyContext): (() => void) | undefined {
  if (closePanel) return closePanel;
  if (document.activeElement?.closest('[data-own-keys], select, form')) return () => main.focus();
  return scene.presenting ? () => backend.present(false) : undefined;
}

function plainAction(event: KeyboardEvent, { backend, scene, moves }: KeyContext): (() => void) | undefined {
  const by = event.shiftKey ? moves.byStride : moves.byStep;
  const actions: Partial<Record<string, () => void>> = {
    arrowright: () => by(1),
    arrowleft: () => by(-1),
    home: () => moves.goTo(0),
    end: moves.toEnd,
    p: moves.togglePlay,
    f: () => backend.present(!scene.presenting),
    r: scene.hidden ? () => backend.reveal() : undefined,
    // As in a slide show, and as a clicker sends them.
    ...(scene.presenting && {
      ' ': () => moves.byStep(event.shiftKey ? -1 : 1),
      pagedown: () => by(1),
      pageup: () => by(-1),
    }),
  };
  return isLocal(event) ? undefined : actions[event.key.toLowerCase()];
}

function actionFor(event: KeyboardEvent, main: HTMLElement, context: KeyContext): (() => void) | undefined {
  const { key, ctrlKey, metaKey, altKey, shiftKey, target } = event;
  if (altKey || event.defaultPrevented) return undefined;
  // These two work from the editor too.
  if (key === 'Escape' && context.scene.running && !document.querySelector('dialog[open]'))
    return context.moves.togglePlay;
  if (ctrlKey || metaKey)
    return key === 'Enter' && context.hasBreakpoints ? () => context.moves.toBreakpoint(shiftKey ? -1 : 1) : undefined;
  if (!belongsToView(target)) return undefined;
  return key === 'Escape' ? escape(main, context) : plainAction(event, context);
}

export function useKeys(main: RefObject<HTMLElement | null>, context: KeyContext): void {
  const latest = useRef(context);
  latest.current = context;
  // Not after the first paint, since a key may come before it.
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const action = actionFor(event, main.current as HTMLElement, latest.current);
      if (!action) return;
      event.preventDefault();
      // VS Code listens on the window, and would take the key for a shortcut of its own as well.
      event.stopPropagation();
      action();
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, [main]);
}
