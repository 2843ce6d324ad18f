// Judging a run's result, once it is known how the interpreter lays it out.
import type { Answer, Ask } from '../answer';
import type { Manners } from '../complaints';
import { type Discrepancy, judge, type Layout, type Outcome } from '../judge';
import type { Reference } from '../reference';
import type { Suite } from '../suites/sample';
import { framed } from './frame';
import type { Computation } from './probes';
import type { ResultReader } from './reader';

interface Learnt {
  readonly suite: Suite;
  readonly compute: Computation;
  readonly manners: Manners;
  /** What goes wrong after every result, however right. */
  readonly habitual: readonly Discrepancy[];
  /** Takes such a crash off an answer. */
  readonly past: (answer: Answer) => Answer;
}

export function layoutOf(reader: ResultReader, { suite, compute, manners, habitual, past }: Learnt): Layout {
  async function examine(own: Reference, ask: Ask, closing: boolean): Promise<Outcome> {
    const frame = framed(own, { opening: reader.marks?.opening ?? false, closing }, suite, compute);
    const whole = await ask({ text: frame.text, input: own.settings.input });
    const answer = past(whole);
    const outcome = judge(own, answer, manners, () => reader.read(answer.text, own, frame, manners));
    // A wrong program is to end in an error, but not in a crash.
    return own.status !== 'finished' && !whole.mishap
      ? outcome
      : { ...outcome, discrepancies: [...outcome.discrepancies, ...habitual] };
  }

  return {
    summary: reader.summary,
    async examine(own, ask) {
      // After an error, a closing mark shows whether it went on.
      const closing = own.status !== 'finished' || (reader.marks?.closing ?? false);
      const outcome = await examine(own, ask, closing);
      const found = outcome.discrepancies.at(0);
      if (closing || !(found?.kind === 'late-error' || found?.besideResult)) return outcome;
      // An error or a remark after the last output may still have come before the program's end.
      const closed = await examine(own, ask, true);
      return closed.discrepancies.at(0)?.kind === 'refusal' ? closed : outcome;
    },
  };
}
