// What is left of a program, as text.
import type { Program } from '../machine/program';
import { remainingOf } from '../machine/remaining';
import type { State } from '../machine/state';
import { printNode, type PrintOptions } from '../syntax/printer';

/** Stands for the result of a rewrite that leaves nothing. */
export const REMOVED = '(removed)';

export function remainingText(program: Program, state: State, options: PrintOptions = {}): string {
  const remaining = remainingOf(program.at(state.pc), state);
  return printNode(remaining.program, program.language, { ...options, redex: remaining.redex, whole: true });
}
