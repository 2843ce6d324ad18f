// Prose and code with blanks in it. A blank is no text, so no text of a program can be taken for one.
import type { Sentence } from '../../grammar';

/** Room for an answer of about so many characters. */
export interface Gap {
  readonly gap: number;
}

export type Phrase = readonly (Sentence[number] | Gap)[];

export const isGap = (part: Phrase | Phrase[number]): part is Gap => typeof part === 'object' && 'gap' in part;

const isCode = (part: Phrase[number]): part is Exclude<Sentence[number], string> =>
  typeof part === 'object' && 'code' in part;

/** Handwriting takes more room than print. */
export const HAND = 1.3;

/** Blanks grow by so many characters at a time, so that counting cannot tell `true` from `false`. */
const GAP_STEP = 6;

export const gapLength = ({ gap }: Gap): number => GAP_STEP * Math.max(1, Math.ceil(gap / GAP_STEP));

export const underscores = (gap: Gap): string => '_'.repeat(gapLength(gap));

/** For a place that shows only text. */
export function phraseText(phrase: Phrase, quote = '', blank = underscores): string {
  let text = '';
  for (const part of phrase)
    text += typeof part === 'string' ? part : isGap(part) ? blank(part) : quote + part.code + quote;
  return text;
}

/** One blank in place of it all. */
export const blanked = (phrase: Phrase): Phrase => [{ gap: phraseText(phrase).length }];

export const joined = (phrases: readonly Phrase[], between: string): Phrase =>
  phrases.flatMap((phrase, at) => (at > 0 ? [between, ...phrase] : phrase));

/** Pieces of code that touch become one. */
export function inRuns(phrase: Phrase): Phrase {
  const runs: Phrase[number][] = [];
  for (const part of phrase) {
    const last = runs.at(-1);
    if (last && isCode(last) && isCode(part)) runs[runs.length - 1] = { code: last.code + part.code };
    else runs.push(part);
  }
  return runs;
}
