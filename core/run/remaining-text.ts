// What is left of a program, as text.
import { remainingOf } from '../machine/inspection/remaining';
import type { Program } from '../machine/program';
import type { State } from '../machine/state/state';
import { type PrintOptions, printSegments, type Segment, textOf } from '../syntax/printer';

/** Stands for the result of a rewrite that leaves nothing. */
export const REMOVED = '(removed)';

export function remainingSegments(program: Program, state: State, options: PrintOptions = {}): Segment[] {
  const remaining = remainingOf(program.at(state.pc), state);
  return printSegments(remaining.program, program.language, { ...options, redex: remaining.redex, whole: true });
}

export const remainingText = (program: Program, state: State, options?: PrintOptions): string =>
  textOf(remainingSegments(program, state, options));
