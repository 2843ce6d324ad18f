// The limit on memory. Each new value that is stored uses up some of an allowance, and when that is gone, all that the
// state holds is counted. This goes by the rewrites alone, so every run of a program stops at the same step.
import { ALWAYS_FITS, memoryLimit } from '../../syntax/limits';
import { firstIndexWhere } from '../../syntax/source';
import type { Value } from '../../syntax/value';
import { type MemoryUse, tooMuchMemory } from '../faults';
import { ArrayValue, type Slot, type State } from './state';
import { valueBytes } from './value-size';

const ELEMENT_BYTES = 8;

/** What the objects behind even an empty array take. */
export const ARRAY_BYTES = 512;

/** With its stamp, and a share of what a real or a reference takes. */
const VARIABLE_BYTES = 32;

/** A run that is near the limit may pass it by this share before it is counted again. */
const SLACK = 1 / 8;

/** V8 hashes a longer string by its length alone, which would make a map of them quadratic. */
const LONGEST_HASHED = 16_000;

/** Gives the first of the equal strings that it has been shown, and adds up the sizes of those. */
class DistinctValues {
  bytes = 0;
  private readonly short = new Map<string, string>();
  private readonly long: string[] = [];

  share<T extends Slot>(value: T): T {
    const known = typeof value === 'string' && value.length > 1 ? this.earlier(value) : undefined;
    if (known === undefined) this.bytes += valueBytes(value);
    return (known ?? value) as T;
  }

  private earlier(text: string): string | undefined {
    const { short, long } = this;
    if (text.length <= LONGEST_HASHED) return short.get(text) ?? void short.set(text, text);
    const at = firstIndexWhere(long, (each) =>
      each.length === text.length ? each >= text : each.length > text.length,
    );
    return long[at] === text ? long[at] : void long.splice(at, 0, text);
  }
}

/** Equal strings count once, and are made one, so that the count is true. It gives up past `room`. */
function distinctBytes({ slots, top }: State, room: number): number {
  const distinct = new DistinctValues();
  const visit = (values: Slot[], count: number): void => {
    for (let at = 0; at < count && distinct.bytes <= room; at++) {
      const value = values[at];
      if (!(value instanceof ArrayValue)) values[at] = distinct.share(value);
      else if (value.valueBytes > 0) visit(value.elements as Value[], value.elements.length);
    }
  };
  visit(slots, top);
  return distinct.bytes;
}

/** Without its strings. The elements of an array of numbers lie outside the heap, and have their own limit. */
export const arrayBytes = (length: number, holdsNumbers: boolean): number =>
  ARRAY_BYTES + (holdsNumbers ? 0 : ELEMENT_BYTES * length);

export const cellBytes = ({ elements }: ArrayValue): number => arrayBytes(elements.length, !Array.isArray(elements));

function heldBytes(state: State, room: number): number {
  let [cells, values] = [0, 0];
  for (let address = 0; address < state.top; address++) {
    const slot = state.slots[address];
    if (slot instanceof ArrayValue) cells += cellBytes(slot);
    values += slot instanceof ArrayValue ? slot.valueBytes : valueBytes(slot);
  }
  return cells + (cells + values <= room ? values : distinctBytes(state, room - cells));
}

/** Throws a `Fault` unless so many more bytes can be held. Slots from `reach` on belong to calls that have ended. */
export function claim(state: State, bytes: number, use: MemoryUse, reach = state.top): void {
  if (bytes <= state.allowance) return void (state.allowance -= bytes);
  state.slots.length = reach;
  const limit = memoryLimit();
  const room = limit - bytes - heldBytes(state, limit - bytes);
  if (room < 0) throw tooMuchMemory(use);
  state.allowance = Math.max(room, limit * SLACK);
}

/** For a value that has just been computed, and is about to be stored. */
export function claimFor(state: State, value: Value): void {
  if (typeof value === 'string' || typeof value === 'bigint') claim(state, valueBytes(value), 'values');
}

/** Throws a `Fault` unless the calls under way can have so many variables, and frames of this size in all. */
export function checkFrames(top: number, frameTop: number): void {
  const bytes = Math.max(VARIABLE_BYTES * top, ELEMENT_BYTES * frameTop);
  if (bytes > ALWAYS_FITS && bytes > memoryLimit()) throw tooMuchMemory('calls');
}

/** Adding up the operands for every small value would take too long. */
const LARGE_OPERAND = 2 ** 16;

/** Throws a `Fault` unless the value can wait on the stack with the others. */
export function checkOperands({ stack, height }: State, value: Value): void {
  let bytes = valueBytes(value);
  if (bytes < LARGE_OPERAND) return;
  for (let at = 0; at < height; at++) bytes += valueBytes(stack[at]);
  if (bytes > memoryLimit()) throw tooMuchMemory('values');
}
