import { needsOf } from './needs';
import { type Reference, referenceFor } from './reference';
import type { Phase, Sample, Suite } from './suites/sample';

export interface Terms {
  readonly phase: Phase;
  readonly strict?: boolean;
}

/** Unroll's own results for a suite's programs, and what each program needs. */
export class Syllabus {
  readonly samples: readonly Sample[];
  readonly needs: ReadonlyMap<Sample, readonly Sample[]>;
  private readonly references: ReadonlyMap<Sample, Reference>;

  constructor(
    readonly suite: Suite,
    readonly terms: Terms,
  ) {
    this.samples = suite.samples[terms.phase];
    const referenceOf = ({ text, input = '' }: Sample): Reference =>
      referenceFor(text, suite.language, { phase: terms.phase, strict: terms.strict, settings: { seed: 0, input } });
    this.references = new Map(this.samples.map((sample) => [sample, referenceOf(sample)]));
    this.needs = needsOf(this.samples, this.referenceOf);
  }

  readonly referenceOf = (sample: Sample): Reference => this.references.get(sample) as Reference;

  /** Also what those need, and so on. The simplest comes first. */
  allNeeds(sample: Sample): Sample[] {
    const found = new Set(this.needs.get(sample));
    for (const need of found) this.needs.get(need)?.forEach((each) => found.add(each));
    return this.samples.filter((each) => found.has(each));
  }
}
