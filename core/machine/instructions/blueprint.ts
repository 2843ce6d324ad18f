// Asking an instruction's reduction what it does.
import { attempt, Fault } from '../../syntax/fault';
import type { Value } from '../../syntax/value';
import type { State } from '../state/state';
import type { Action, Getter } from './action';
import { type Access, type Blueprint, type Code, type Instruction, stackedCount } from './instruction';

export function blueprintOf(instruction: Instruction, code: Code): Blueprint {
  const given = instruction.operands;
  const pops = stackedCount(given);
  let remaining = pops;
  const operands = given.map((operand): Getter => {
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

/** Tells whether the first of the instruction's rules applies to a state. Undefined if the test itself fails. */
export function goesOnAt(instruction: Instruction, code: Code): (state: State) => boolean | undefined {
  const goesOn = instruction.reduction.goesOn?.(blueprintOf(instruction, code));
  if (!goesOn) return () => true;
  return (state) => {
    const onward = attempt(() => goesOn(state));
    return onward instanceof Fault ? undefined : onward;
  };
}
