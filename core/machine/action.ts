import type { Target } from '../syntax/tree';
import type { Value } from '../syntax/value';
import type { Instruction } from './instruction';
import type { Getter } from './operand';
import type { Program } from './program';
import type { Reference, State } from './state';
import { locate, variableOf } from './storage';
import type { RunIo } from './run-io';

/**
 * Makes a rewrite, and gives the next position. It does all that can throw before it changes anything, so an
 * error leaves the state as it was.
 */
export type Action = (state: State, io: RunIo) => number;

/** What an action is built from. */
export interface Blueprint {
  readonly program: Program;
  readonly instruction: Instruction;
  readonly operands: readonly Getter[];
  /** How many of the operands lie on the stack. */
  readonly pops: number;
}

export function push(state: State, value: Value): void {
  state.stack[state.height++] = value;
}

export type Locator = (state: State) => Reference;

/** Finds a target's place. An element's index is the next of `operands`. */
export function locator(target: Target, operands: Iterator<Getter, undefined>): Locator {
  if (target.kind === 'name') {
    const variable = variableOf(target);
    return (state) => locate(state, variable);
  }
  const variable = variableOf(target.array);
  const index = nextGetter(operands);
  return (state) => locate(state, variable, index(state) as number);
}

export function nextGetter(operands: Iterator<Getter, undefined>): Getter {
  const { value } = operands.next();
  if (!value) throw new Error('An instruction has too few operands.');
  return value;
}
