import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Phase } from '../core/debugger';
import { type Extent, isSyntaxPicture } from '../core/views';
import type { Backend, Scene } from './backend';
import { useExtent } from './extent';

export interface Moves {
  /** Where the user has asked to be. The picture may not have caught up yet. */
  readonly target: number;
  readonly extent?: Extent;
  /** Why the last thing that the user asked for was refused. */
  readonly refusal?: string;
  readonly canGoOn: boolean;
  readonly canGoBack: boolean;
  readonly playing: boolean;
  /** In steps a second. */
  readonly speed: number;
  readonly goTo: (step: number) => void;
  readonly drag: (step: number) => void;
  readonly byStep: (direction: 1 | -1) => void;
  /** By a statement of a run, a line of a scan, or a whole symbol of a parse. */
  readonly byStride: (direction: 1 | -1) => void;
  readonly toEnd: () => void;
  readonly toBreakpoint: (direction: 1 | -1) => void;
  readonly turnTo: (phase: Phase) => void;
  readonly togglePlay: () => void;
  readonly setSpeed: (speed: number) => void;
  /** Gives the read its input, or ends the input, and goes on. */
  readonly giveInput: (text: string | undefined) => void;
}

/** After this long without a new wish, the picture is believed, wherever the run has stopped. */
const SETTLE_MS = 400;

export function useMoves(backend: Backend, { picture, hidden, edited, running }: Scene): Moves {
  const extent = useExtent(backend, picture);
  const [refusal, setRefusal] = useState<string>();
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const [, redraw] = useState(0);
  const wish = useRef<{ step: number; timer: number }>(undefined);
  const { coming } = picture;
  const { takesInput = false, interrupted = false } = isSyntaxPicture(picture) ? {} : picture;
  // While the class guesses, a dead button would tell it that no rule applies.
  const canGoOn = edited ? !edited.locked : hidden || (coming !== undefined && coming.error === undefined);

  const attempt = (work: Promise<void>): void => {
    setRefusal(undefined);
    work.catch((error: Error) => {
      setPlaying(false);
      setRefusal(error.message);
    });
  };
  const wishFor = (step: number | undefined): void => {
    clearTimeout(wish.current?.timer);
    wish.current =
      step === undefined ? undefined : { step, timer: window.setTimeout(() => wishFor(undefined), SETTLE_MS) };
    redraw((count) => count + 1);
  };
  /** Any move of the user's own ends Play. */
  const move = (work: Promise<void>, step?: number): void => {
    setPlaying(false);
    wishFor(step);
    attempt(work);
  };
  // One past the last step is how a read gets to ask for its input.
  const goTo = (step: number): void =>
    move(backend.command(`:goto ${Math.max(0, step)}`), Math.max(0, Math.min(step, extent?.steps ?? Infinity)));
  const playOne = (): void => attempt(backend.command(`:goto ${picture.step + 1}`));

  // What was refused of one text says nothing of the next.
  useLayoutEffect(() => setRefusal(undefined), [picture.future]);

  useEffect(() => {
    // At a prompt Play waits, and goes on with the answer.
    if (!playing || running || takesInput) return undefined;
    if (!canGoOn || edited) return setPlaying(false);
    const timer = setTimeout(playOne, 1000 / speed);
    return () => clearTimeout(timer);
  }, [playing, speed, picture.epoch, running, takesInput, canGoOn, edited !== undefined]);

  return {
    target: wish.current?.step ?? picture.step,
    extent,
    refusal,
    canGoOn,
    canGoBack: picture.step > 0 && !edited?.locked,
    playing,
    speed,
    setSpeed,
    goTo,
    turnTo: (phase) => move(backend.turnTo(phase)),
    toBreakpoint: (direction) => move(backend.command(direction > 0 ? ':continue' : ':reverse')),
    drag: (step) => move(backend.seek(step), step),
    giveInput(text) {
      const given = backend.command(text === undefined ? ':eof' : `:instead ${text}`);
      attempt(given.then(() => (interrupted ? undefined : backend.command(`:goto ${picture.step + 1}`))));
    },
    byStep(direction) {
      // After the reload that this brings about, the same point may be another step.
      if (edited) move(backend.command(direction > 0 ? ':step' : ':back'));
      else goTo((wish.current?.step ?? picture.step) + direction);
    },
    byStride(direction) {
      if (direction < 0 || canGoOn) move(backend.command(direction > 0 ? ':next' : ':previous'));
    },
    toEnd() {
      const { steps, waits, endless } = (edited ? undefined : extent) ?? {};
      if (endless) goTo(Math.max(picture.step, endless.step));
      else if (steps !== undefined && !waits) goTo(steps);
      else if (canGoOn) move(backend.command(':continue'));
    },
    togglePlay() {
      if (running) backend.pause();
      if (playing || running) return setPlaying(false);
      wishFor(undefined);
      const first = edited ? ':step' : `:goto ${canGoOn || takesInput ? picture.step + 1 : 0}`;
      attempt(backend.command(first).then(() => setPlaying(true)));
    },
  };
}
