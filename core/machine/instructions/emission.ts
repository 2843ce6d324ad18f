import type { Variable } from '../../syntax/value';
import type { Counter } from '../state/state';

export type Helper = (...args: never[]) => unknown;

/**
 * What a construct writes its fast form with. Each member gives source code, in which `state`, `io`, `slots`,
 * `stamps` and `step` are in scope. No text of the user's may get into it: all data goes through `constant`.
 */
export interface Emission {
  constant(value: unknown): string;
  call(helper: Helper, ...args: string[]): string;
  /** The address of the variable's own slot. */
  slotOf(variable: Variable): string;
  /** The local that stands for the variable's slot, if there is one. It can hold only a number. */
  registerOf(variable: Variable): string | undefined;
  /** The stamp of one of the call's own slots, to assign to. */
  stampOf(variable: Variable): string;
  /** The address of the array that the variable stands for. */
  arraySlotOf(variable: Variable): string;
}

/** For a rewrite that changes the state, or chooses where to go on. Its code must not throw after `done`. */
export interface Ending extends Emission {
  /** Gives up before `done`, and leaves the work to single rewrites. */
  giveUp(): string;
  /** Takes the operands off the stack, and counts the rewrite as made. */
  readonly done: string;
  /** The step after the rewrite, for code that comes before `done`. */
  readonly stamp: string;
  /** One of the innermost loop's counters, to read or to assign to. */
  counter(which: Counter): string;
  /** Leaves a value in the node's place, and goes on. */
  leaveValue(value: string): string;
  next(): string;
  otherwise(): string;
  /** Goes on at a position that is computed, in the frame that the state then has. */
  inOtherFrame(position: string): string;
}
