import { activations } from '../machine/inspection/activations';
import type { Program } from '../machine/program';
import { ArrayValue, Counter, Frame, Reference, type Slot, type State } from '../machine/state/state';

/** Tells whether states mean the same as a saved one: whether they must run alike from there on. */
export class SameState {
  /** How many values have been compared so far. */
  work = 0;

  constructor(
    private readonly program: Program,
    private readonly saved: State,
  ) {}

  /** Both must be at the head of a loop, where no operand waits on the stack. */
  isSharedBy(state: State): boolean {
    const { saved } = this;
    const alike =
      state.pc === saved.pc && state.top === saved.top && state.depth === saved.depth && state.height === saved.height;
    if (!alike || state.wordsRead !== saved.wordsRead || state.draws !== saved.draws) return false;
    // What is cheap and most likely to differ comes first.
    return (
      this.sameSlots(state, sameScalar) &&
      this.sameFrames(state) &&
      this.sameSlots(state, (a, b) => this.sameElements(a, b))
    );
  }

  private sameSlots({ slots, top }: State, same: (a: Slot, b: Slot) => boolean): boolean {
    for (let address = top - 1; address >= 0; address--) {
      this.work++;
      if (!same(slots[address], this.saved.slots[address])) return false;
    }
    return true;
  }

  private sameFrames(state: State): boolean {
    const same = (at: number): boolean => state.control[at] === this.saved.control[at];
    for (const { instruction, frame } of activations(this.program, state)) {
      if (!same(frame + Frame.Caller)) return false;
      for (let loop = instruction?.loop; loop; loop = loop.parent) {
        if (!same(frame + loop.offset + Counter.Next) || !same(frame + loop.offset + Counter.Last)) return false;
      }
    }
    return true;
  }

  private sameElements(a: Slot, b: Slot): boolean {
    if (!(a instanceof ArrayValue && b instanceof ArrayValue)) return true;
    for (let at = 0; at < a.elements.length; at++) {
      this.work++;
      if (!Object.is(a.elements[at], b.elements[at])) return false;
    }
    return true;
  }
}

function sameScalar(a: Slot, b: Slot): boolean {
  if (a instanceof Reference) return b instanceof Reference && a.address === b.address && a.index === b.index;
  if (a instanceof ArrayValue) return b instanceof ArrayValue && a.low === b.low && a.high === b.high;
  return Object.is(a, b);
}
