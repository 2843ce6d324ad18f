// A program runs as a flat list of instructions, each of which is one reduction of one node.
import type { Token } from '../../syntax/scanner';
import type { Span } from '../../syntax/source';
import type { Expression, Name, Node, Routine } from '../../syntax/tree';
import type { Value, Variable } from '../../syntax/value';
import type { Language } from '../language';
import type { Reference, State } from '../state/state';
import type { Action, Getter } from './action';
import type { Emission, Ending } from './emission';
import type { LoopLayout, RoutineLayout, Site } from './layout';

/** One rewrite that the program can make. */
export interface Instruction {
  readonly index: number;
  readonly node: Node;
  readonly reduction: Reduction;
  readonly site: Site;
  readonly token: Token;
  readonly owner: RoutineLayout;
  /** The innermost loop that is running here. */
  readonly loop?: LoopLayout;
  /** Literals are immediates. The values of the others are on the operand stack. */
  readonly operands: readonly Expression[];
  /** The first instruction that evaluates its operands. */
  readonly first: number;
  /** The statement of the source of which this is the first rewrite. */
  statement?: Span;
  next: number;
  /** The successor under its other rule, if it has two. */
  otherwise: number;
}

/** A successor that does not exist. */
export const NOWHERE = -1;

/** What a reduction may know of its program. */
export interface Code {
  readonly language: Language;
  /** A position equal to their number is the end of the program. */
  readonly instructions: readonly Instruction[];
  layoutOf(routine: Routine): RoutineLayout;
}

/** An instruction, with all that its reduction builds from. */
export interface Blueprint<N extends Node = Node> {
  readonly node: N;
  readonly instruction: Instruction;
  readonly code: Code;
  readonly operands: readonly Getter[];
  /** How many of the operands lie on the stack. */
  readonly pops: number;
}

/** A rewrite that has just been made. */
export interface Made {
  readonly instruction: Instruction;
  /** Whether it was by the first of its rules. */
  readonly onward: boolean;
  /** The value that it left in the node's place, if it leaves one. */
  readonly value: Value;
  readonly state: State;
}

export interface Access {
  readonly kind: 'read' | 'write';
  /** The name that the program uses. */
  readonly name: Name;
  /** Undefined if the rewrite will not make this access after all. */
  readonly find: (state: State) => Reference | undefined;
}

/** One way in which a construct is rewritten, once its operands are values. */
export interface Reduction<N extends Node = Node> {
  /** The rule by which it goes on to `next`, and the one by which it goes to `otherwise`, if there is one. */
  rules(node: N): readonly [string, string?];
  /** Where there are two rules: whether the first applies. */
  goesOn?(blueprint: Blueprint<N>): (state: State) => boolean;
  act(blueprint: Blueprint<N>): Action;

  /** The redex, where that is not just the node with values for its operands. */
  redex?(node: N, instruction: Instruction, state: State): N;
  /** Where it is shown in the source, where that is only a part of the node. */
  place?(node: N): Span;
  /** What the redex has become. Without this, it is removed. */
  result?(redex: N, made: Made): Node;
  /** The loop or function that its sentence is about. */
  subject?(redex: N, instruction: Instruction): string;
  accesses?(blueprint: Blueprint<N>): Access[];
  /** The expressions whose values go into what it stores in the variable. */
  sources?(node: N, instruction: Instruction, variable: Variable): readonly Node[];

  /** The fast form of one that only computes a value: an expression. `operands` are expressions too. */
  emitValue?(node: N, operands: readonly string[], emission: Emission): string;
  /** The fast form of any other: statements. Without one, or where `canEmit` denies it, the fast path calls `act`. */
  emit?(node: N, operands: readonly string[], ending: Ending, code: Code, instruction: Instruction): string;
  canEmit?(node: N, instruction: Instruction): boolean;
  /** Set if it goes on in another call's frame. */
  readonly changesFrame?: boolean;
  /** Set if it does nothing with its operand, so that the fast path need not keep that. */
  readonly dropsOperand?: boolean;
}

export const isImmediate = (operand: Expression): boolean => operand.kind === 'literal';

/** Whether its value may be one that nothing else holds, so that it takes memory of its own. */
export const makesValue = ({ kind }: Expression): boolean => kind !== 'literal' && kind !== 'name' && kind !== 'index';

export const stackedCount = (operands: readonly Expression[]): number =>
  operands.reduce((count, operand) => count + (isImmediate(operand) ? 0 : 1), 0);

export const rulesOf = ({ node, reduction }: Instruction): readonly [string, string?] => reduction.rules(node);

/** The part of the source that is marked while it is the coming rewrite. */
export const placeOf = ({ node, reduction }: Instruction): Span => reduction.place?.(node) ?? node;

/** Whether a pass of its loop begins here. */
export const beginsPass = ({ index, loop }: Instruction): boolean => index === loop?.first || index === loop?.again;

export const isInside = ({ index }: Instruction, loop: LoopLayout): boolean =>
  index >= loop.first && index <= loop.last;
