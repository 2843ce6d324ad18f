import type { Language, Remark } from '../machine/language';
import { isError } from '../syntax/diagnostic';
import { unwrapped } from '../syntax/pasted-text';
import { scan, type Token } from '../syntax/scanner';
import { LANGUAGES } from './list';
import { withoutComments } from './marks';

/** Some editors add `.txt` to any name. */
export function languageOfPath(path: string, among = LANGUAGES): Language | undefined {
  const name = path.toLowerCase().replace(/\.txt$/, '');
  return among.find(({ extension }) => name.endsWith(extension.toLowerCase()));
}

export const parsesAs = (language: Language, text: string): boolean =>
  !language.analyse(text).diagnostics.some(isError);

/** What to say of a text that seems to be in a relative of one of the languages. */
export const relativeIn = (text: string): Remark | undefined =>
  LANGUAGES.map((language) => language.relative?.(text)).find(Boolean);

/** The languages of which a text shows any signs, the likeliest first. */
export const rankedByMarks = (text: string): { language: Language; marks: number }[] =>
  LANGUAGES.map((language) => ({ language, marks: language.marks?.(text) ?? 0 }))
    .filter(({ marks }) => marks > 0)
    .sort((a, b) => b.marks - a.marks);

/** The languages that a text most looks like, syntax errors or not: none, one, or several that are equally likely. */
export function candidatesFor(pasted: string): Language[] {
  const text = unwrapped(pasted);
  const scored = rankedByMarks(text);
  // Marks can mislead, since one language's keywords are another's names. A parse without errors does not.
  const clean = scored.length > 1 ? scored.find(({ language }) => parsesAs(language, text)) : undefined;
  if (clean) return [clean.language];
  return scored.filter(({ marks }) => marks === scored[0].marks).map(({ language }) => language);
}

/** An editor need not look at more: no course program is this long, and prose often is. */
const LONGEST_GUESSED = 1_000_000;

/** Prose is mostly words that follow words, and other languages are full of calls, and of characters that ours lack. */
function isMostlyProgram({ lexicon, calls }: Language, code: string): boolean {
  const { tokens } = scan(code, lexicon);
  const isOdd = (token: Token, previous: Token | undefined): boolean => {
    // Students write `=` whether their language has it or not.
    if (token.category === 'illegal') return token.text !== '=';
    if (!previous || /[\r\n]/.test(code.slice(previous.end, token.start))) return false;
    if (token.kind === '(') return previous.category === 'name' && !calls;
    const followsWord = previous.category === 'name' || previous.category === 'number';
    return token.category === 'name' && followsWord && !calls?.builtinNamed(previous.text);
  };
  return tokens.filter((token, at) => isOdd(token, tokens[at - 1])).length <= tokens.length / 6;
}

/** The language of a text that is surely a program, and not prose that quotes one. */
export function recogniseWithConfidence(pasted: string): Language | undefined {
  if (pasted.length > LONGEST_GUESSED || pasted.startsWith('#!')) return undefined;
  const text = unwrapped(pasted);
  const candidates = candidatesFor(text);
  if (candidates.length !== 1) return undefined;
  const [language] = candidates;
  const code = withoutComments(text);
  if (!language.opening?.test(code.trimStart().slice(0, 5000))) return undefined;
  if (parsesAs(language, text)) return language;
  return (language.marks?.(text) ?? 0) >= 1 && isMostlyProgram(language, code) ? language : undefined;
}
