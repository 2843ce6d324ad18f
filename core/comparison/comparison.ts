// One interpreter, judged on built-in programs and on a user's own.
import { scanningOf } from '../grammar';
import { LANGUAGES } from '../languages';
import { Fault } from '../syntax/fault';
import type { Answer, Ask } from './answer';
import { diagnose } from './diagnosis';
import { Examiner, type Interpreter, Syllabus, type Terms } from './examiner';
import { findingOnHabit } from './findings';
import { type Discrepancy, isGrave, type Layout, type Outcome, unreadable } from './judge';
import { AGREEMENT, type Finding, founded, type Judgement, sentences } from './judgement';
import { type Acquaintance, type Failure, meeting } from './learning';
import { expectedOf, type Reference, variantOf } from './reference';
import { PLAIN_LAYOUT } from './results';
import { shrink } from './shrinking';
import { suiteWithId } from './suites';
import type { Sample, Suite } from './suites/sample';

type Found = Finding & { readonly got: string };

/** A longer exchange is not one of the small programs that are asked for again. */
const REMEMBERED = 20_000;

function remembering(ask: Ask): Ask {
  const answers = new Map<string, Answer>();
  return async (job) => {
    if (job.text.length > REMEMBERED) return ask(job);
    const key = JSON.stringify(job);
    const answer = answers.get(key) ?? (await ask(job));
    if (answer.text.length + answer.remarks.length <= REMEMBERED || answer.mishap) answers.set(key, answer);
    return answer;
  };
}

/** A program that prints nothing is made to print its variables, so that there is something to compare. */
function revealing(own: Reference, suite: Suite): Reference {
  const { timeline } = own;
  if (!suite.printing || !timeline || own.status !== 'finished' || own.output !== '') return own;
  const names = timeline.present.order.map((slot) => timeline.program.entry.variables[slot].name);
  return names.length === 0 ? own : variantOf(own, suite.printing(own.checked.source.text, names));
}

const RANDOM = 'The program draws random numbers, which differ between interpreters.';

const SAVED_OTHERWISE =
  'It fails on the file as it is saved, but agrees on a copy with a plain name that is UTF-8 with no BOM, and whose lines end in LF.';

export class Comparison {
  private readonly examiners = new Map<Suite, Examiner>();
  private readonly interpreter: Interpreter;

  /** `onLearnt` is told of each layout that is learnt. */
  constructor(
    interpreter: Interpreter,
    private readonly terms: Terms,
    private readonly onLearnt: (summary: string) => void,
  ) {
    this.interpreter = { ...interpreter, ask: remembering(interpreter.ask) };
  }

  async judgeSample(suite: Suite, sample: Sample): Promise<Judgement> {
    return (await this.examinerOf(suite)).judge(sample);
  }

  /** `path` is the program's file, and `named` the suite that the user has asked for. */
  async judgeProgram(own: Reference, path?: string, named?: Suite): Promise<Judgement> {
    return { expected: expectedOf(own), ...(await this.examine(own, path, named)) };
  }

  private async examinerOf(suite: Suite): Promise<Examiner> {
    const known = this.examiners.get(suite);
    if (known) return known;
    const examiner = await Examiner.of(new Syllabus(suite, this.terms), this.interpreter);
    this.examiners.set(suite, examiner);
    if (examiner.learnt) this.onLearnt(examiner.learnt);
    return examiner;
  }

  private async examinerFor({ checked, status }: Reference, named?: Suite): Promise<Examiner | undefined> {
    if (!LANGUAGES.some(({ analyse }) => analyse === checked.language.analyse)) return undefined;
    const [part, whole] = [scanningOf(checked).definition.id, checked.language.id].map(suiteWithId);
    const first = (named === whole ? part : named) ?? part;
    const examiner = first && (await this.examinerOf(first));
    // A rejected text may only seem to be in a part of the language.
    const mistaken = examiner && !('layout' in examiner.known) && status === 'rejected' && !named;
    return (mistaken || (named === whole && status === 'rejected' && part?.result === 'value')) && whole
      ? this.examinerOf(whole)
      : examiner;
  }

  private async examine(own: Reference, path: string | undefined, named?: Suite): Promise<Found> {
    if (own.status === 'limit') {
      const explanation = `There is nothing to compare with, since Unroll's own run does not finish. ${own.diagnostic?.message}`;
      return { verdict: 'unreadable', cause: 'no-reference', explanation, got: '' };
    }
    const { text } = own.checked.source;
    const asWritten: Ask = (job) => this.interpreter.ask(job.text === text ? { ...job, path } : job);
    const examiner = await this.examinerFor(own, named);
    if (!examiner) {
      if (own.phase === 'run') return this.examineWith(PLAIN_LAYOUT, asWritten, own);
      throw new Fault('bad-call', `--phase ${own.phase} is only for the built-in languages.`, 'Compare whole runs.');
    }
    const { known } = examiner;
    if (!('layout' in known)) return this.examineUnknown(own, asWritten, examiner, known);
    const subject = revealing(own, examiner.syllabus.suite);
    const ask: Ask = (job) => asWritten(meeting(known.habits, job));
    const { got, discrepancies } = await known.layout.examine(subject, ask);
    if (!discrepancies.some(isGrave)) {
      const habit = await this.habitIn(own, asWritten, known);
      if (habit) return habit;
    } else if (discrepancies[0].kind !== 'hang' && (await this.agreesSavedPlainly(subject, known)))
      return { verdict: 'differs', cause: 'file-format', basis: 'ruling', explanation: SAVED_OTHERWISE, got };
    return this.examineWith(known.layout, ask, subject, examiner, { got, discrepancies });
  }

  private async examineWith(
    layout: Layout,
    ask: Ask,
    own: Reference,
    examiner?: Examiner,
    outcome?: Outcome,
  ): Promise<Found> {
    // A matter of form counts only in a language that has a rule on it.
    const counts = (each: Discrepancy): boolean =>
      isGrave(each) || (examiner?.syllabus.samples.some(({ name }) => name === each.detail) ?? true);
    const { got, discrepancies } = outcome ?? (await layout.examine(own, ask));
    const found = discrepancies.find(isGrave) ?? discrepancies.find(counts);
    if (!found) return { ...AGREEMENT, got };
    const random = found.kind === 'result' && (own.timeline?.present.draws ?? 0) > 0;
    const whole = { own, discrepancy: random ? unreadable(sentences(found.explanation, RANDOM)) : found };
    const smallest = ['unreadable', 'not-started'].includes(whole.discrepancy.kind)
      ? whole
      : await shrink(whole, async (smaller) => (await layout.examine(smaller, ask)).discrepancies);
    return { ...(await diagnose(whole, smallest, examiner)), got };
  }

  private async agreesSavedPlainly(own: Reference, { layout, ask }: Acquaintance): Promise<boolean> {
    const outcome = await layout.examine(own, (job) => ask({ ...job, text: job.text.replace(/\r\n?/g, '\n') }));
    return !outcome.discrepancies.some(isGrave);
  }

  /** The program agrees once it is written to suit the interpreter. This finds the habit that it does not suit as it is. */
  private async habitIn(own: Reference, ask: Ask, { layout, habits }: Acquaintance): Promise<Found | undefined> {
    const job = { text: own.checked.source.text, input: own.settings.input };
    for (const sample of habits.filter(({ habit }) => habit?.meet(job).text !== job.text)) {
      const others = habits.filter((each) => each !== sample);
      const { got, discrepancies } = await layout.examine(own, (each) => ask(meeting(others, each)));
      if (!discrepancies.some(isGrave) && !sample.habit?.result) continue;
      const explanation = sentences(
        `It ${sample.habit?.demand}. Written to suit that, the program agrees.`,
        sample.point,
        founded(sample.basis),
      );
      return { ...findingOnHabit(sample), program: undefined, explanation, got };
    }
    return undefined;
  }

  /** Only a right result earns credit then. An error earns none, and a wrong value may have been misread. */
  private async examineUnknown(own: Reference, ask: Ask, examiner: Examiner, failure: Failure): Promise<Found> {
    const worthTrying = own.phase === 'run' && failure.cause === 'no-result' && own.status === 'finished';
    const outcome = worthTrying && expectedOf(own) !== '' ? await PLAIN_LAYOUT.examine(own, ask) : undefined;
    if (outcome?.discrepancies.length === 0 && !outcome.byError) return { ...AGREEMENT, got: outcome.got };
    return { ...examiner.failure(failure), got: outcome?.got ?? failure.got };
  }
}
