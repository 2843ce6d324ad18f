// write v, w → removed; the output grows
import { isTooMuchText } from '../../syntax/limits';
import { copyOf, type Write } from '../../syntax/tree';
import type { Value } from '../../syntax/value';
import { tooMuchText } from '../faults';
import type { Language } from '../language';
import { print } from '../state/run-io';
import { type Construct, rewrittenBy } from './parts/construct';

/** The fast form names each value in its source. */
const MOST_EMITTED = 32;

function textOf({ values, format }: Write, given: readonly Value[], language: Language): string {
  let length = 0;
  const printed = given.map((value, at) => {
    const text = language.print(value, values[at].type);
    if (isTooMuchText((length += text.length))) throw tooMuchText('This line');
    return text;
  });
  return format(printed);
}

export const write: Construct<Write> = {
  operands: ({ values }) => values,
  withOperands: (node, values) => copyOf(node, { values }),

  ...rewrittenBy<Write>({
    rules: () => ['write'],
    act({ node, instruction, code, operands, pops }) {
      return (state, io) => {
        const text = textOf(
          node,
          operands.map((get) => get(state)),
          code.language,
        );
        state.height -= pops;
        print(state, io, text);
        return instruction.next;
      };
    },
    canEmit: ({ values }) => values.length <= MOST_EMITTED,
    emit: (node, operands, out, { language }) =>
      `const text = ${out.call(textOf, out.constant(node), `[${operands.join(', ')}]`, out.constant(language))};
      ${out.done} ${out.call(print, 'state', 'io', 'text')}; ${out.next()}`,
  }),
};
