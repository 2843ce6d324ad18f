import { activations, type Pass, passesOf } from '../machine/inspection/activations';
import type { Instruction } from '../machine/instructions/instruction';
import type { LoopLayout } from '../machine/instructions/layout';
import type { Outcome } from '../machine/machine';
import type { Probe } from '../machine/probe';
import type { State } from '../machine/state/state';
import { type Diagnostic, error } from '../syntax/diagnostic';
import { printHeading } from '../syntax/printer';
import { counted, grouped } from '../syntax/text';
import { SameState } from './same-state';
import type { Task } from './task';
import type { Timeline } from './timeline';

/** At `step` the run is exactly where it was `period` steps before, so `loop` never ends. */
export interface Proof {
  readonly step: number;
  readonly period: number;
  readonly loop: LoopLayout;
}

const FIRST_WINDOW = 1024;

/** A window opens at each doubling of the step number, and spans a small share of the steps so far. */
const windowLength = (start: number): number => Math.max(FIRST_WINDOW / 2, start / 64);

/** A large state is looked at only once the run is long enough for copying it not to matter. */
const STEPS_PER_CELL = 32;

const isUncounted = ({ loop }: Pass): boolean => !loop.counted;

const isHead = ({ index, loop }: Instruction): boolean => index === loop?.again;

const atAnyHead: Probe = (instruction) => (isHead(instruction) ? () => true : undefined);

/**
 * Proves that a run never ends, by finding the same meaning twice. It goes by step numbers alone and works on a
 * copy of the state, so every run of a program stops at the same step, however it is driven.
 */
export class Prover {
  private future = -1;
  /** The start of the first window that has not been looked at. */
  private window = FIRST_WINDOW;
  private proof?: Proof;
  private reported = false;

  constructor(private readonly timeline: Timeline) {}

  /** Like `Timeline.run` for the present, but it stops where a loop is proved endless, once. */
  *run(limit: number, probe?: Probe): Task<Outcome | Proof> {
    const { timeline } = this;
    for (;;) {
      const proof = yield* this.proofAtPresent();
      if (proof) return proof;
      const stop = this.reported ? Infinity : (this.proof?.step ?? this.window);
      const outcome = yield* timeline.run(timeline.present, Math.min(limit, stop), probe);
      if (outcome !== 'budget' || timeline.present.step >= limit) return outcome;
    }
  }

  /** Runs a copy until it cannot go on, or to the step at which `run` from the start would stop with a proof. */
  *lookAhead(): Task<{ step: number; outcome: Outcome | Proof }> {
    const { timeline } = this;
    let state = yield* timeline.stateAt(0);
    for (let window = FIRST_WINDOW; ; window *= 2) {
      if (state.step < timeline.furthest) state = yield* timeline.stateAt(Math.min(window, timeline.furthest));
      const outcome = yield* timeline.run(state, window);
      if (outcome !== 'budget') return { step: state.step, outcome };
      const proof = (timeline.edits.at(-1)?.step ?? 0) > window ? undefined : yield* this.examine(state);
      if (proof) return { step: proof.step, outcome: proof };
    }
  }

  /** For those who move the present themselves: ask before each step. */
  *proofAtPresent(): Task<Proof | undefined> {
    yield* this.catchUp();
    if (this.reported || this.proof?.step !== this.timeline.present.step) return undefined;
    this.reported = true;
    return this.proof;
  }

  /** Looks at the window that the present is in, unless that has been done. */
  private *catchUp(): Task<void> {
    const { future, present, edits } = this.timeline;
    if (future !== this.future) {
      this.future = future;
      this.window = FIRST_WINDOW;
      this.proof = undefined;
      this.reported = false;
    }
    if (this.proof && this.proof.step < present.step) this.proof = undefined;
    for (; !this.reported && !this.proof && this.window <= present.step; this.window *= 2) {
      const current = present.step < this.window + windowLength(this.window);
      const edited = (edits.at(-1)?.step ?? 0) > this.window;
      const proof = current && !edited ? yield* this.examine(yield* this.openingOf(this.window)) : undefined;
      if (proof && proof.step >= present.step) this.proof = proof;
    }
  }

  private *openingOf(window: number): Task<State> {
    const { timeline } = this;
    return timeline.present.step === window ? timeline.present : yield* timeline.stateAt(window);
  }

  private *examine(opening: State): Task<Proof | undefined> {
    const { timeline } = this;
    const start = opening.step;
    const end = start + windowLength(start);
    if (start < opening.cells * STEPS_PER_CELL || !this.passesOf(opening).some(isUncounted)) return undefined;
    const state = opening.copy();
    if ((yield* timeline.run(state, end, atAnyHead)) !== 'breakpoint') return undefined;

    const saved = state.copy();
    const sameState = new SameState(timeline.program, saved);
    const affordable = 8 * windowLength(start);
    let recurred = false;
    const test = (now: State): boolean => {
      recurred = now.step > saved.step && sameState.isSharedBy(now);
      return recurred || sameState.work > affordable;
    };
    yield* timeline.run(state, end, ({ index }) => (index === saved.pc ? test : undefined));
    if (!recurred) return undefined;
    return { step: state.step, period: state.step - saved.step, loop: this.outermostTurning(state, saved.step) };
  }

  /** Loops further out are still in the pass that they were in before, and those further in do end. */
  private outermostTurning(state: State, since: number): LoopLayout {
    return (this.passesOf(state).findLast(({ began }) => began > since) as Pass).loop;
  }

  private passesOf(state: State): Pass[] {
    return [...activations(this.timeline.program, state)].flatMap((activation) => passesOf(state, activation));
  }
}

export const isProof = (outcome: Outcome | object): outcome is Proof =>
  typeof outcome === 'object' && 'period' in outcome;

export function endlessLoop({ step, period, loop: { node } }: Proof, { program }: Timeline): Diagnostic {
  const heading = printHeading(node, program.language);
  const message = `The loop '${heading}' never ends: at step ${grouped(step)} everything is as it was ${counted(period, 'step')} before.`;
  return error(
    'endless-loop',
    node.token,
    message,
    'Make sure that each pass changes something that can end the loop.',
  );
}
