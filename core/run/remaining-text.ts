// What is left of a program, as text.
import { remainingOf } from '../machine/inspection/remaining';
import type { Program } from '../machine/program';
import type { State } from '../machine/state/state';
import { printNode, type PrintOptions } from '../syntax/printer';

/** Stands for the result of a rewrite that leaves nothing. */
export const REMOVED = '(removed)';

export function remainingText(program: Program, state: State, options: PrintOptions = {}): string {
  const remaining = remainingOf(program.at(state.pc), state);
  return printNode(remaining.program, program.language, { ...options, redex: remaining.redex, whole: true });
}
