import { ARRAY_BYTES } from '../machine/state/held-memory';
import { ArrayValue, type Slot, type State } from '../machine/state/state';
import { compacted } from '../machine/state/strings';
import { valueBytes } from '../machine/state/value-size';
import { ALWAYS_FITS, memoryLimit } from '../syntax/limits';
import { firstIndexWhere } from '../syntax/source';

/** The spacing for a small state. Replaying this many steps takes well under a millisecond. */
export const SPACING = 65_536;

/** Spacing grows with the state, so that copying stays a small share of a run's time. */
const STEPS_PER_CELL = 8;
/** Making an array takes as long as copying so many cells. */
const CELLS_PER_ARRAY = 128;
const FEWEST = 4;
const MOST_NEARBY = 2;

/** What the objects and buffers of an empty state take. */
const OVERHEAD_BYTES = 1024;

function weightOf(value: Slot): number {
  if (!(value instanceof ArrayValue)) return valueBytes(value);
  const { elements } = value;
  if (!Array.isArray(elements)) return ARRAY_BYTES + elements.byteLength;
  // Elements that were filled or copied in a row share one string.
  return elements.reduce<number>(
    (sum, element, at) => sum + 8 + (element === elements[at - 1] ? 0 : weightOf(element)),
    ARRAY_BYTES,
  );
}

/** An upper estimate: it does not know which strings and integers other checkpoints share. */
function bytesOf(state: State): number {
  const values = [state.slots, state.stack].flat().reduce<number>((sum, value) => sum + weightOf(value), 0);
  return OVERHEAD_BYTES + 24 * state.top + 8 * state.frameTop + 2 * state.outputTail.length + values;
}

interface Checkpoint {
  /** Never changed: those who want to run it take a copy. */
  readonly state: State;
  readonly bytes: number;
  /** An extra one, just behind a place that the user went to. */
  readonly nearby: boolean;
}

/** Copies of the state along a run, in step order, within a budget of memory. */
export class Checkpoints {
  private list: Checkpoint[] = [];
  private nearby: Checkpoint[] = [];
  private bytes = 0;
  private thinning = 1;
  /** In the state that was added last. */
  private arrays = 0;

  constructor(
    private readonly budget: number,
    private readonly spacing: number = SPACING,
  ) {}

  get count(): number {
    return this.list.length;
  }

  get size(): number {
    return this.bytes;
  }

  get lastStep(): number {
    return this.list[this.list.length - 1].state.step;
  }

  spacingFor(state: State): number {
    const cells = state.cells + this.arrays * CELLS_PER_ARRAY;
    return Math.max(this.spacing, (cells * STEPS_PER_CELL * this.spacing) / SPACING) * this.thinning;
  }

  /** The latest one at or before the step. */
  before(step: number): State {
    return this.list[this.indexAfter(step) - 1].state;
  }

  /** The step of the first one past the given step. */
  after(step: number): number {
    return this.list.at(this.indexAfter(step))?.state.step ?? Infinity;
  }

  add(original: State, nearby = false): void {
    const state = original.copy();
    state.outputTail = compacted(state.outputTail, 0);
    this.arrays = state.slots.filter((slot) => slot instanceof ArrayValue).length;
    const checkpoint = { state, bytes: bytesOf(state), nearby };
    this.list.splice(this.indexAfter(state.step), 0, checkpoint);
    this.bytes += checkpoint.bytes;
    if (nearby && this.nearby.push(checkpoint) > MOST_NEARBY) {
      const oldest = this.nearby[0];
      this.keep((each) => each !== oldest);
    }
    while (this.bytes > this.budget && this.thin(FEWEST));
    // Better to replay from the start than to run out of memory.
    if (this.crowdsHeap) this.keep((each) => !each.nearby);
    while (this.crowdsHeap && this.thin(1));
  }

  dropFrom(step: number): void {
    this.keep(({ state }) => state.step < step);
  }

  private get crowdsHeap(): boolean {
    return this.bytes > ALWAYS_FITS && this.bytes > memoryLimit();
  }

  /** Drops every other one, and tells whether any could go. */
  private thin(fewest: number): boolean {
    let spare = this.list.length - this.nearby.length - fewest;
    if (spare <= 0) return false;
    let position = 0;
    this.keep(({ nearby }) => nearby || position++ % 2 === 0 || spare-- <= 0);
    this.thinning *= 2;
    return true;
  }

  private keep(wanted: (checkpoint: Checkpoint) => boolean): void {
    this.list = this.list.filter(wanted);
    this.nearby = this.nearby.filter((checkpoint) => this.list.includes(checkpoint));
    this.bytes = this.list.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  private indexAfter(step: number): number {
    return firstIndexWhere(this.list, ({ state }) => state.step > step);
  }
}
