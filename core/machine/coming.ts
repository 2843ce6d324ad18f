// What the coming rewrite will do, as far as that can be told without making it.
import { attempt, Fault } from '../syntax/fault';
import { type Name, type Node, rootOf, type Target } from '../syntax/tree';
import type { Value } from '../syntax/value';
import { locator } from './action';
import type { Instruction, LoopLayout } from './instruction';
import type { Language } from './language';
import { hasCountLeft } from './loop-actions';
import { operandsFor } from './operand';
import type { Reference, State } from './state';

/** The rule of an instruction that goes on to `next`, and the one of its other outcome, if it has one. */
export function rulesOf({ node, part }: Pick<Instruction, 'node' | 'part'>): readonly [string, string?] {
  switch (node.kind) {
    case 'name':
      return ['lookup'];
    case 'unary':
    case 'binary':
      return [node.operator.rule];
    case 'short-circuit':
      return [node.operator.continueRule, node.operator.shortRule];
    case 'if':
      return ['if-true', 'if-false'];
    case 'while':
      return part === 'test' ? [`${node.form}-unroll`, `${node.form}-exit`] : [`${node.form}-clone`];
    case 'repeat':
    case 'for':
      return [`${node.kind}-unroll`, `${node.kind}-exit`];
    case 'loop':
      return ['loop-unroll'];
    case 'call':
      return [node.builtin?.rule ?? 'call'];
    default:
      return [node.kind];
  }
}

export const operandValues = (instruction: Instruction, state: State): Value[] =>
  operandsFor(instruction).map((get) => get(state));

/** Whether the first of the instruction's rules applies. */
export function goesOn(instruction: Instruction, state: State, language: Language): boolean {
  const { node, part } = instruction;
  if (rulesOf(instruction).length === 1) return true;
  if (part === 'again') return hasCountLeft(state.control, state.frame + (instruction.loop as LoopLayout).offset);
  const [first, second] = operandValues(instruction, state);
  if (node.kind === 'for') return first <= second;
  if (node.kind === 'repeat') return (first as number) > 0;
  if (node.kind === 'short-circuit') return language.isTrue(first) !== node.operator.decidedBy;
  return language.isTrue(first) !== (node.kind === 'while' && node.form === 'until');
}

export function comingRule(instruction: Instruction, state: State, language: Language): string {
  const [onward, other] = rulesOf(instruction);
  return other !== undefined && !goesOn(instruction, state, language) ? other : onward;
}

export interface Access {
  readonly kind: 'read' | 'write';
  /** The name that the program uses. */
  readonly name: Name;
  /** Undefined if the rewrite will not make this access after all. */
  readonly find: (state: State) => Reference | undefined;
}

/** The targets that a node names, in operand order, with what the instruction does to each. */
function targetsOf(node: Node, part: Instruction['part']): [Target | undefined, Access['kind'] | undefined][] {
  switch (node.kind) {
    case 'name':
    case 'index':
      return [[node, 'read']];
    case 'assign':
      return [[node.target, 'write']];
    case 'for':
      return [[node.counter, 'write']];
    case 'read':
      return node.targets.map((target, at) => [target, at === part ? 'write' : undefined]);
    case 'call':
      return node.arguments.map(({ mode, value }) => {
        if (mode === 'value') return [undefined, undefined];
        if (node.builtin) return [value as Target, mode === 'reference' ? 'write' : undefined];
        return [value as Target, mode === 'array' ? 'read' : undefined];
      });
    default:
      return [];
  }
}

/** The reads and writes of memory that an instruction can make. */
export function accessesOf(instruction: Instruction, language: Language): Access[] {
  const targets = targetsOf(instruction.node, instruction.part);
  const operands = operandsFor(instruction).values();
  const conditional = instruction.node.kind === 'for';
  return targets.flatMap(([target, kind]) => {
    if (!target) operands.next();
    const locate = target && locator(target, operands);
    if (!target || !locate || !kind) return [];
    const find = (state: State): Reference | undefined => {
      const found = conditional && !goesOn(instruction, state, language) ? undefined : attempt(() => locate(state));
      return found instanceof Fault ? undefined : found;
    };
    return [{ kind, name: rootOf(target), find }];
  });
}
