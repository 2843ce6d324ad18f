// v and e → the result, if v decides it alone
//         → the rest, which evaluates e
// Where the rest is an operator, v stays while e is evaluated, and then:
// v and w → what that operator makes of v and w
import { copyOf, type Expression, type ShortCircuit } from '../../syntax/tree';
import type { Operator } from '../../syntax/value';
import { type Getter, push } from '../instructions/action';
import { isImmediate, type Reduction } from '../instructions/instruction';
import type { Language } from '../language';
import type { State } from '../state/state';
import { computing } from './parts/computing';
import { type Construct, valueInPlaceOf } from './parts/construct';

const combines = (rest: Expression | Operator): rest is Operator => 'apply' in rest;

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
    if (combines(rest)) {
      return (state) => {
        if (goesOn(state)) return instruction.next;
        state.height -= pops;
        push(state, operator.shortValue);
        return instruction.otherwise;
      };
    }
    return (state) => {
      const onward = goesOn(state);
      state.height -= pops;
      if (!onward) push(state, operator.shortValue);
      // No instruction follows that would put a literal on the stack.
      else if (rest.kind === 'literal') push(state, rest.value);
      return onward ? instruction.next : instruction.otherwise;
    };
  },

  emit({ left, operator, rest }, [operand], out, { language: { isTrue } }) {
    const leave = (value: string): string => `${out.call(push, 'state', value)};`;
    const stays = combines(rest)
      ? isImmediate(left)
        ? ''
        : 'left'
      : rest.kind === 'literal'
        ? out.constant(rest.value)
        : '';
    return `const left = ${operand}, truth = ${out.call(isTrue, 'left')}; ${out.done}
      if (${operator.decidedBy ? '' : '!'}truth) { ${leave(out.constant(operator.shortValue))} ${out.otherwise()} }
      ${stays && leave(stays)} ${out.next()}`;
  },

  result(redex, { onward, value }) {
    if (!onward) return valueInPlaceOf(redex, value);
    return combines(redex.rest) ? redex : redex.rest;
  },
};

function combined({ rest }: ShortCircuit, [left, right]: readonly Getter[]): Getter {
  const { apply } = rest as Operator;
  return (state) => apply(left(state), right(state), state);
}

const [combine] = computing<ShortCircuit>({
  rule: ({ operator, rest }) => (combines(rest) ? rest.rule : operator.continueRule),
  compute: combined,
  emitValue: ({ rest }, [left, right], out) => out.call((rest as Operator).apply, left, right, 'state'),
}).reductions;

export const shortCircuit: Construct<ShortCircuit> = {
  reductions: [decide, combine],
  operands: ({ left, right, rest }) => (combines(rest) ? [left, right] : [left]),
  withOperands: (node, [left, right = node.right]) => copyOf(node, { left, right }),

  lower(site, into) {
    const { left, right, rest } = site.node;
    const first = into.instructions.length;
    into.operand(site, left, 0);
    const decision = into.add(site, decide, [left], first);
    if (combines(rest)) {
      into.waiting++;
      into.operand(site, right, 1);
      into.waiting--;
      into.add(site, combine, [left, right], first);
    } else into.become(site, rest);
    into.attach([[decision, 'otherwise']]);
  },

  evaluate(node, evaluatorOf, language) {
    const { operator, rest } = node;
    const [left, right] = [node.left, combines(rest) ? node.right : rest].map(evaluatorOf);
    return (state) => {
      const value = left(state);
      if (language.isTrue(value) === operator.decidedBy) return operator.shortValue;
      return combines(rest) ? rest.apply(value, right(state), state) : right(state);
    };
  },
};
