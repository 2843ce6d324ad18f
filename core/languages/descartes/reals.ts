// Finite 64-bit floats, and how they are printed and read.
import { divisionByZero } from '../../machine/faults';
import { Fault } from '../../syntax/fault';
import { quoted } from '../../syntax/text';
import type { Connective, Operator, Value } from '../../syntax/value';
import { comparisons } from '../comparisons';
import { isNumeral } from './lexicon';

function finite(result: number): number {
  if (Math.abs(result) !== Infinity) return result;
  throw new Fault('overflow', 'The result is too large for a real.', 'A real can be at most about 1.8e308.');
}

function divide(a: Value, b: Value): number {
  if (b === 0) throw divisionByZero();
  return finite((a as number) / (b as number));
}

export const COMPARISON_LEVEL = 3;

export const infix: readonly (Operator | Connective)[] = [
  {
    symbol: 'OR',
    precedence: 1,
    decidedBy: true,
    shortValue: 1,
    shortRule: 'or-short-circuit',
    continueRule: 'or-continue',
  },
  {
    symbol: 'AND',
    precedence: 2,
    decidedBy: false,
    shortValue: 0,
    shortRule: 'and-short-circuit',
    continueRule: 'and-continue',
  },
  ...comparisons(COMPARISON_LEVEL, (holds) => (a, b) => (holds(a, b) ? 1 : 0), false),
  { symbol: '+', rule: 'add', precedence: 4, apply: (a, b) => finite((a as number) + (b as number)) },
  { symbol: '-', rule: 'subtract', precedence: 4, apply: (a, b) => finite((a as number) - (b as number)) },
  { symbol: '*', rule: 'multiply', precedence: 5, apply: (a, b) => finite((a as number) * (b as number)) },
  { symbol: '/', rule: 'divide', precedence: 5, apply: divide },
];

export const negation: Operator = { symbol: '-', rule: 'negate', precedence: 6, apply: (a) => -(a as number) };

const signOf = (value: number): string => (value < 0 || Object.is(value, -0) ? '-' : '');

/** As C's `%.6f`. `toFixed` differs on exact ties, on negative zero, and from 1e21 on. */
export function printReal(value: Value): string {
  const size = Math.abs(value as number);
  const sign = signOf(value as number);
  if (size >= 1e21) return `${sign}${BigInt(size)}.000000`;
  const tieRoundsDown = (size * 128) % 4 === 1;
  return sign + (tieRoundsDown ? size.toFixed(7).slice(0, -1) : size.toFixed(6));
}

/** The shortest digits that read back exactly. The language has no exponents. */
export function spellReal(value: Value): string {
  const [mantissa, exponent] = String(Math.abs(value as number)).split('e') as [string, string?];
  const sign = signOf(value as number);
  if (exponent === undefined) return sign + mantissa;
  const digits = mantissa.replace('.', '');
  const power = Number(exponent);
  return sign + (power > 0 ? digits.padEnd(power + 1, '0') : `0.${'0'.repeat(-power - 1)}${digits}`);
}

export function readReal(item: string): number {
  const value = Number(item);
  if (!isNumeral(item))
    throw new Fault('bad-input', `The input ${quoted(item)} is not a number.`, 'Write numbers like 12, -3 or 0.5.');
  if (!Number.isFinite(value))
    throw new Fault('bad-input', `The input ${quoted(item)} is too large for a real.`, 'Use a smaller number.');
  return value;
}
