import type { Sample } from '../machine/language';
import { RELATIONS } from './comparisons';

const withBasis =
  (basis: Sample['basis']) =>
  (name: string, rule: string, text: string, point: string, input?: string): Sample => ({
    name,
    rule,
    basis,
    point,
    text: `${text}\n`,
    input,
  });

/** What the language's original description demands. */
export const described = withBasis('description');

/** What the description leaves open, and Unroll has ruled on. */
export const ruled = withBasis('ruling');

/** One for each comparison. `textFor` makes the program that shows three expressions' values. */
export const comparisonSamples = (results: string, textFor: (expressions: string[]) => string): Sample[] =>
  RELATIONS.map(({ symbol, rule }) =>
    described(rule, rule, textFor([1, 2, 3].map((left) => `${left} ${symbol} 2`)), `${symbol} gives ${results}.`),
  );
