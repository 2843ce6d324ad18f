// Expressions that become a value in one rewrite, and change nothing else.
import type { Expression } from '../../../syntax/tree';
import { type Getter, push } from '../../instructions/action';
import type { Reduction } from '../../instructions/instruction';
import { type Construct, rewrittenBy, valueInPlaceOf } from './construct';

interface Computation<N extends Expression>
  extends Pick<Construct<N>, 'operands' | 'withOperands'>, Pick<Reduction<N>, 'accesses' | 'emitValue'> {
  rule(node: N): string;
  compute(node: N, operands: readonly Getter[]): Getter;
}

export function computing<N extends Expression>(computation: Computation<N>): Construct<N> {
  const { operands, withOperands, rule, compute, accesses, emitValue } = computation;
  return {
    operands,
    withOperands,
    evaluate: (node, evaluatorOf) => compute(node, operands?.(node).map(evaluatorOf) ?? []),
    ...rewrittenBy<N>({
      rules: (node) => [rule(node)],
      act({ node, instruction: { next }, operands: getters, pops }) {
        const get = compute(node, getters);
        return (state) => {
          const value = get(state);
          state.height -= pops;
          push(state, value);
          return next;
        };
      },
      result: (redex, { value }) => valueInPlaceOf(redex, value),
      accesses,
      emitValue,
    }),
  };
}
