// Which simpler programs a built-in one rests on.
import { rulesOf } from '../machine/instructions/instruction';
import { expectedOf, firstRewrites, type Reference } from './reference';
import type { Sample } from './suites/sample';

export const wordsUsedBy = ({ checked }: Reference): Set<string> =>
  new Set(checked.analysis.tokens.map(({ kind }) => kind));

/** Those of its rewrites, and that of the one at which it fails. */
export function rulesUsedBy(own: Reference): Set<string> {
  const { timeline } = own;
  const stuck = timeline?.program.at(timeline.present.pc);
  return new Set([
    ...firstRewrites(own).map(({ rule }) => rule.name),
    ...(stuck ? rulesOf(stuck).flatMap((rule) => rule ?? []) : []),
  ]);
}

/** Its words and, since a listing may leave such a variable out, whether its memory holds a 0. */
function featuresOf(own: Reference): string[] {
  const listsZero = own.checked.language.listsMemory === 'always' && / = 0$/m.test(expectedOf(own));
  return [...wordsUsedBy(own), ...(listsZero ? ['a listed 0'] : [])];
}

/** A program needs those that it names, the first that has each of its words, and the first about each of its rules. */
export function needsOf(samples: readonly Sample[], referenceOf: (sample: Sample) => Reference): Map<Sample, Sample[]> {
  const needs = new Map<Sample, Sample[]>();
  const firstWithWord = new Map<string, Sample>();
  const firstOnRule = new Map<string | undefined, Sample>();
  for (const sample of samples) {
    const own = referenceOf(sample);
    const direct = new Set([
      ...samples.filter(({ name }) => sample.needs?.includes(name)),
      ...featuresOf(own).map((word) => firstWithWord.get(word)),
      ...[...rulesUsedBy(own)].map((rule) => firstOnRule.get(rule)),
    ]);
    needs.set(
      sample,
      samples.filter((each) => direct.has(each)),
    );
    // An error shows that nothing works, and a habit's program repeats another.
    if (own.status !== 'finished' || (sample.habit && !sample.rule)) continue;
    for (const word of featuresOf(own)) if (!firstWithWord.has(word)) firstWithWord.set(word, sample);
    if (!firstOnRule.has(sample.rule)) firstOnRule.set(sample.rule, sample);
  }
  return needs;
}
