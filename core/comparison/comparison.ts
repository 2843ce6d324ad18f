// One interpreter, judged on built-in programs and on a user's own.
import { scanningOf } from '../grammar';
import { LANGUAGES } from '../languages';
import type { Answer, Ask } from './answer';
import { Examiner, type Interpreter } from './examiner';
import type { Judgement } from './judgement';
import { expectedOf, type Reference } from './reference';
import { suiteWithId } from './suites';
import type { Sample, Suite } from './suites/sample';
import { Syllabus, type Terms } from './syllabus';
import { examineProgram } from './users-program';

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
    const expected = expectedOf(own);
    if (own.status === 'limit') {
      const explanation = `There is nothing to compare with, since Unroll's own run does not finish. ${own.diagnostic?.message}`;
      return { verdict: 'unreadable', cause: 'no-reference', explanation, expected, got: '' };
    }
    const { text } = own.checked.source;
    const asWritten: Ask = (job) => this.interpreter.ask(job.text === text ? { ...job, path } : job);
    return { expected, ...(await examineProgram(own, asWritten, await this.examinerFor(own, named))) };
  }

  private async examinerOf(suite: Suite): Promise<Examiner> {
    const known = this.examiners.get(suite);
    if (known) return known;
    const examiner = await Examiner.of(new Syllabus(suite, this.terms), this.interpreter);
    this.examiners.set(suite, examiner);
    if (examiner.learnt) this.onLearnt(examiner.learnt);
    return examiner;
  }

  /** Undefined for a described language. */
  private async examinerFor({ checked, status }: Reference, named?: Suite): Promise<Examiner | undefined> {
    if (!LANGUAGES.some(({ analyse }) => analyse === checked.language.analyse)) return undefined;
    const [part, whole] = [scanningOf(checked).definition.id, checked.language.id].map(suiteWithId);
    const suite = named && named !== whole ? named : part;
    const examiner = suite && (await this.examinerOf(suite));
    // A rejected text may only seem to be in a part of the language.
    return whole && status === 'rejected' && suite !== named && !examiner?.learnt ? this.examinerOf(whole) : examiner;
  }
}
