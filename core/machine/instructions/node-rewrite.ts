// The usual kind of instruction. A large program has millions, so each keeps only what it cannot look up.
import type { Token } from '../../syntax/scanner';
import type { Span } from '../../syntax/source';
import type { Expression, Node } from '../../syntax/tree';
import { type Instruction, NOWHERE, type Reduction } from './instruction';
import type { LoopLayout, RoutineLayout, Site } from './layout';

/** What all instructions directly within one loop, or one routine, have in common. */
export interface Surroundings {
  readonly owner: RoutineLayout;
  readonly loop?: LoopLayout;
  operandsOf(node: Node): readonly Expression[];
}

/** The rewrite of a node at its own token, with all its operands. It serves as the node's site too. */
export class NodeRewrite implements Instruction, Site {
  readonly node: Node;
  readonly parent?: Site;
  readonly position: number;
  index = NOWHERE;
  next = NOWHERE;
  otherwise = NOWHERE;
  statement: Span | undefined = undefined;

  constructor(
    { node, parent, position }: Site,
    readonly reduction: Reduction,
    private readonly surroundings: Surroundings,
    readonly first: number,
  ) {
    this.node = node;
    this.parent = parent;
    this.position = position;
  }

  get site(): Site {
    return this;
  }

  get token(): Token {
    return (this.node as Expression).token;
  }

  get operands(): readonly Expression[] {
    return this.surroundings.operandsOf(this.node);
  }

  get owner(): RoutineLayout {
    return this.surroundings.owner;
  }

  get loop(): LoopLayout | undefined {
    return this.surroundings.loop;
  }
}
