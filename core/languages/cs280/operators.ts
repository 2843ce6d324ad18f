import { noteWork } from '../../machine/state/slow-step';
import { checkLength, compacted, concatenated } from '../../machine/state/strings';
import { Fault } from '../../syntax/fault';
import type { Operator, Pace, Value } from '../../syntax/value';
import * as int32 from '../int32';

const kindOf = (value: Value): string => (typeof value === 'string' ? 'a string' : 'an integer');

const typeError = (symbol: string, a: Value, b: Value, takes: string): Fault =>
  new Fault('type-error', `${symbol} does not apply to ${kindOf(a)} and ${kindOf(b)}.`, `It takes ${takes}.`);

function add(a: Value, b: Value, pace: Pace): Value {
  if (typeof a === 'number' && typeof b === 'number') return int32.add(a, b);
  if (typeof a !== 'string' || typeof b !== 'string') throw typeError('+', a, b, 'two integers or two strings');
  checkLength(a.length + b.length);
  return concatenated(a, b, pace);
}

function subtract(a: Value, b: Value, pace: Pace): Value {
  if (typeof a === 'number' && typeof b === 'number') return int32.subtract(a, b);
  if (typeof a !== 'string' || typeof b !== 'string') throw typeError('-', a, b, 'two integers or two strings');
  noteWork(pace, a.length);
  const at = a.indexOf(b);
  return at < 0 ? a : compacted(a.slice(0, at) + a.slice(at + b.length), a.length);
}

function repeated(text: string, times: number): string {
  if (times < 0) {
    throw new Fault('negative-repetition', `A string cannot be repeated ${times} times.`, 'Multiply it by 0 or more.');
  }
  checkLength(text.length * times);
  return text.repeat(times);
}

function multiply(a: Value, b: Value): Value {
  if (typeof a === 'number') return typeof b === 'number' ? int32.multiply(a, b) : repeated(b as string, a);
  if (typeof b === 'number') return repeated(a as string, b);
  throw typeError('*', a, b, 'two integers, or a string and an integer');
}

function divide(a: Value, b: Value): Value {
  if (typeof a === 'number' && typeof b === 'number') return int32.divide(a, b);
  throw typeError('/', a, b, 'two integers');
}

export const operators: readonly Operator[] = [
  { symbol: '+', rule: 'add', precedence: 1, apply: add },
  { symbol: '-', rule: 'subtract', precedence: 1, apply: subtract },
  { symbol: '*', rule: 'multiply', precedence: 2, apply: multiply },
  { symbol: '/', rule: 'divide', precedence: 2, apply: divide },
];

export function countOf(value: Value): number {
  if (typeof value === 'number') return value;
  throw new Fault('count-not-integer', 'The count of a repeat is a string.', 'It must be an integer.');
}
