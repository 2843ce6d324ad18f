// The passes of a loop. Each is noted as it begins, so that the debugger can name it and go back to it.
import { type Loop, type Sequence, sequenceOf, type Statement } from '../../../syntax/tree';
import type { Ending } from '../../instructions/emission';
import type { Instruction, Reduction } from '../../instructions/instruction';
import type { LoopLayout } from '../../instructions/layout';
import { Counter } from '../../state/state';

/** The number of the pass that begins, from that of the one before. */
type Numbering = (pass: number) => number;

export const FIRST_PASS: Numbering = () => 1;

export const LATER_PASS: Numbering = (pass) => pass + 1;

/** Notes that a pass begins at `step`, of the loop whose counters lie at `at`. */
export function beginPass(numbering: Numbering, control: Float64Array, at: number, step: number): void {
  control[at + Counter.Pass] = numbering(control[at + Counter.Pass]);
  control[at + Counter.Began] = step;
}

/** Code that notes a pass and goes on. It comes after `done`, so the pass began a step ago. */
export const emitBeginning = (numbering: Numbering, out: Ending): string =>
  `${out.counter(Counter.Pass)} = ${out.call(numbering, out.counter(Counter.Pass))};
  ${out.counter(Counter.Began)} = step - 1; ${out.next()}`;

/** The loop that one of a loop's own instructions belongs to. */
export const loopOf = ({ loop }: Instruction): LoopLayout => loop as LoopLayout;

/** One rewrite that does nothing but begin a pass, as the reductions of the first pass and of the later ones. */
export function beginningPasses<N extends Loop>(
  rewrite: Pick<Reduction<N>, 'rules' | 'result' | 'subject'>,
): [first: Reduction<N>, later: Reduction<N>] {
  const beginning = (numbering: Numbering): Reduction<N> => ({
    ...rewrite,
    act({ instruction }) {
      const { offset } = loopOf(instruction);
      return (state) => {
        beginPass(numbering, state.control, state.frame + offset, state.step);
        return instruction.next;
      };
    },
    emit: (_node, _operands, out) => `${out.done} ${emitBeginning(numbering, out)}`,
  });
  return [beginning(FIRST_PASS), beginning(LATER_PASS)];
}

/** A copy of the body, in front of what is left of its loop. */
export const unrolled = (body: Sequence, rest: Statement): Sequence => sequenceOf([...body.statements, rest]);
