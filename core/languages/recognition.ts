import type { Language } from '../machine/language';
import { isError } from '../syntax/diagnostic';
import { LANGUAGES } from '.';

export const languageOfPath = (path: string): Language | undefined =>
  LANGUAGES.find(({ extension }) =>
    path
      .toLowerCase()
      .replace(/\.txt$/, '')
      .endsWith(extension),
  );

const errorCount = (language: Language, text: string): number =>
  language.analyse(text).diagnostics.filter(isError).length;

/** The languages of which a text shows any signs, the likeliest first. */
export const rankedByMarks = (text: string): { language: Language; marks: number }[] =>
  LANGUAGES.map((language) => ({ language, marks: language.marks(text) }))
    .filter(({ marks }) => marks > 0)
    .sort((a, b) => b.marks - a.marks);

/** The languages that a text most looks like, syntax errors or not: none, one, or several that are equally likely. */
export function candidatesFor(text: string): Language[] {
  const scored = rankedByMarks(text);
  // Marks can mislead, since one language's keywords are another's names. A parse without errors does not.
  const clean = scored.length > 1 ? scored.find(({ language }) => errorCount(language, text) === 0) : undefined;
  if (clean) return [clean.language];
  return scored.filter(({ marks }) => marks === scored[0].marks).map(({ language }) => language);
}

/** An editor need not look at more: no course program is this long, and prose often is. */
const LONGEST_GUESSED = 1_000_000;

/** The language of a text that is surely a program, and not prose that quotes one. */
export function recogniseWithConfidence(text: string): Language | undefined {
  if (text.length > LONGEST_GUESSED) return undefined;
  const [language, rival] = candidatesFor(text) as [Language?, Language?];
  if (!language || rival || !language.opening.test(text.slice(0, 5000))) return undefined;
  const { tokens, diagnostics } = language.analyse(text);
  if (!diagnostics.some(isError)) return language;
  // Prose is mostly words that follow words, and other languages are full of characters that ours lack.
  const odd = tokens.filter(
    ({ category }, at) => category === 'illegal' || (category === 'name' && tokens[at - 1]?.category === 'name'),
  );
  return odd.length <= tokens.length / 6 && language.marks(text) >= 1 ? language : undefined;
}
