// One interpreter, judged on one language's built-in programs.
import { listed } from '../syntax/text';
import type { Ask } from './answer';
import { findingOnHabit, findingOnSample } from './findings';
import { gotOf, isGrave } from './judge';
import { AGREEMENT, blockedBy, type Finding, type Judgement, sentences, verdictOn } from './judgement';
import { type Acquaintance, type Failure, getAcquainted, meeting } from './learning';
import { expectedOf } from './reference';
import type { Sample } from './suites/sample';
import type { Syllabus } from './syllabus';

export interface Interpreter {
  readonly ask: Ask;
  /** Whether it can be given input beside the program. */
  readonly takesInput: boolean;
  /** How it was given the program, and what else can be tried, for when it shows no result at all. */
  readonly advice: string;
}

/** A habit that is met, and a matter of form, are in no other program's way. */
const isObstacle = ({ verdict, kind }: Finding): boolean => verdict !== 'agrees' && kind !== 'habit' && kind !== 'form';

export class Examiner {
  private readonly judged = new Map<Sample, Judgement>();
  private failureTold = false;

  private constructor(
    readonly syllabus: Syllabus,
    private readonly interpreter: Interpreter,
    readonly known: Acquaintance | Failure,
  ) {}

  static async of(syllabus: Syllabus, interpreter: Interpreter): Promise<Examiner> {
    const { suite, terms, referenceOf } = syllabus;
    return new Examiner(syllabus, interpreter, await getAcquainted(suite, terms.phase, interpreter.ask, referenceOf));
  }

  /** One line, if anything was learnt. */
  get learnt(): string | undefined {
    if (!('layout' in this.known)) return undefined;
    const { layout, habits } = this.known;
    const demands = habits.map(({ habit }) => habit?.demand ?? '');
    return sentences(`It ${layout.summary}.`, demands.length > 0 && `It ${listed(demands, 'and')}.`);
  }

  /** For an interpreter that fails the simplest program: that finding the first time, and `blocked` from then on. */
  failure({ cause, discrepancy, program, unread }: Failure): Finding {
    const advice = unread ? this.interpreter.advice : undefined;
    const explanation = sentences(discrepancy.explanation, advice);
    const finding = { verdict: verdictOn(discrepancy), kind: discrepancy.kind, cause, explanation, program };
    const told = this.failureTold;
    this.failureTold = true;
    return told ? blockedBy(finding) : finding;
  }

  async judge(sample: Sample): Promise<Judgement> {
    const judgement = this.judged.get(sample) ?? {
      expected: expectedOf(this.syllabus.referenceOf(sample)),
      ...(await this.examine(sample)),
    };
    this.judged.set(sample, judgement);
    return judgement;
  }

  private async obstacleTo(sample: Sample, { habits }: Acquaintance): Promise<Finding | undefined> {
    // A rule whose result is read elsewhere is not tried at all.
    const replaced = habits.find(({ habit, rule }) => habit?.result && rule === sample.rule);
    if (replaced) return this.judge(replaced);
    return this.firstObstacle(this.syllabus.allNeeds(sample));
  }

  private async firstObstacle(samples: readonly Sample[]): Promise<Finding | undefined> {
    for (const need of samples) {
      if (need.input !== undefined && !this.interpreter.takesInput) continue;
      const judgement = await this.judge(need);
      if (isObstacle(judgement) && judgement.blocker?.kind !== 'habit') return judgement;
    }
    return undefined;
  }

  private async examine(sample: Sample): Promise<Finding & { readonly got: string }> {
    const { known } = this;
    if (!('layout' in known)) return { got: this.failureTold ? '' : known.got, ...this.failure(known) };
    const own = this.syllabus.referenceOf(sample);
    if (known.habits.includes(sample)) {
      const others = known.habits.filter((each) => each !== sample);
      const answer = await this.interpreter.ask(meeting(others, { text: sample.text, input: sample.input ?? '' }));
      return { ...findingOnHabit(sample), got: gotOf(answer) };
    }
    const obstacle = await this.obstacleTo(sample, known);
    const kind = (obstacle?.blocker ?? obstacle)?.kind;
    // An error would earn no credit, and another hang would only cost time.
    if (obstacle && (own.status !== 'finished' || kind === 'hang' || kind === 'flood' || kind === 'habit'))
      return { ...blockedBy(obstacle), got: '' };
    const { got, discrepancies, byError } = await known.layout.examine(own, known.ask);
    const found = discrepancies.find(isGrave) ?? discrepancies.find(({ detail }) => detail === sample.name);
    if (obstacle && (found || byError)) return { ...blockedBy(obstacle), got };
    // Meeting its habit did not help, so the fault is most likely one that a later program shows better.
    const better =
      found &&
      sample.habit &&
      !sample.rule &&
      (await this.firstObstacle(this.syllabus.samples.filter(({ habit }) => !habit)));
    if (better) return { ...blockedBy(better), got };
    return { ...(found ? findingOnSample(found, sample, own) : AGREEMENT), got };
  }
}
