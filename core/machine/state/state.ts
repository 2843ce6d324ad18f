import { ALWAYS_FITS } from '../../syntax/limits';
import type { ArrayShape, Bounds, Limit, Pace, Value, Variable } from '../../syntax/value';
import { asElement } from './strings';
import { textBytes } from './value-size';

export class ArrayValue implements Bounds {
  constructor(
    readonly low: number,
    readonly elements: Int32Array | Float64Array | Value[],
    readonly limit: Limit | undefined,
    /** Bookkeeping: the index of the element that a rewrite last stored into. */
    public lastStored = low,
    /** Bookkeeping: what the strings that were stored in it take. */
    public valueBytes = 0,
  ) {}

  static filled({ bounds, storage }: ArrayShape, initial: Value, limit: Limit | undefined): ArrayValue {
    const length = bounds.high - bounds.low + 1;
    if (storage === 'any') return new ArrayValue(bounds.low, new Array<Value>(length).fill(initial), limit);
    const elements = storage === 'int32' ? new Int32Array(length) : new Float64Array(length);
    return new ArrayValue(bounds.low, initial === 0 ? elements : elements.fill(initial as number), limit);
  }

  get high(): number {
    return this.low + this.elements.length - 1;
  }

  set(offset: number, value: Value): void {
    if (typeof value === 'string') this.setText(offset, value);
    else this.elements[offset] = value;
  }

  private setText(offset: number, text: string): void {
    this.valueBytes += textBytes(text.length) - textBytes((this.elements[offset] as string).length);
    this.elements[offset] = asElement(text);
  }

  copy(): ArrayValue {
    return new ArrayValue(this.low, this.elements.slice(), this.limit, this.lastStored, this.valueBytes);
  }
}

/** One piece of storage for good, whatever it is called at the time. An array without `index` is all of it. */
export interface Place {
  /** The serial number of the call that owns it. */
  readonly serial: number;
  readonly variable: Variable;
  readonly index: number | undefined;
}

/** A place with the way to it. It is also what a by-reference parameter holds. */
export class Reference implements Place {
  constructor(
    readonly serial: number,
    readonly variable: Variable,
    readonly index: number | undefined,
    readonly address: number,
    /** Those of the place itself, and of each parameter that it was passed through. */
    readonly limits: readonly Limit[],
  ) {}
}

export type Slot = Value | ArrayValue | Reference | undefined;

/** A call's frame in `State.control`: this header, then the counters of each level of loops. */
export enum Frame {
  Caller,
  Serial,
  Began,
  CallerBase,
  CallerFrame,
  Size,
}

export enum Counter {
  Pass,
  Began,
  Next,
  Last,
  Size,
}

export const OUTPUT_TAIL = 10_000;

/** Everything about a run at one step. `copy` gives one that shares nothing that can change. */
export class State implements Pace {
  // Meaning: what decides the rest of the run.
  pc = 0;
  stack: (Value | undefined)[] = [undefined];
  height = 0;
  /** The variables of all running calls. Those of the innermost lie from `base` to `top`. */
  slots: Slot[] = [undefined];
  base = 0;
  top = 0;
  /** The frames of all running calls, with some bookkeeping in them. The innermost lies from `frame` to `frameTop`. */
  control = new Float64Array(0);
  frame = 0;
  frameTop = 0;
  depth = 0;
  wordsRead = 0;
  draws = 0;

  // Bookkeeping: what only the debugger and the limits look at.
  step = 0;
  calls = 0;
  liveElements = 0;
  finished = false;
  /** The sizes of the large values that have been worked on since the run loop was entered. */
  work = 0;
  /** How many more bytes can be stored before all are counted. */
  allowance = ALWAYS_FITS;
  /** For each slot, the step at which a rewrite last stored into it or into one of its elements; else 0. */
  stamps = new Float64Array(0);
  /** In a program without functions: its variables, in the order in which they got a value. */
  order: number[] = [];
  /** The end of the output so far, and the length of all of it. */
  outputTail = '';
  printed = 0;

  reserve(top: number, frameTop: number): void {
    for (const room = roomFor(top); this.slots.length < room;) this.slots.push(undefined);
    if (this.stamps.length < top) this.stamps = grown(this.stamps, top);
    if (this.control.length < frameTop) this.control = grown(this.control, frameTop);
  }

  copy(): State {
    const copy = Object.assign(new State(), this);
    copy.work = 0;
    copy.stack = this.stack.slice(0, this.height + 1);
    const slots = (copy.slots = this.slots.slice(0, this.top));
    if (this.liveElements > 0) {
      for (let address = 0; address < slots.length; address++) {
        const slot = slots[address];
        if (slot instanceof ArrayValue) slots[address] = slot.copy();
      }
    }
    copy.control = this.control.slice(0, this.frameTop);
    copy.stamps = this.stamps.slice(0, this.top);
    copy.order = this.order.slice();
    return copy;
  }

  /** How many values a copy has to move. */
  get cells(): number {
    return this.top * 2 + this.frameTop + this.liveElements;
  }
}

const roomFor = (needed: number): number => 2 ** (32 - Math.clz32(Math.max(needed - 1, 0)));

function grown(numbers: Float64Array, needed: number): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(roomFor(needed));
  larger.set(numbers);
  return larger;
}
