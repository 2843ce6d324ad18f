// Reading and writing variables, elements and by-reference parameters.
import type { Notation } from '../../syntax/notation';
import { shorten } from '../../syntax/text';
import type { Name } from '../../syntax/tree';
import type { Limit, Pace, Value, Variable } from '../../syntax/value';
import { outOfRange, outsideLimit, unassigned } from '../faults';
import { claimFor } from './held-memory';
import { noteWork } from './slow-step';
import { ArrayValue, Frame, type Place, Reference, type State } from './state';

const NO_LIMITS: readonly Limit[] = [];

export const placeName = ({ variable, index }: Pick<Place, 'variable' | 'index'>): string =>
  index === undefined ? variable.name : `${variable.name}[${index}]`;

/** A whole array overlaps each of its elements. */
export const overlap = (a: Place, b: Place): boolean =>
  a.variable === b.variable &&
  a.serial === b.serial &&
  (a.index === b.index || a.index === undefined || b.index === undefined);

export function variableOf(name: Name): Variable {
  if (!name.variable) throw unassigned(name.token.text);
  return name.variable;
}

/** The address of what the variable stands for. */
function addressOf(state: State, variable: Variable): number {
  const address = state.base + variable.slot;
  return variable.role === 'reference' ? (state.slots[address] as Reference).address : address;
}

export const arrayOf = (state: State, variable: Variable): ArrayValue =>
  state.slots[addressOf(state, variable)] as ArrayValue;

/** The position of an element in its array's storage. */
function offsetIn(array: ArrayValue, index: number, variable: Variable): number {
  const offset = index - array.low;
  if (offset < 0 || offset >= array.elements.length) throw outOfRange(variable.name, index, array);
  return offset;
}

export const ownLimits = ({ limit, array }: Variable): readonly Limit[] => (limit && !array ? [limit] : NO_LIMITS);

/** The place of a variable that the current call owns. */
export const ownPlace = (state: State, variable: Variable, address: number, limits: readonly Limit[]): Reference =>
  new Reference(state.control[state.frame + Frame.Serial], variable, undefined, address, limits);

/** The place that a variable of the current call, or one of its elements, stands for. */
export function locate(state: State, variable: Variable, index?: number): Reference {
  const address = state.base + variable.slot;
  const whole =
    variable.role === 'reference'
      ? (state.slots[address] as Reference)
      : ownPlace(state, variable, address, ownLimits(variable));
  if (index === undefined) return whole;
  const array = state.slots[whole.address] as ArrayValue;
  offsetIn(array, index, variable);
  return new Reference(whole.serial, whole.variable, index, whole.address, array.limit ? [array.limit] : NO_LIMITS);
}

export function limitedBy(reference: Reference, limit: Limit): Reference {
  const { serial, variable, index, address, limits } = reference;
  return limits.includes(limit) ? reference : new Reference(serial, variable, index, address, [...limits, limit]);
}

export function load(state: State, { address, index }: Reference): Value | ArrayValue | undefined {
  const slot = state.slots[address] as Value | ArrayValue | undefined;
  return index === undefined ? slot : (slot as ArrayValue).elements[index - (slot as ArrayValue).low];
}

export function checkLimit(
  pace: Pace,
  limit: Limit,
  value: Value,
  place: Pick<Place, 'variable' | 'index'>,
  notation: Notation,
): void {
  if (typeof value === 'string') noteWork(pace, value.length);
  if (limit.admits(value)) return;
  throw outsideLimit(placeName(place), shorten(notation.spell(value, place.variable.type), 40), limit);
}

/** The value as the place would hold it. Throws a `Fault` if it cannot. */
export function admitted(pace: Pace, reference: Reference, given: Value, notation: Notation): Value {
  const { limits, variable } = reference;
  const value = variable.convert ? variable.convert(given, pace) : given;
  for (let at = 0; at < limits.length; at++) checkLimit(pace, limits[at], value, reference, notation);
  return value;
}

/** Stores without checks, and without the stamp that only a rewrite leaves. */
export function put(state: State, { address, index }: Reference, value: Value): void {
  const slot = state.slots[address];
  if (index !== undefined) (slot as ArrayValue).set(index - (slot as ArrayValue).low, value);
  else {
    if (slot === undefined) state.order.push(address);
    state.slots[address] = value;
  }
}

/**
 * A rewrite's store, which gives the value as stored. `stamp` is the first step at which the value is there. One that
 * is not `isNew` is held elsewhere already, and takes no more memory.
 */
export function store(
  state: State,
  reference: Reference,
  given: Value,
  stamp: number,
  notation: Notation,
  isNew = true,
): Value {
  const value = admitted(state, reference, given, notation);
  if (isNew) claimFor(state, value);
  put(state, reference, value);
  state.stamps[reference.address] = stamp;
  if (reference.index !== undefined) (state.slots[reference.address] as ArrayValue).lastStored = reference.index;
  return value;
}

/** Whether a rewrite has stored into it after the step. Of an array's elements, only the last one stored counts. */
export function storedSince(state: State, { address, index }: Reference, step: number): boolean {
  return (
    state.stamps[address] > step && (index === undefined || index === (state.slots[address] as ArrayValue).lastStored)
  );
}

/** Checks and stores like `store`, but without making a `Reference`. The caller leaves the stamp. */
export function putElement(
  pace: Pace,
  array: ArrayValue,
  index: number,
  value: Value,
  variable: Variable,
  notation: Notation,
): void {
  const offset = offsetIn(array, index, variable);
  if (array.limit !== undefined) checkLimit(pace, array.limit, value, { variable, index }, notation);
  array.set(offset, value);
  array.lastStored = index;
}

export const elementOf = (array: ArrayValue, index: number, variable: Variable): Value =>
  array.elements[offsetIn(array, index, variable)];
