import { divisionByZero } from '../../machine/faults';
import { noteWork } from '../../machine/state/slow-step';
import { checkLength, concatenated } from '../../machine/state/strings';
import { bySymbol, type OperatorTable } from '../../syntax/expression-parser';
import { LIMITS } from '../../syntax/limits';
import type { Connective, Operator, Pace, Value } from '../../syntax/value';
import { comparisons, withDebuggerSpellings } from '../comparisons';
import * as int32 from '../int32';
import { characterCount, compareText } from './characters';

const COMPARISON = 4;
const SIGN = 7;

type Apply = Operator['apply'];

const arithmetic = (add: Apply, subtract: Apply, multiply: Apply, divide: Apply, mod: Apply): Operator[] => [
  { symbol: '+', rule: 'add', precedence: 5, apply: add },
  { symbol: '-', rule: 'subtract', precedence: 5, apply: subtract },
  { symbol: '*', rule: 'multiply', precedence: 6, apply: multiply },
  { symbol: '/', rule: 'divide', precedence: 6, apply: divide },
  { symbol: 'mod', rule: 'mod', precedence: 6, apply: mod },
];

const signs = (negate: Apply): Operator[] => [
  { symbol: '-', rule: 'negate', precedence: SIGN, apply: negate },
  { symbol: '+', rule: 'plus', precedence: SIGN, apply: (a) => a },
];

function divisor(value: Value): number {
  if (value === 0) throw divisionByZero();
  return value as number;
}

function concatenate(a: Value, b: Value, pace: Pace): string {
  const length = (a as string).length + (b as string).length;
  if (length <= LIMITS.stringLength) checkLength(length);
  else {
    noteWork(pace, length);
    checkLength(characterCount(a as string) + characterCount(b as string));
  }
  return concatenated(a as string, b as string, pace);
}

const ordered = comparisons(COMPARISON, (holds) => holds);
const orderedText = comparisons(COMPARISON, (holds) => {
  // Texts of different lengths are unequal at once, however long one of them has grown.
  const testsEquality = holds(0, 1) === holds(1, 0);
  return (a, b, pace) => {
    const [first, second] = [(a as string).length, (b as string).length];
    if (!testsEquality || first === second) noteWork(pace, first + second);
    return testsEquality ? holds(a, b) : holds(compareText(a as string, b as string), 0);
  };
});

const integers = arithmetic(int32.add, int32.subtract, int32.multiply, int32.divide, int32.remainder);
const reals = arithmetic(
  (a, b) => (a as number) + (b as number),
  (a, b) => (a as number) - (b as number),
  (a, b) => (a as number) * (b as number),
  (a, b) => (a as number) / divisor(b),
  (a, b) => (a as number) % divisor(b),
);

export const concatenation: Operator = { symbol: '+', rule: 'concatenate', precedence: 5, apply: concatenate };

/** By the type of the operands, and then by symbol. */
export const INFIX: Readonly<Record<string, ReadonlyMap<string, Operator> | undefined>> = {
  integer: bySymbol([...integers, ...ordered]),
  real: bySymbol([...reals, ...ordered]),
  boolean: bySymbol(ordered),
  character: bySymbol(orderedText),
  string: bySymbol([concatenation, ...orderedText]),
};

const not: Operator = { symbol: 'not', rule: 'not', precedence: 3, apply: (a) => !a };
const integerSigns = signs((a) => -(a as number) | 0);

export const PREFIX: typeof INFIX = {
  integer: bySymbol(integerSigns),
  real: bySymbol(signs((a) => -(a as number))),
  boolean: bySymbol([not]),
};

export const isComparison = ({ precedence }: Operator): boolean => precedence === COMPARISON;

const connectives: Connective[] = [
  {
    symbol: 'or',
    precedence: 1,
    decidedBy: true,
    shortValue: true,
    shortRule: 'or-short-circuit',
    continueRule: 'or-continue',
  },
  {
    symbol: 'and',
    precedence: 2,
    decidedBy: false,
    shortValue: false,
    shortRule: 'and-short-circuit',
    continueRule: 'and-continue',
  },
];

/** The parser needs only precedences. The checks then pick each operator by its operands' type. */
export const PARSED_OPERATORS: OperatorTable = {
  infix: withDebuggerSpellings(bySymbol<Operator | Connective>([...connectives, ...integers, ...ordered])),
  prefix: bySymbol([not, ...integerSigns]),
};
