import type { Rule } from '../machine/rule';
import { Fault } from '../syntax/fault';
import type { Operator, Value } from '../syntax/value';
import { operatorRule } from './common-rules';

type Relation = (left: Value, right: Value) => boolean;

export const RELATIONS: readonly { symbol: string; rule: string; words: string; holds: Relation }[] = [
  { symbol: '=', rule: 'equal', words: 'equals', holds: (a, b) => a === b },
  { symbol: '<>', rule: 'not-equal', words: 'differs from', holds: (a, b) => a !== b },
  { symbol: '<', rule: 'less', words: 'is less than', holds: (a, b) => a < b },
  { symbol: '<=', rule: 'less-or-equal', words: 'is at most', holds: (a, b) => a <= b },
  { symbol: '>', rule: 'greater', words: 'is greater than', holds: (a, b) => a > b },
  { symbol: '>=', rule: 'greater-or-equal', words: 'is at least', holds: (a, b) => a >= b },
];

/** The six comparisons. `result` turns a relation into the language's operation. */
export const comparisons = (
  precedence: number,
  result: (holds: Relation) => Operator['apply'],
  chains = true,
): Operator[] =>
  RELATIONS.map(({ symbol, rule, holds }) => ({ symbol, rule, precedence, chains, apply: result(holds) }));

export const comparisonRules = (yes: string, no: string): Rule[] =>
  RELATIONS.map(({ symbol, rule, words }) =>
    operatorRule(
      rule,
      `a ${symbol} b`,
      `${yes} or ${no}`,
      `${yes} if the left side ${words} the right side, else ${no}.`,
    ),
  );

/** The debugger also takes these spellings, in every language. */
export const DEBUGGER_SPELLINGS: Readonly<Record<string, string>> = { '=': '==', '<>': '!=' };

/** The given operators, with `==` and `!=` beside `=` and `<>`. */
export const withDebuggerSpellings = <T extends { symbol: string }>(
  operators: ReadonlyMap<string, T>,
): Map<string, T> =>
  new Map(
    [...operators].flatMap(([symbol, operator]) =>
      [symbol, DEBUGGER_SPELLINGS[symbol] ?? symbol].map((key) => [key, operator]),
    ),
  );

/** What the debugger adds to a language that has no comparisons. They bind loosest, and give 1 or 0. */
export const DEBUGGER_COMPARISONS: readonly Operator[] = comparisons(0, (holds) => (left, right) => {
  if ((typeof left === 'string') !== (typeof right === 'string') && holds(0, 1) !== holds(1, 0)) {
    throw new Fault('type-error', 'A string and a number have no order.', 'Compare two of a kind.');
  }
  return holds(left, right) ? 1 : 0;
}).map((operator) => ({ ...operator, symbol: DEBUGGER_SPELLINGS[operator.symbol] ?? operator.symbol }));
