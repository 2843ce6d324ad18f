import { compacted } from '../../machine/state/strings';
import { Fault } from '../../syntax/fault';
import type { Signature } from '../../syntax/signature';
import { counted } from '../../syntax/text';
import type { Bounds, Builtin, Value } from '../../syntax/value';
import { characterCount, charactersBetween } from './characters';
import { signatureOf } from './signatures';
import { MAX_INTEGER, printValue } from './values';

/** The type of a parameter that takes any array. */
export const ANY_ARRAY = 'array';

export interface ShankBuiltin extends Builtin, Signature {
  /** The last parameter is `var`, and gets the result. */
  readonly types: readonly string[];
}

function part(text: Value | Bounds, from: (length: number) => number, count: Value | Bounds): string {
  const length = characterCount(text as string);
  const start = from(length);
  const end = start + (count as number);
  if (start < 0 || end < start || end > length) {
    const message = `A part of ${counted(end - start, 'character')} from index ${start} does not lie within the string.`;
    throw new Fault('outside-string', message, `The string has ${counted(length, 'character')}, counted from 0.`);
  }
  return compacted(charactersBetween(text as string, start, end), (text as string).length);
}

function squareRoot(value: number): number {
  if (value < 0)
    throw new Fault(
      'negative-root',
      `${printValue(value, 'real')} has no square root.`,
      'Test for a negative number first.',
    );
  return Math.sqrt(value);
}

function truncated(value: number): number {
  const whole = Math.trunc(value);
  if (whole >= -MAX_INTEGER - 1 && whole <= MAX_INTEGER) return whole | 0;
  throw new Fault(
    'not-an-integer',
    `${printValue(value, 'real')} does not fit in an integer.`,
    'An integer has 32 bits.',
  );
}

function builtin(
  name: string,
  parameters: Readonly<Record<string, string>>,
  summary: string,
  apply: Builtin['apply'],
): ShankBuiltin {
  const entries = Object.entries(parameters);
  const written = entries.map(
    ([parameter, type], at) => `${at === entries.length - 1 ? 'var ' : ''}${parameter} : ${type}`,
  );
  return {
    ...signatureOf(name, written),
    rule: name.replace(/\B[A-Z]/g, '-$&').toLowerCase(),
    types: entries.map(([, type]) => type),
    summary,
    apply,
  };
}

const PART = { text: 'string', count: 'integer', result: 'string' };

export const BUILTINS: readonly ShankBuiltin[] = [
  builtin('Left', PART, 'Stores the first characters of a string.', ([text, count]) => part(text, () => 0, count)),
  builtin('Right', PART, 'Stores the last characters of a string.', ([text, count]) =>
    part(text, (length) => length - (count as number), count),
  ),
  builtin(
    'Substring',
    { text: 'string', index: 'integer', count: 'integer', result: 'string' },
    'Stores some characters of a string, from an index that counts from 0.',
    ([text, index, count]) => part(text, () => index as number, count),
  ),
  builtin(
    'SquareRoot',
    { x: 'real', result: 'real' },
    'Stores the square root of a real that is not negative.',
    ([x]) => squareRoot(x as number),
  ),
  builtin('GetRandom', { result: 'integer' }, `Stores a random integer from 0 to ${MAX_INTEGER}.`, (_, random) =>
    random(),
  ),
  builtin('IntegerToReal', { n: 'integer', result: 'real' }, 'Stores an integer as a real.', ([n]) => n as number),
  builtin(
    'RealToInteger',
    { x: 'real', result: 'integer' },
    'Stores a real as an integer, truncating toward zero.',
    ([x]) => truncated(x as number),
  ),
  builtin(
    'Start',
    { values: ANY_ARRAY, result: 'integer' },
    'Stores the first index of an array.',
    ([array]) => (array as Bounds).low,
  ),
  builtin(
    'End',
    { values: ANY_ARRAY, result: 'integer' },
    'Stores the last index of an array.',
    ([array]) => (array as Bounds).high,
  ),
];

export const WRITE: Signature = {
  ...signatureOf('Write', ['value, …']),
  variadic: true,
  summary: 'Prints any number of values, with one space between them, and ends the line.',
};

export const READ: Signature = {
  ...signatureOf('Read', ['var variable, …']),
  variadic: true,
  summary: 'Stores the next word of input in each variable, as its type requires.',
};

export const SIGNATURES: readonly Signature[] = [WRITE, READ, ...BUILTINS];

/** Built-ins are found in any letter case. */
export const builtinNamed = (name: string): Signature | undefined =>
  SIGNATURES.find((signature) => signature.name.toLowerCase() === name.toLowerCase());
