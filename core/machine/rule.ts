import type { Value } from '../syntax/value';

/** One rewrite's particulars, already printed and shortened. */
export interface Facts {
  readonly redex: string;
  readonly result: string;
  /** The first two, which is all that a sentence needs. */
  readonly operands: readonly string[];
  readonly values: readonly Value[];
  /** The variable, loop or function concerned. */
  readonly name: string;
  /** The value that was stored, or the text that was printed. */
  readonly effect: string;
}

export interface Rule {
  readonly name: string;
  /** The rule in general: its redex, what that becomes, and a sentence. */
  readonly redex: string;
  readonly becomes: string;
  readonly summary: string;
  /** The sentence for one rewrite. */
  explain(facts: Facts): string;
  /** Whether this rewrite did something that is often not meant, such as a subtraction that stopped at 0. */
  surprises?(facts: Facts): boolean;
}

export const rule = (
  name: string,
  redex: string,
  becomes: string,
  summary: string,
  explain: Rule['explain'],
): Rule => ({
  name,
  redex,
  becomes,
  summary,
  explain,
});
