// Behaviour by the types of the operands: { 'integer integer': (a, b) => a + b, … }.
import { Fault } from '../../syntax/fault';
import { listed, misspelt, quoted } from '../../syntax/text';
import type { Pace, Value } from '../../syntax/value';
import { fieldName, type FieldPath, type Mistakes } from './mistakes';
import { failure, operandSizeOf, resultOf, typeIndexOf, typeOf, TYPES, withArticle } from './values';

export type AuthorsFunction = (...operands: unknown[]) => unknown;

export const isFunction = (found: unknown): found is AuthorsFunction => typeof found === 'function';

export interface Cases {
  readonly path: FieldPath;
  readonly arity: 1 | 2;
  /** As they are written, in order. */
  readonly keys: readonly string[];
  /** The first case that fits, for each combination of types. One operand counts as two of the same type. */
  readonly table: readonly (((left: Value, right: Value) => unknown) | undefined)[];
}

const COVERED: ReadonlyMap<string, readonly number[]> = new Map([
  ...TYPES.map((type, at): [string, number[]] => [type, [at]]),
  ['number', [0, 1]],
  ['any', [0, 1, 2, 3]],
]);

const cellOf = (left: number, right: number): number => left * TYPES.length + right;

function cellsOf([left, right]: readonly (readonly number[])[], arity: number): number[] {
  return left.flatMap((first) => (arity === 1 ? cellOf(first, first) : right.map((second) => cellOf(first, second))));
}

function calling(given: AuthorsFunction, types: readonly string[]): (left: Value, right: Value) => unknown {
  const [leftAsReal, rightAsReal] = types.map((type) => type === 'number');
  // A function such as parseInt would make something of a second argument.
  if (types.length === 1) return leftAsReal ? (value) => given(Number(value)) : (value) => given(value);
  if (!leftAsReal && !rightAsReal) return given;
  return (left, right) => given(leftAsReal ? Number(left) : left, rightAsReal ? Number(right) : right);
}

function keyHint(types: readonly string[], arity: number, others: readonly string[]): string {
  const names = [...COVERED.keys()];
  const meant = types
    .map((type) => (COVERED.has(type) ? undefined : misspelt(type, [...names, ...others])))
    .find(Boolean);
  if (meant) return `Did you mean ${meant}?`;
  const example = arity === 1 ? "one type, such as 'integer'" : "two types, such as 'integer integer'";
  return `A case here is named by ${example}. The types are ${listed(names, 'and')}.`;
}

/** `others` are the keys among the entries that are no cases. */
export function readCases(
  path: FieldPath,
  entries: readonly (readonly [string, unknown])[],
  arity: 1 | 2,
  mistakes: Mistakes,
  others: readonly string[] = [],
): Cases {
  const table = new Array<Cases['table'][number]>(TYPES.length ** 2).fill(undefined);
  const keys: string[] = [];
  for (const [key, found] of entries.filter(([key]) => !others.includes(key))) {
    const own = [...path, key];
    const types = key.trim().split(/\s+/);
    const covered = types.map((type) => COVERED.get(type) ?? []);
    if (types.length !== arity || covered.some(({ length }) => length === 0)) {
      mistakes.add(own, `In ${fieldName(path)}, ${quoted(key)} is no case.`, keyHint(types, arity, others));
      continue;
    }
    const given = mistakes.expect(own, found, isFunction, 'a function');
    const free = cellsOf(covered, arity).filter((cell) => table[cell] === undefined);
    if (free.length === 0) {
      const hint = 'The first case that fits is used. Put it before the wider one, or remove it.';
      mistakes.add(own, `In ${fieldName(path)}, the case ${quoted(key)} could never be used.`, hint);
    }
    for (const cell of free) table[cell] = given && calling(given, types);
    keys.push(types.join(' '));
  }
  return { path, arity, keys, table };
}

export const hasCaseFor = ({ table }: Cases, value: Value): boolean =>
  table[cellOf(typeIndexOf(value), typeIndexOf(value))] !== undefined;

/** What the cases take, in words: "two integers, or a string and an integer". */
export function takenBy({ keys }: Cases): string {
  const noun = (type: string): string => (type === 'any' ? 'value' : type);
  const each = keys.map((key) => {
    const types = key.split(' ').map(noun);
    return types[0] === types[1] ? `two ${types[0]}s` : types.map(withArticle).join(' and ');
  });
  return each.length > 1 ? `${each.slice(0, -1).join(', ')}, or ${each.at(-1)}` : (each[0] ?? 'nothing');
}

/** The cases as one function, which throws a `Fault` unless it gives a value. `refusal` words the types that no case fits. */
export function applying(
  cases: Cases,
  refusal: (types: string, left: Value) => string,
): (left: Value, right: Value, pace: Pace) => Value {
  const { table, path, arity } = cases;
  return (left, right, pace) => {
    const first = typeIndexOf(left);
    const chosen = table[cellOf(first, arity === 1 ? first : typeIndexOf(right))];
    if (chosen === undefined) {
      const types = [left, right].slice(0, arity).map((value) => withArticle(typeOf(value)));
      throw new Fault('type-error', refusal(types.join(' and '), left), `It takes ${takenBy(cases)}.`);
    }
    let found: unknown;
    try {
      found = chosen(left, right);
    } catch (thrown) {
      throw failure(thrown, path);
    }
    return resultOf(found, path, pace, Math.max(operandSizeOf(left), operandSizeOf(right)));
  };
}
