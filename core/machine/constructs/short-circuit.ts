// v and e → the result, if v decides it alone
//         → the rest, which evaluates e
import type { ShortCircuit } from '../../syntax/tree';
import { type Getter, push } from '../instructions/action';
import type { Reduction } from '../instructions/instruction';
import type { Language } from '../language';
import type { State } from '../state/state';
import { type Construct, valueInPlaceOf } from './parts/construct';

const needsRest =
  ({ operator }: ShortCircuit, left: Getter, { isTrue }: Language) =>
  (state: State): boolean =>
    isTrue(left(state)) !== operator.decidedBy;

const decide: Reduction<ShortCircuit> = {
  rules: ({ operator }) => [operator.continueRule, operator.shortRule],
  goesOn: ({ node, code, operands: [left] }) => needsRest(node, left, code.language),

  act({ node, instruction, code, operands: [left], pops }) {
    const { operator, rest } = node;
    const goesOn = needsRest(node, left, code.language);
    return (state) => {
      const onward = goesOn(state);
      state.height -= pops;
      if (!onward) push(state, operator.shortValue);
      // No instruction follows that would put a literal on the stack.
      else if (rest.kind === 'literal') push(state, rest.value);
      return onward ? instruction.next : instruction.otherwise;
    };
  },

  result: (redex, { onward, value }) => (onward ? redex.rest : valueInPlaceOf(redex, value)),
};

export const shortCircuit: Construct<ShortCircuit> = {
  reductions: [decide],
  operands: ({ left }) => [left],
  withOperands: (node, [left]) => ({ ...node, left }),

  lower(site, into) {
    const decision = into.rewrite(site, decide);
    into.become(site, site.node.rest);
    into.attach([[decision, 'otherwise']]);
  },

  evaluate(node, evaluatorOf, language) {
    const goesOn = needsRest(node, evaluatorOf(node.left), language);
    const rest = evaluatorOf(node.rest);
    return (state) => (goesOn(state) ? rest(state) : node.operator.shortValue);
  },
};
