// Expressions that become a value in one rewrite, and change nothing else.
import type { Expression } from '../../../syntax/tree';
import { type Getter, push } from '../../instructions/action';
import { makesValue, type Reduction } from '../../instructions/instruction';
import { checkOperands } from '../../state/held-memory';
import { type Construct, valueInPlaceOf } from './construct';

interface Computation<N extends Expression>
  extends Pick<Construct<N>, 'operands' | 'withOperands'>, Pick<Reduction<N>, 'accesses' | 'emitValue'> {
  rule(node: N): string;
  compute(node: N, operands: readonly Getter[]): Getter;
}

/** With so many computed values waiting, their sizes are held to the limit on memory. The fast path cannot do that. */
const CROWD = 16;

export function computing<N extends Expression>(computation: Computation<N>): Construct<N> {
  const { operands, withOperands, rule, compute, accesses, emitValue } = computation;
  const reduction = (crowded: boolean): Reduction<N> => ({
    rules: (node) => [rule(node)],
    act({ node, instruction: { next }, operands: getters, pops }) {
      const get = compute(node, getters);
      return (state) => {
        const value = get(state);
        if (crowded) checkOperands(state, value);
        state.height -= pops;
        push(state, value);
        return next;
      };
    },
    result: (redex, { value }) => valueInPlaceOf(redex, value),
    accesses,
    emitValue: crowded ? undefined : emitValue,
  });
  const [usual, inCrowd] = [reduction(false), reduction(true)];
  return {
    operands,
    withOperands,
    evaluate: (node, evaluatorOf) => compute(node, operands?.(node).map(evaluatorOf) ?? []),
    reductions: [usual],
    lower: (site, into) => void into.rewrite(site, into.waiting >= CROWD && makesValue(site.node) ? inCrowd : usual),
  };
}
