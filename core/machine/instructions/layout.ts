// Where nodes lie in the tree, and where loops and routines lie among the instructions.
import type { Loop, Node, Routine } from '../../syntax/tree';

/** A node's position in the tree, as a path back to its routine's body. */
export interface Site<N extends Node = Node> {
  readonly node: N;
  readonly parent?: Site;
  /** Which statement or operand of its parent it is, or `IN_PLACE`. */
  readonly position: number;
}

/** The position of a node that its parent has been rewritten into, so that the parent is gone while it runs. */
export const IN_PLACE = -1;

export interface LoopLayout {
  readonly node: Loop;
  readonly parent?: LoopLayout;
  /** Whether the number of its passes is fixed when it begins, so that it always ends. */
  readonly counted: boolean;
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
