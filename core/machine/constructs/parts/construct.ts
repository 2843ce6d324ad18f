import type { Expression, Literal, Node, Statement } from '../../../syntax/tree';
import type { Value } from '../../../syntax/value';
import type { Getter } from '../../instructions/action';
import type { Reduction } from '../../instructions/instruction';
import type { LoopLayout } from '../../instructions/layout';
import type { Lowerable } from '../../instructions/lowering';
import type { Language } from '../../language';
import type { State } from '../../state/state';

/** How one kind of node runs, and how it looks while it does. */
export interface Construct<N extends Node = Node> extends Lowerable<N> {
  /** Every way in which it can be rewritten. */
  readonly reductions: readonly Reduction<N>[];
  /** The node with other operands, which is how it looks while they are evaluated. */
  withOperands?(node: N, operands: readonly Expression[]): N;
  /** For a loop that puts copies of its body in front of itself: how it looks behind such a copy. */
  behindBody?(node: N, loop: LoopLayout, state: State): Statement;
  /** For an expression that changes nothing: its whole value at once. */
  evaluate?(node: N, evaluatorOf: (part: Expression) => Getter, language: Language): Getter;
}

/** A construct that is rewritten in one way, as soon as its operands are values. */
export const rewrittenBy = <N extends Expression | Statement>(
  reduction: Reduction<N>,
): Pick<Construct<N>, 'reductions' | 'lower'> => ({
  reductions: [reduction],
  lower: (site, into) => void into.rewrite(site, reduction),
});

export const valueInPlaceOf = ({ token, start, end, type, implied }: Expression, value: Value): Literal => ({
  kind: 'literal',
  token,
  start,
  end,
  type,
  value,
  computed: true,
  implied,
});
