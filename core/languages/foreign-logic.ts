// Hints for those who write a condition as they would in C, Java or Python.
import type { Lexicon } from '../syntax/scanner';

type Hints = NonNullable<Lexicon['foreign']>;

/** For a language that has words for `&&` and `||`. */
export const logicInWords = (and: string, or: string, not?: string): Hints =>
  new Map([
    ['&', `Write ${and} in place of &&.`],
    ['|', `Write ${or} in place of ||.`],
    ['!', `Write <> in place of !=, and ${not ? `${not} x` : 'x = 0'} in place of !x.`],
  ]);

const BOTH = 'To ask that two conditions both hold, multiply them: (a) * (b).';
const EITHER = 'To ask that either of two conditions holds, add them: (a) + (b).';

/** For a language that has none. */
export const LOGIC_BY_ARITHMETIC: Hints = new Map([
  ['&', BOTH],
  ['and', BOTH],
  ['|', EITHER],
  ['or', EITHER],
]);
