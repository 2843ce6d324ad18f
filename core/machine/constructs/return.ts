// return → removed, with the rest of its call; the caller goes on
import type { Return, Routine, Sequence } from '../../syntax/tree';
import type { Reduction } from '../instructions/instruction';
import { ownArrays } from '../state/locals';
import { ArrayValue, Frame, type State } from '../state/state';
import type { Construct } from './parts/construct';

/** What a call of the routine runs. A function ends with a return, which belongs to its closer or its name. */
export function bodyOf({ name, body, closer }: Routine): Sequence {
  if (!name) return body;
  const token = closer ?? name;
  const end: Return = { kind: 'return', token, start: token.start, end: token.end, implied: !closer };
  return { ...body, statements: [...body.statements, end] };
}

/** Lets go of the arrays among the copies that by-reference parameters were given. Those lie from `first` on. */
function dropCopies(state: State, first: number): void {
  for (let address = first; address < state.top; address++) {
    const copy = state.slots[address];
    if (copy instanceof ArrayValue) state.liveElements -= copy.elements.length;
    state.slots[address] = undefined;
  }
}

const endCall: Reduction<Return> = {
  rules: () => ['return'],

  act({ instruction, code: { instructions } }) {
    const arrays = ownArrays(instruction.owner.routine);
    const count = instruction.owner.routine.variables.length;
    return (state) => {
      // The outermost call keeps its frame, so that its memory can be read at the end.
      if (state.depth === 0) return instructions.length;
      const { control, frame, base, slots } = state;
      for (let at = 0; at < arrays.length; at++) {
        state.liveElements -= (slots[base + arrays[at].slot] as ArrayValue).elements.length;
        slots[base + arrays[at].slot] = undefined;
      }
      if (state.top > base + count) dropCopies(state, base + count);
      state.top = base;
      state.frameTop = frame;
      state.base = control[frame + Frame.CallerBase] | 0;
      state.frame = control[frame + Frame.CallerFrame] | 0;
      state.depth--;
      return instructions[control[frame + Frame.Caller] | 0].next;
    };
  },

  subject: (_redex, { owner }) => owner.routine.name?.text ?? '',
};

export const returnStatement: Construct<Return> = {
  reductions: [endCall],

  lower(site, into) {
    into.add(site, endCall);
    // Its successor is known only when it runs.
    into.detach();
  },
};
