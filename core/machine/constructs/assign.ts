// x := v → removed, or v where an assignment is an expression; memory holds v
import { type Assign, copyOf, sequenceOf } from '../../syntax/tree';
import { push } from '../instructions/action';
import { store } from '../state/storage';
import { type Construct, rewrittenBy, valueInPlaceOf } from './parts/construct';
import {
  accessTo,
  canEmitStore,
  emitAdmission,
  emitStore,
  inTurn,
  locator,
  storesNew,
  withIndex,
} from './parts/targets';

export const assign: Construct<Assign> = {
  operands: ({ target, value }) => (target.kind === 'index' ? [target.index, value] : [value]),

  withOperands(node, operands) {
    const next = inTurn(operands);
    return copyOf(node, { target: withIndex(node.target, next), value: next() });
  },

  ...rewrittenBy<Assign>({
    rules: () => ['assign'],

    act({ node: { target, value: given, yields }, instruction, code, operands, pops }) {
      const isNew = storesNew(target, given);
      const find = locator(target, operands[0]);
      const get = operands[operands.length - 1];
      return (state) => {
        const value = store(state, find(state), get(state), state.step + 1, code.language, isNew);
        state.height -= pops;
        if (yields) push(state, value);
        return instruction.next;
      };
    },

    result: (redex, { value }) => (redex.yields ? valueInPlaceOf(redex, value) : sequenceOf([])),
    accesses: ({ node: { target }, operands }) => [accessTo('write', target, locator(target, operands[0]))],
    sources: ({ value }) => [value],

    canEmit: ({ target }) => canEmitStore(target),
    emit: ({ target, value, yields }, operands, out, { language }) =>
      `${emitAdmission(target, operands[operands.length - 1], storesNew(target, value), out)}
      ${emitStore(target, operands[0], out.stamp, out, language)}
      ${out.done} ${yields ? out.leaveValue('value') : out.next()}`,
  }),
};
