// What is left of a program, as text.
import { remainingOf } from '../machine/inspection/remaining';
import type { Program } from '../machine/program';
import type { State } from '../machine/state/state';
import { LIMITS } from '../syntax/limits';
import { type KnownTexts, printNode, type PrintOptions, printSegments, type Segment } from '../syntax/printer';
import type { Node } from '../syntax/tree';

/** Stands for the result of a rewrite that leaves nothing. */
export const REMOVED = '(removed)';

function toPrint(program: Program, state: State, options: PrintOptions): [Node, PrintOptions] {
  const { layout, limit = LIMITS.shownProgram, parentheses, marksComputed } = options;
  const { program: rest, redex } = remainingOf(program.at(state.pc), state, false, limit);
  return [rest, { layout, limit, parentheses, marksComputed, redex, whole: true }];
}

export function remainingSegments(program: Program, state: State, options: PrintOptions = {}): Segment[] {
  const [rest, own] = toPrint(program, state, options);
  return printSegments(rest, program.language, own);
}

export function remainingText(program: Program, state: State, options: PrintOptions = {}, known?: KnownTexts): string {
  const [rest, own] = toPrint(program, state, options);
  return printNode(rest, program.language, own, known);
}
