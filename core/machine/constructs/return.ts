// return → removed, with the rest of its call; the caller goes on
import type { Return, Routine, Sequence } from '../../syntax/tree';
import type { Instruction, Reduction } from '../instructions/instruction';
import { popFrame } from '../state/frames';
import { ownArrays } from '../state/locals';
import { ArrayValue, type State } from '../state/state';
import type { Construct } from './parts/construct';

/** What a call of the routine runs. A function ends with a return, which belongs to its closer or its name. */
export function bodyOf({ name, body, closer }: Routine): Sequence {
  if (!name) return body;
  const token = closer ?? name;
  const end: Return = { kind: 'return', token, start: token.start, end: token.end, implied: !closer };
  return { ...body, statements: [...body.statements, end] };
}

/** Lets go of the call's own arrays, and of the copies that its by-reference parameters were given. */
function dropArrays(state: State, { variables }: Routine): void {
  for (let address = state.base; address < state.top; address++) {
    const slot = state.slots[address];
    if (slot instanceof ArrayValue) state.liveElements -= slot.elements.length;
    if (slot instanceof ArrayValue || address >= state.base + variables.length) state.slots[address] = undefined;
  }
}

/** Gives the next position. */
function leave(state: State, routine: Routine, hasArrays: boolean, instructions: readonly Instruction[]): number {
  // The outermost call keeps its frame, so that its memory can be read at the end.
  if (state.depth === 0) return instructions.length;
  if (hasArrays || state.top > state.base + routine.variables.length) dropArrays(state, routine);
  return instructions[popFrame(state)].next;
}

const endCall: Reduction<Return> = {
  rules: () => ['return'],
  changesFrame: true,

  act({
    instruction: {
      owner: { routine },
    },
    code,
  }) {
    const hasArrays = ownArrays(routine).length > 0;
    return (state) => leave(state, routine, hasArrays, code.instructions);
  },

  emit(_node, _operands, out, code, { owner: { routine } }) {
    const given = [out.constant(routine), String(ownArrays(routine).length > 0), out.constant(code.instructions)];
    return `${out.done} ${out.inOtherFrame(out.call(leave, 'state', ...given))}`;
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
