// Rewrites that choose between two rules by the truth of their one operand.
import type { Node } from '../../../syntax/tree';
import type { Blueprint, Reduction } from '../../instructions/instruction';
import type { State } from '../../state/state';

/** `onwardAt` gives the truth with which the first rule applies. */
export function testing<N extends Node>(
  onwardAt: (node: N) => boolean,
): Required<Pick<Reduction<N>, 'goesOn' | 'act' | 'emit'>> {
  function goesOn({ node, code, operands: [get] }: Blueprint<N>): (state: State) => boolean {
    const { isTrue } = code.language;
    const wanted = onwardAt(node);
    return (state) => isTrue(get(state)) === wanted;
  }
  return {
    goesOn,
    act(blueprint) {
      const { instruction, pops } = blueprint;
      const holds = goesOn(blueprint);
      return (state) => {
        const onward = holds(state);
        state.height -= pops;
        return onward ? instruction.next : instruction.otherwise;
      };
    },
    emit: (node, [operand], out, { language: { isTrue } }) =>
      `const truth = ${out.call(isTrue, operand)}; ${out.done}
      if (${onwardAt(node) ? '!' : ''}truth) { ${out.otherwise()} } ${out.next()}`,
  };
}
