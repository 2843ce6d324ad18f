// Looking at a run from inside its loop. Breakpoints, stepping, "why" and the proof of endless loops are all probes.
import type { Expression } from '../syntax/tree';
import type { Instruction } from './instructions/instruction';
import type { State } from './state/state';

/** Called before a rewrite. True stops the run there. */
export type Test = ((state: State) => boolean) & {
  readonly tally?: Tally;
  /** Where this condition is false, so is the test, and the fast path does not call it. */
  readonly onlyIf?: Expression;
};

export interface Tally {
  count: number;
  /** The count at which the run stops, if it is above 0. */
  readonly goal: number;
}

/** A test that only counts. The fast path makes it without a call, and so at almost no cost. */
export const counting = (tally: Tally): Test => Object.assign(() => ++tally.count === tally.goal, { tally });

/** Says which instructions are watched, and how. It must always answer alike. */
export type Probe = (instruction: Instruction) => Test | undefined;
