import type { Program } from './program';
import { freshBytes, freshValue, ownReference } from './state/locals';
import { ArrayValue, State } from './state/state';

/** The state at step 0. */
export function initialState(program: Program, programArguments: readonly string[]): State {
  const { routine, entry, frameSize } = program.layoutOf(program.entry);
  const state = new State();
  state.pc = entry;
  state.top = routine.variables.length;
  state.frameTop = frameSize;
  state.reserve(state.top, frameSize);
  for (const variable of routine.variables) {
    state.allowance = Math.max(0, state.allowance - freshBytes(variable));
    const value = variable.takesArguments ? new ArrayValue(0, [...programArguments], undefined) : freshValue(variable);
    if (value instanceof ArrayValue) state.liveElements += value.elements.length;
    if (!routine.name && value !== undefined) state.order.push(variable.slot);
    if (variable.role !== 'reference') state.slots[variable.slot] = value;
    else {
      const address = state.top++;
      state.reserve(state.top, frameSize);
      state.slots[address] = value;
      state.slots[variable.slot] = ownReference(0, variable, address);
    }
  }
  return state;
}
