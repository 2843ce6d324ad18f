// Programs and habits that several languages have.
import { languageWithId, RELATIONS } from '../../languages';
import { scan, type Token } from '../../syntax/scanner';
import { after, described, type Habit, NO_RULE, ruled, type Sample } from './sample';

export function tokensOf(text: string, language: string): Token[] {
  const lexicon = languageWithId(language)?.lexicon;
  return lexicon ? [...scan(text, lexicon).tokens] : [];
}

/** `addition` gives what is to follow a token. */
export function withAdditions(
  text: string,
  language: string,
  addition: (token: Token, next: Token | undefined) => string,
): string {
  const tokens = tokensOf(text, language);
  const parts = tokens.map((token, at) => text.slice(tokens[at - 1]?.end, token.end) + addition(token, tokens[at + 1]));
  return parts.join('') + text.slice(tokens.at(-1)?.end);
}

export const habit = (demand: string, rewrite: (text: string) => string, cause?: string): { habit: Habit } => ({
  habit: { demand, cause, meet: (job) => ({ ...job, text: rewrite(job.text) }) },
});

export const noBlanks = (language: string, text: string): Sample =>
  described(
    'no-blanks',
    NO_RULE,
    text,
    'A symbol needs no blank around it.',
    habit('demands a blank between any two tokens', (given) =>
      withAdditions(given, language, ({ end }, next) => (next?.start === end ? ' ' : '')),
    ),
  );

export const lastLineEnd = (text: string): Sample =>
  described(
    'last-line-end',
    NO_RULE,
    text,
    'A file may end with a line end.',
    habit('demands that the file has no line end after its last line', (given) => given.trimEnd()),
  );

export const cleanEnd = (text: string): Sample =>
  ruled('clean-end', NO_RULE, text, 'A program that is right ends without an error.');

/** One for each comparison. `textFor` makes the program that shows whether each of three conditions holds. */
export const comparisonSamples = (textFor: (conditions: string[]) => string): Sample[] =>
  RELATIONS.map(({ symbol, rule, words }, at) =>
    described(
      rule,
      rule,
      textFor([1, 2, 3].map((left) => `${left} ${symbol} 2`)),
      `${symbol} holds if its left side ${words} its right side.`,
      after(...RELATIONS.slice(0, at).map((earlier) => earlier.rule)),
    ),
  );

/** The programs with these names. */
export const chosen = (samples: readonly Sample[], ...names: string[]): Sample[] =>
  samples.filter(({ name }) => names.includes(name));
