import type { Token } from '../syntax/scanner';
import type { Span } from '../syntax/source';
import type { Expression, Loop, Node, Routine } from '../syntax/tree';

/** A node's position in the tree, as a path back to its routine's body. */
export interface Site {
  readonly node: Node;
  readonly parent?: Site;
  /** Which statement or operand of its parent it is. */
  readonly position: number;
}

export interface LoopLayout {
  readonly node: Loop;
  readonly parent?: LoopLayout;
  /** Where its counters lie in a call's frame. */
  readonly offset: number;
  /** Its instructions, `first` to `last`, both included. Those before `again` belong to the first pass alone. */
  readonly first: number;
  again: number;
  last: number;
}

export interface RoutineLayout {
  readonly routine: Routine;
  entry: number;
  frameSize: number;
}

/** One rewrite that the program can make. What it does follows from the kind of its node. */
export interface Instruction {
  readonly index: number;
  readonly node: Node;
  readonly site: Site;
  readonly token: Token;
  readonly owner: RoutineLayout;
  /** The innermost loop that is running here. */
  readonly loop?: LoopLayout;
  /** Literals are immediates. The values of the others are on the operand stack. */
  readonly operands: readonly Expression[];
  /**
   * Tells a node's instructions apart. `enter` and `again` begin a loop's first pass and its later ones, and
   * `test` decides on a clone. For a read it is the target's number.
   */
  readonly part: 'only' | 'enter' | 'again' | 'test' | number;
  /** The first instruction that evaluates its operands. */
  readonly first: number;
  /** The statement of which this is the first rewrite. */
  statement?: Span;
  next: number;
  /** The successor when a test fails, or when a left operand decides alone. */
  otherwise: number;
}

export const isImmediate = (operand: Expression): boolean => operand.kind === 'literal';

export const stackedCount = (operands: readonly Expression[]): number =>
  operands.reduce((count, operand) => count + (isImmediate(operand) ? 0 : 1), 0);

/** Whether a pass of its loop begins here. */
export const beginsPass = ({ index, loop }: Instruction): boolean => index === loop?.first || index === loop?.again;

export const isInside = ({ index }: Instruction, loop: LoopLayout): boolean =>
  index >= loop.first && index <= loop.last;
