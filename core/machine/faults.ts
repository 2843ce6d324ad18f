// The run-time errors that do not depend on the language.
import { Fault } from '../syntax/fault';
import { LIMITS, memoryLimit, stringLimit, textLimit } from '../syntax/limits';
import { grouped, shorten } from '../syntax/text';
import type { Bounds, Limit } from '../syntax/value';

export const unassigned = (name: string): Fault =>
  new Fault('unassigned-variable', `${shorten(name)} has no value.`, 'Assign to it first, or check its spelling.');

export const divisionByZero = (): Fault =>
  new Fault('division-by-zero', 'Division by zero.', 'Test the divisor before dividing by it.');

export const integerTooLarge = (): Fault =>
  new Fault(
    'integer-too-large',
    `The number is larger than the limit of ${grouped(LIMITS.integerBits)} bits for an integer.`,
    'Look for a value that keeps growing.',
  );

const unlessFull = (isFull: boolean): string =>
  isFull ? '' : ' The limit is this low because the JavaScript heap is small.';

export const stringTooLong = (): Fault =>
  new Fault(
    'string-too-long',
    `The result would be longer than the limit of ${grouped(stringLimit())} characters for a string.`,
    `Look for a string that keeps growing.${unlessFull(stringLimit() === LIMITS.stringLength)}`,
  );

export const outOfRange = (name: string, index: number, { low, high }: Bounds): Fault =>
  new Fault(
    'index-out-of-range',
    `The index ${index} is out of range for ${name}.`,
    high < low ? 'The array is empty.' : `Its indexes run from ${low} to ${high}.`,
  );

export const outsideLimit = (name: string, value: string, limit: Limit): Fault =>
  new Fault(
    'outside-limit',
    `${value} is outside the limit of ${name}, ${limit.text}.`,
    'Store a value that fits, or widen the limit.',
  );

export const noLoopToLeave = (label: string | undefined): Fault =>
  label === undefined
    ? new Fault('no-loop-to-leave', 'There is no loop to leave here.', 'Move it into a loop, or remove it.')
    : new Fault('no-loop-to-leave', `No loop around this is named ${shorten(label)}.`, "Check the loop's name.");

export const inputEnded = (name: string): Fault =>
  new Fault('end-of-input', `There is no input left to read into ${name}.`, 'Give the program one more value.');

export const recursionTooDeep = (): Fault =>
  new Fault(
    'recursion-too-deep',
    `The recursion is deeper than the limit of ${grouped(LIMITS.callDepth)} calls.`,
    'Check that each call comes closer to a case that does not recurse.',
  );

const ARRAY_HINT = 'Use smaller arrays. Each call has its own, and copies any that is not passed by reference.';

export const tooManyElements = (): Fault =>
  new Fault(
    'too-many-elements',
    `More array elements would be alive than the limit of ${grouped(LIMITS.liveElements)}.`,
    ARRAY_HINT,
  );

const MEMORY_HINTS = {
  values: 'Look for values that keep growing, or that each call keeps.',
  arrays: ARRAY_HINT,
  start: 'Use smaller arrays.',
  calls: 'Each call has variables of its own.',
};

export type MemoryUse = keyof typeof MEMORY_HINTS;

export const tooMuchMemory = (use: MemoryUse): Fault =>
  new Fault(
    'memory-limit',
    `The program would hold more than the limit of ${grouped(memoryLimit() / 2 ** 20)} MiB of memory.`,
    MEMORY_HINTS[use] + unlessFull(memoryLimit() === LIMITS.memoryBytes),
  );

const LIMITS_ON_GROWTH: readonly Fault['code'][] = [
  'integer-too-large',
  'string-too-long',
  'too-many-elements',
  'memory-limit',
];

/** A recursion without a base case often meets another limit before the one on calls. */
export const duringRecursion = (fault: Fault, calls: number): Fault =>
  LIMITS_ON_GROWTH.includes(fault.code)
    ? new Fault(
        fault.code,
        fault.message,
        `First check that the recursion ends: ${grouped(calls)} calls are under way. If it does: ${fault.hint}`,
      )
    : fault;

export const tooMuchText = (what: string): Fault =>
  new Fault(
    'too-much-text',
    `${what} is longer than the limit of ${grouped(textLimit())} characters for one text.`,
    `Print less, or look for a loop that does not end.${unlessFull(textLimit() === LIMITS.gatheredText)}`,
  );

export const sideEffect = (equalitySymbol: string): Fault =>
  new Fault('side-effect', 'An assignment cannot be part of this expression.', `To compare, write ${equalitySymbol}.`);
