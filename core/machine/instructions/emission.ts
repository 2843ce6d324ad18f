import type { Variable } from '../../syntax/value';

export type Helper = (...args: never[]) => unknown;

/**
 * What a construct writes its fast form with. Each member gives source code, in which `state`, `slots`, `stamps`,
 * `control` and `step` are in scope. No text of the user's may get into that code: all data goes through `constant`.
 */
export interface Emission {
  constant(value: unknown): string;
  call(helper: Helper, ...args: string[]): string;
  /** The address of the variable's own slot. */
  slotOf(variable: Variable): string;
  /** The address of the array that the variable stands for. */
  arraySlotOf(variable: Variable): string;
}

/** For a rewrite that changes the state, or chooses where to go on. Its code must not throw after `done`. */
export interface Ending extends Emission {
  /** Takes the operands off the stack, and counts the rewrite as made. */
  readonly done: string;
  /** The step after the rewrite, for code that comes before `done`. */
  readonly stamp: string;
  /** Where the counters of the innermost loop lie in `control`. */
  counters(): string;
  /** Leaves a value in the node's place, and goes on. */
  leaveValue(value: string): string;
  next(): string;
  otherwise(): string;
}
