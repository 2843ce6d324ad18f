import type { Value } from '../syntax/value';

/** One rewrite's particulars. The texts are printed and shortened, for sentences alone: a rule decides by the rest. */
export interface Facts {
  readonly redex: string;
  readonly result: string;
  /** The first two, which is all that a sentence needs. */
  readonly operands: readonly string[];
  /** The variable, loop or function concerned. */
  readonly name: string;
  /** The value that was stored, or the text that was printed. */
  readonly effect: string;

  /** Those of the operands. */
  readonly values: readonly Value[];
  /** Set if the redex became a value. */
  readonly computed?: { readonly value: Value; readonly type: string };
  /** Whether the redex became nothing. */
  readonly removed: boolean;
}

export interface Rule {
  readonly name: string;
  /** The rule in general: its redex, what that becomes, and a sentence. */
  readonly redex: string;
  readonly becomes: string;
  readonly summary: string;
  /** The sentence for one rewrite. */
  explain(facts: Facts): string;
  /** Why this rewrite gave what it did, where that is not plain. Its sentence ends with this. */
  reason?(facts: Facts): string | undefined;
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
