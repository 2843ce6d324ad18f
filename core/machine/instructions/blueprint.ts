// Asking an instruction's reduction what it does.
import type { Value } from '../../syntax/value';
import type { State } from '../state/state';
import type { Action, Getter } from './action';
import { type Access, type Blueprint, type Code, type Instruction, stackedCount } from './instruction';

export function blueprintOf(instruction: Instruction, code: Code): Blueprint {
  const pops = stackedCount(instruction.operands);
  let remaining = pops;
  const operands = instruction.operands.map((operand): Getter => {
    if (operand.kind === 'literal') return () => operand.value;
    const depth = remaining--;
    return (state) => state.stack[state.height - depth] as Value;
  });
  return { node: instruction.node, instruction, code, operands, pops };
}

/** The instruction as one rewrite. */
export const actionFor = (instruction: Instruction, code: Code): Action =>
  instruction.reduction.act(blueprintOf(instruction, code));

/** The reads and writes of memory that the instruction can make. */
export const accessesOf = (instruction: Instruction, code: Code): Access[] =>
  instruction.reduction.accesses?.(blueprintOf(instruction, code)) ?? [];

/** Tells whether the first of the instruction's rules applies to a state. */
export const goesOnAt = (instruction: Instruction, code: Code): ((state: State) => boolean) =>
  instruction.reduction.goesOn?.(blueprintOf(instruction, code)) ?? (() => true);
