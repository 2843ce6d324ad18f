// The program that is left to run, computed from a state: exactly what literal tree rewriting would give.
import { LIMITS } from '../../syntax/limits';
import { copyOf, type Expression, type Node, type Sequence, sequenceOf, type Statement } from '../../syntax/tree';
import type { Value } from '../../syntax/value';
import { constructOf, operandsOf, valueInPlaceOf } from '../constructs';
import { type Instruction, isImmediate, stackedCount } from '../instructions/instruction';
import { IN_PLACE, type LoopLayout, type Site } from '../instructions/layout';
import type { State } from '../state/state';
import { type Activation, within } from './activations';

export interface Remaining {
  readonly program: Sequence;
  /** Undefined at the end. It is an object of its own, even where the same code appears twice. */
  readonly redex?: Node;
  /** For each statement, the loop whose body it was copied from. */
  readonly copiedFrom: readonly (LoopLayout | undefined)[];
}

/** Each statement prints at least three characters, so no view shows more than these of one sequence. */
const MOST_STATEMENTS = Math.ceil(LIMITS.shownProgram / 3) + 1;

/** Rebuilds nodes from the redex outwards, taking the operand stack's values from the top down. */
class Substitution {
  private height: number;

  constructor(private readonly state: State) {
    this.height = state.height;
  }

  /** A copy of the node, with values for its first `done` operands, and `current` for the next. */
  apply(node: Node, done: number, current?: Expression): Node {
    const construct = constructOf(node);
    if (!construct.withOperands || (done === 0 && !current)) return copyOf(node);
    const operands = operandsOf(node);
    let at = (this.height -= stackedCount(operands.slice(0, done)));
    const substituted = operands.map((operand, position) => {
      if (position >= done) return position === done && current ? current : operand;
      return isImmediate(operand) ? operand : valueInPlaceOf(operand, this.state.stack[at++] as Value);
    });
    return construct.withOperands(node, substituted);
  }
}

function redexAt(instruction: Instruction, state: State, substitution: Substitution): Node {
  const { node, operands, reduction } = instruction;
  const withValues = substitution.apply(node, operands.length);
  return reduction.redex?.(withValues, instruction, state) ?? withValues;
}

export const redexOf = (instruction: Instruction, state: State): Node =>
  redexAt(instruction, state, new Substitution(state));

/**
 * Within a call, this is the rest of that call alone. `waits` says that the instruction is a call that is under way.
 * For a text of `room` characters, statements that it could not reach are left out.
 */
export function remainingOf(
  instruction: Instruction | undefined,
  state: State,
  waits = false,
  room = Infinity,
): Remaining {
  if (!instruction) return { program: sequenceOf([]), copiedFrom: [] };
  const substitution = new Substitution(state);
  // The values of its arguments have gone into the call.
  const redex = waits ? copyOf(instruction.node) : redexAt(instruction, state, substitution);

  // First the statement that holds the redex.
  let current = redex;
  let site: Site = instruction.site;
  for (; site.parent && site.parent.node.kind !== 'sequence'; site = site.parent)
    if (site.position !== IN_PLACE)
      current = substitution.apply(site.parent.node, site.position, current as Expression);

  const statements: Statement[] = [];
  const copiedFrom: (LoopLayout | undefined)[] = [];
  let { loop } = instruction;
  const add = (statement: Statement, original: Node = statement): void => {
    statements.push(statement);
    // A loop is no copy out of itself.
    copiedFrom.push(loop?.node === original ? loop.parent : loop);
  };
  add(current as Statement, site.node);
  if (loop?.node === site.node) loop = loop.parent;

  // Then what follows it, from the inside out.
  for (; site.parent && statements.length <= room; site = site.parent) {
    const { node } = site.parent;
    if (node.kind === 'sequence') {
      const next = site.position + 1;
      const end = Math.min(node.statements.length, next + Math.min(MOST_STATEMENTS, room));
      for (let at = next; at < end; at++) add(node.statements[at]);
    } else if (loop?.node === node) {
      const rest = constructOf(node).behindBody?.(node, loop, state);
      if (rest) add(rest, node);
      loop = loop.parent;
    }
  }
  return { program: sequenceOf(statements), redex, copiedFrom };
}

export const remainingIn = (activation: Activation, state: State): Remaining =>
  within(state, activation, () => remainingOf(activation.instruction, state, activation.depth < state.depth));
