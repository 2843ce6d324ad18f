// The program that is left to run, computed from a state: exactly what literal tree rewriting would give.
import { LIMITS } from '../syntax/limits';
import {
  type Expression,
  isLoop,
  type Literal,
  type Loop,
  type Node,
  type Sequence,
  sequenceOf,
  type Statement,
} from '../syntax/tree';
import type { Value } from '../syntax/value';
import { mapOperands, operandsOf } from '../syntax/walk';
import { type Instruction, isImmediate, type LoopLayout, type Site, stackedCount } from './instruction';
import { Counter, type State } from './state';

export interface Remaining {
  readonly program: Sequence;
  /** Undefined at the end. It is an object of its own, even where the same code appears twice. */
  readonly redex?: Node;
  /** For each statement, the loop whose body it was copied from. */
  readonly copiedFrom: readonly (LoopLayout | undefined)[];
}

/** Each statement prints at least three characters, so no view shows more than these. */
const MOST_STATEMENTS = Math.ceil(LIMITS.shownProgram / 3) + 1;

export const valueInPlaceOf = ({ token, start, end, type }: Expression, value: Value): Literal => ({
  kind: 'literal',
  token,
  start,
  end,
  type,
  value,
  computed: true,
});

/** A loop as it stands after the rest of its body. */
export function loopAgain({ node, offset }: LoopLayout, state: State): Loop {
  const next = state.control[state.frame + offset + Counter.Next];
  const last = state.control[state.frame + offset + Counter.Last];
  if (node.kind === 'repeat') return { ...node, count: valueInPlaceOf(node.count, last - next + 1) };
  if (node.kind !== 'for') return { ...node };
  const to = isImmediate(node.to) ? node.to : valueInPlaceOf(node.to, last);
  return { ...node, from: valueInPlaceOf(node.from, next), to };
}

/** Rebuilds nodes from the redex outwards, taking the operand stack's values from the top down. */
class Substitution {
  private height: number;

  constructor(private readonly state: State) {
    this.height = state.height;
  }

  /** The node with values for its first `done` operands, and `current` for the next. */
  apply(node: Node, done: number, current?: Expression): Node {
    let at = (this.height -= stackedCount(operandsOf(node).slice(0, done)));
    let position = 0;
    return mapOperands(node, (operand) => {
      if (position++ >= done) return position === done + 1 && current ? current : operand;
      return isImmediate(operand) ? operand : valueInPlaceOf(operand, this.state.stack[at++] as Value);
    });
  }
}

function redexAt({ node, part, operands, loop }: Instruction, state: State, substitution: Substitution): Node {
  if (part === 'again' && loop) return loopAgain(loop, state);
  if (part === 'enter' && node.kind === 'while') return { ...node };
  const redex = substitution.apply(node, operands.length);
  return redex.kind === 'read' ? { ...redex, targets: redex.targets.slice(part as number) } : redex;
}

export const redexOf = (instruction: Instruction, state: State): Node =>
  redexAt(instruction, state, new Substitution(state));

/** Within a call, this is the rest of that call alone. */
export function remainingOf(instruction: Instruction | undefined, state: State): Remaining {
  if (!instruction) return { program: sequenceOf([]), copiedFrom: [] };
  const substitution = new Substitution(state);
  const redex = redexAt(instruction, state, substitution);

  let current = redex;
  let site: Site = instruction.site;
  for (; site.parent && site.parent.node.kind !== 'sequence'; site = site.parent) {
    const { node } = site.parent;
    // A short-circuit whose left side did not decide has already become its rest.
    if (node.kind === 'short-circuit' && site.position === 1) continue;
    current = substitution.apply(node, site.position, current as Expression);
  }

  let loop = instruction.loop?.node === site.node ? instruction.loop.parent : instruction.loop;
  const statements = [current as Statement];
  const copiedFrom = [loop];
  const add = (statement: Statement): void => {
    statements.push(statement);
    copiedFrom.push(loop);
  };
  for (; site.parent; site = site.parent) {
    const { node } = site.parent;
    if (node.kind === 'sequence') {
      const room = Math.max(0, MOST_STATEMENTS - statements.length);
      node.statements.slice(site.position + 1, site.position + 1 + room).forEach(add);
    } else if (loop && isLoop(node)) {
      const again = loopAgain(loop, state);
      loop = loop.parent;
      add(again);
    }
  }
  return { program: sequenceOf(statements), redex, copiedFrom };
}
