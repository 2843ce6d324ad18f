// write v, w → removed; the output grows
import { LIMITS } from '../../syntax/limits';
import type { Write } from '../../syntax/tree';
import { tooMuchText } from '../faults';
import { print } from '../state/run-io';
import { type Construct, rewrittenBy } from './parts/construct';

export const write: Construct<Write> = {
  operands: ({ values }) => values,
  withOperands: (node, values) => ({ ...node, values }),

  ...rewrittenBy<Write>({
    rules: () => ['write'],
    act({ node: { values, format }, instruction, code, operands, pops }) {
      return (state, io) => {
        const printed = operands.map((get, at) => code.language.print(get(state), values[at].type));
        if (printed.reduce((sum, { length }) => sum + length, 0) > LIMITS.gatheredText) throw tooMuchText('This line');
        state.height -= pops;
        print(state, io, format(printed));
        return instruction.next;
      };
    },
  }),
};
