import type { Program } from './program';
import { freshValue } from './state/locals';
import { ArrayValue, Reference, State } from './state/state';

/** The state at step 0. */
export function initialState(program: Program, programArguments: readonly string[]): State {
  const { routine, entry, frameSize } = program.layoutOf(program.entry);
  const state = new State();
  state.pc = entry;
  state.top = routine.variables.length;
  state.frameTop = frameSize;
  state.reserve(state.top, frameSize);
  for (const variable of routine.variables) {
    const value = variable.takesArguments ? new ArrayValue(0, [...programArguments], undefined) : freshValue(variable);
    if (value instanceof ArrayValue) state.liveElements += value.elements.length;
    if (variable.role !== 'reference') state.slots[variable.slot] = value;
    else {
      // With no caller to refer to, it refers to a slot of its own past the others.
      const address = state.top++;
      state.reserve(state.top, frameSize);
      state.slots[address] = value;
      const limits = variable.limit && !variable.array ? [variable.limit] : [];
      state.slots[variable.slot] = new Reference(0, variable, undefined, address, limits);
    }
  }
  return state;
}
