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
  readonly instructions: readonly Instruction[];
  operandsOf(node: Node): readonly Expression[];
}

function liesWithin(site: Site, outer: Site): boolean {
  for (let above = site.parent; above; above = above.parent) if (above === outer) return true;
  return false;
}

/** The rewrite of a node at its own token, with all its operands. It serves as the node's site too. */
export class NodeRewrite implements Instruction, Site {
  readonly node: Node;
  readonly parent?: Site;
  readonly position: number;
  index = NOWHERE;
  next = NOWHERE;
  declare otherwise: number;
  statement: Span | undefined = undefined;

  constructor(
    { node, parent, position }: Site,
    readonly reduction: Reduction,
    private readonly surroundings: Surroundings,
  ) {
    this.node = node;
    this.parent = parent;
    this.position = position;
  }

  /** Its operands' instructions come just before it, and their sites lie within it. */
  get first(): number {
    const { instructions } = this.surroundings;
    let first = this.index;
    while (first > 0 && liesWithin(instructions[first - 1].site, this)) first--;
    return first;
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

Object.assign(NodeRewrite.prototype, { otherwise: NOWHERE });

/** One with two rules, and so with two successors. */
export class Branch extends NodeRewrite {
  override otherwise = NOWHERE;
}
