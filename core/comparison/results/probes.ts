// Trivial programs whose values cannot be mistaken, and are not spelt in their text.
import type { Exchange } from '../answer';
import type { Marker } from '../suites/sample';

export interface ValuedMarker extends Marker {
  readonly value: number;
}

/** Makes the `n`th expression of a kind. Each value has five digits, and fits 16 bits. */
export type Computation = (n: number) => Omit<ValuedMarker, 'name'>;

const computation =
  (symbol: string, operands: (n: number) => [number, number], apply: (a: number, b: number) => number): Computation =>
  (n) => ({ expression: operands(n).join(` ${symbol} `), value: apply(...operands(n)) });

/** There are several, since any one operator may be what is broken. */
export const COMPUTATIONS = {
  sum: computation(
    '+',
    (n) => [17000 + 1009 * n, 217 + 14 * n],
    (a, b) => a + b,
  ),
  product: computation(
    '*',
    (n) => [113 + 4 * n, 151 + 2 * n],
    (a, b) => a * b,
  ),
  constant: (n: number) => ({ expression: String(17217 + 1023 * n), value: 17217 + 1023 * n }),
} as const satisfies Record<string, Computation>;

/** What it answered to two simple programs, and to a longer one if it got that right. */
export interface Probes {
  readonly simple: readonly (Exchange & ValuedMarker)[];
  readonly long?: Exchange & { readonly values: readonly [number, number] };
}

/** The probes take the first expressions of a kind, and the marks that frame a program take later ones. */
export const SPARE_EXPRESSIONS = [4, 5, 6, 7, 8, 9, 10, 11];
