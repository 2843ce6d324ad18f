import { isLoop } from '../syntax/tree';
import type { Action, Blueprint } from './action';
import { callAction, returnAction } from './call-actions';
import { type Instruction, stackedCount } from './instruction';
import { loopAction } from './loop-actions';
import { computed, operandsFor } from './operand';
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

/** The instruction as one rewrite. */
export function actionFor(program: Program, instruction: Instruction): Action {
  const { node } = instruction;
  const blueprint: Blueprint = {
    program,
    instruction,
    operands: operandsFor(instruction),
    pops: stackedCount(instruction.operands),
  };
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
      return value ? pushAction(value, blueprint) : removeAction(blueprint);
    }
  }
}
