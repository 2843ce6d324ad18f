import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Extent } from '../core/views';
import type { Backend, Scene } from './backend';

export interface Moves {
  /** Where the user has asked to be. The picture may not have caught up yet. */
  readonly target: number;
  /** The step past which the run does not go, once that is known. */
  readonly last?: number;
  /** Whether it only waits for input there. */
  readonly waits: boolean;
  /** Why the last thing that the user asked for was refused. */
  readonly refusal?: string;
  readonly canGoOn: boolean;
  goTo(step: number): void;
  drag(step: number): void;
  byRewrite(direction: 1 | -1): void;
  byStatement(direction: 1 | -1): void;
  toEnd(): void;
  /** Gives the read its input, or ends the input, and goes on. */
  giveInput(text: string | undefined): void;
}

const POLL_MS = 30;
/** After this long without a new wish, the picture is believed, wherever the run has stopped. */
const SETTLE_MS = 400;

function useExtent(backend: Backend, future: string, atEnd: boolean): Extent | undefined {
  const [last, setLast] = useState<{ future: string; extent: Extent }>();
  useEffect(() => {
    let wanted = true;
    const poll = async (): Promise<void> => {
      const extent = await backend.ask('extent', {});
      if (!wanted) return;
      if (extent.searching) setTimeout(() => void poll().catch(() => undefined), POLL_MS);
      else setLast({ future, extent });
    };
    // A request fails only when the run has ended, and then the view is about to go.
    poll().catch(() => undefined);
    return () => void (wanted = false);
  }, [backend, future, atEnd]);
  return last?.future === future ? last.extent : undefined;
}

/** An empty field has no use for the keys that move, so the run can still be stepped from it. */
function isTyping({ target, key }: KeyboardEvent): boolean {
  if (target instanceof HTMLInputElement && target.type === 'text') return target.value !== '' || key.length === 1;
  return target instanceof HTMLSelectElement;
}

/** The view's ways of moving, and their keys. */
export function useMoves(backend: Backend, { picture, hidden, edited }: Scene): Moves {
  const { steps: last, waits = false } = useExtent(backend, picture.future, !picture.coming) ?? {};
  const [refusal, setRefusal] = useState<string>();
  const [, redraw] = useState(0);
  const wish = useRef<{ step: number; timer: number }>(undefined);
  const canGoOn = edited !== undefined || (picture.coming !== undefined && picture.coming.error === undefined);

  const attempt = (work: Promise<void>): void => {
    setRefusal(undefined);
    work.catch((error: Error) => setRefusal(error.message));
  };
  const wishFor = (step: number | undefined): void => {
    clearTimeout(wish.current?.timer);
    wish.current =
      step === undefined ? undefined : { step, timer: window.setTimeout(() => wishFor(undefined), SETTLE_MS) };
    redraw((count) => count + 1);
  };
  const command = (line: string): void => {
    wishFor(undefined);
    attempt(backend.command(line));
  };
  const goTo = (step: number): void => {
    // One past the last step is how a read gets to ask for its input.
    wishFor(Math.max(0, Math.min(step, last ?? Infinity)));
    attempt(backend.command(`:goto ${Math.max(0, step)}`));
  };

  const moves: Moves = {
    target: wish.current?.step ?? picture.step,
    last,
    waits,
    refusal,
    canGoOn,
    goTo,
    giveInput(text) {
      const given = backend.command(text === undefined ? ':eof' : `:input ${text}`);
      attempt(given.then(() => (picture.interrupted ? undefined : backend.command(`:goto ${picture.step + 1}`))));
    },
    drag(step) {
      wishFor(step);
      attempt(backend.seek(step));
    },
    byRewrite(direction) {
      // After the reload that this brings about, the same point may be another step.
      if (edited) command(direction > 0 ? ':step' : ':back');
      else goTo((wish.current?.step ?? picture.step) + direction);
    },
    byStatement(direction) {
      if (direction < 0 || canGoOn) command(direction > 0 ? ':next' : ':previous');
    },
    toEnd() {
      if (last !== undefined && !waits && !edited) goTo(last);
      else if (canGoOn) command(':continue');
    },
  };

  const latest = useRef({ moves, hidden });
  latest.current = { moves, hidden };
  // Not after the first paint, since a key may come before it.
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || isTyping(event)) return;
      const now = latest.current.moves;
      const direction = event.key === 'ArrowRight' ? 1 : event.key === 'ArrowLeft' ? -1 : 0;
      if (direction !== 0) (event.shiftKey ? now.byStatement : now.byRewrite)(direction);
      else if (event.key === 'Home') now.goTo(0);
      else if (event.key === 'End') now.toEnd();
      else if (event.key === 'r' && latest.current.hidden) backend.reveal();
      else return;
      event.preventDefault();
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, [backend]);

  return moves;
}
