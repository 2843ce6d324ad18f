// Signed 32-bit integers that wrap, as in C, Java and C#.
import { divisionByZero } from '../machine/faults';
import type { Facts } from '../machine/rule';
import type { Value } from '../syntax/value';

export const add = (a: Value, b: Value): number => ((a as number) + (b as number)) | 0;

export const subtract = (a: Value, b: Value): number => ((a as number) - (b as number)) | 0;

export const multiply = (a: Value, b: Value): number => Math.imul(a as number, b as number);

export function divide(a: Value, b: Value): number {
  if (b === 0) throw divisionByZero();
  return ((a as number) / (b as number)) | 0;
}

export function remainder(a: Value, b: Value): number {
  if (b === 0) throw divisionByZero();
  return ((a as number) % (b as number)) | 0;
}

const onIntegers = ({ computed }: Facts): boolean => computed?.type === 'integer';

export const wrapReason =
  (exact: (a: number, b: number) => number) =>
  (facts: Facts): string | undefined => {
    const [a, b] = facts.values as number[];
    return onIntegers(facts) && exact(a, b) !== facts.computed?.value ? 'integers wrap around at 32 bits' : undefined;
  };

export function truncationReason(facts: Facts): string | undefined {
  const [a, b] = facts.values as number[];
  if (onIntegers(facts) && a % b !== 0) return 'integer division truncates toward zero';
  return wrapReason((left, right) => left / right)(facts);
}
