import { isLoop } from '../syntax/tree';
import type { Action, Blueprint } from './action';
import { callAction, returnAction } from './call-actions';
import { type Instruction, stackedCount } from './instruction';
import { loopAction } from './loop-actions';
import { computed, constant, type Operand, stacked } from './operand';
import type { Program } from './program';
import {
  assignAction,
  branchAction,
  breakAction,
  pushAction,
  readAction,
  removeAction,
  shortCircuitAction,
  writeAction,
} from './statement-actions';

/** An action, and the number of rewrites that it makes. */
export interface Unit {
  readonly run: Action;
  readonly cost: number;
}

/** A fused run cannot be paused, and one rewrite in it may be slow. */
const LONGEST_RUN = 32;

function actionFor(blueprint: Blueprint): Action {
  const { node } = blueprint.instruction;
  if (isLoop(node)) return loopAction(node, blueprint);
  switch (node.kind) {
    case 'assign':
      return assignAction(node, blueprint);
    case 'short-circuit':
      return shortCircuitAction(node, blueprint);
    case 'if':
      return branchAction(blueprint);
    case 'break':
      return breakAction(node, blueprint);
    case 'call':
      return callAction(node, blueprint);
    case 'return':
      return returnAction(blueprint);
    case 'read':
      return readAction(node, blueprint);
    case 'write':
      return writeAction(node, blueprint);
    default: {
      const value = computed(node, blueprint.operands);
      return value ? pushAction(value.get, blueprint) : removeAction(blueprint);
    }
  }
}

/** An instruction's operands, where the last ones are `pending` and the rest lie on the stack. */
export function operandsFor({ operands }: Instruction, pending: readonly Operand[] = []): Operand[] {
  let depth = stackedCount(operands) - pending.length;
  let taken = 0;
  return operands.map((operand) => {
    if (operand.kind === 'literal') return constant(operand.value);
    return depth > 0 ? stacked(depth--) : pending[taken++];
  });
}

function unitEndingIn(program: Program, instruction: Instruction, pending: readonly Operand[], lead: number): Unit {
  const pops = stackedCount(instruction.operands) - pending.length;
  const run = actionFor({ program, instruction, operands: operandsFor(instruction, pending), pops, lead });
  return { run, cost: lead + 1 };
}

export const singleUnit = (program: Program, instruction: Instruction): Unit =>
  unitEndingIn(program, instruction, [], 0);

/**
 * As many rewrites from `start` on as can run as one closure: lookups and operators, whose values then never touch
 * the stack, and the rewrite that uses them. It reaches no instruction that is `watched`.
 */
export function fusedUnit(program: Program, start: Instruction, watched: (instruction: Instruction) => boolean): Unit {
  const pending: Operand[] = [];
  let best = { instruction: start, pending: [] as Operand[], lead: 0 };
  let instruction: Instruction | undefined = start;
  for (let lead = 0; instruction && lead < LONGEST_RUN; lead++) {
    // A read may have to wait, and must find its indexes on the stack when it goes on.
    if (lead > 0 && (instruction.node.kind === 'read' || watched(instruction))) break;
    const needed = stackedCount(instruction.operands);
    if (needed >= pending.length) best = { instruction, pending: [...pending], lead };
    if (needed > pending.length) break;
    const value = computed(instruction.node, operandsFor(instruction, pending.splice(pending.length - needed)));
    if (!value) break;
    pending.push(value);
    instruction = program.at(instruction.next);
  }

  const { node, next } = best.instruction;
  const following = program.at(next);
  if (node.kind === 'assign' && following?.node.kind === 'discard' && !watched(following)) {
    const silent = { ...best.instruction, node: { ...node, yields: false }, next: following.next };
    return { run: unitEndingIn(program, silent, best.pending, best.lead).run, cost: best.lead + 2 };
  }
  return unitEndingIn(program, best.instruction, best.pending, best.lead);
}
