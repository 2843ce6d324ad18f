// The frames of calls. What lies above `top` is no part of the state, so a call that fails halfway has changed nothing.
import { LIMITS } from '../../syntax/limits';
import { checkFrames } from './held-memory';
import { Frame, type State } from './state';

/** Whether there is room above the running calls for one of `size` slots. */
export const hasRoom = ({ top, frameTop, slots, stamps, control }: State, size: number, frameSize: number): boolean =>
  top + size <= slots.length && top + size <= stamps.length && frameTop + frameSize <= control.length;

/** Throws a `Fault` at the limit on memory. Room grows by powers of two, so it never passes that limit, which is one. */
export function makeRoom(state: State, size: number, frameSize: number): void {
  if (hasRoom(state, size, frameSize)) return;
  checkFrames(state.top + size, state.frameTop + frameSize);
  state.reserve(state.top + size, state.frameTop + frameSize);
}

export const isDeepest = ({ depth }: State): boolean => depth + 1 >= LIMITS.callDepth;

/** Begins a call whose slots have been filled. `began` is its first step. */
export function pushFrame(state: State, size: number, frameSize: number, caller: number, began: number): void {
  const { control, top: base, frameTop: frame } = state;
  control[frame + Frame.Caller] = caller;
  control[frame + Frame.Serial] = ++state.calls;
  control[frame + Frame.Began] = began;
  control[frame + Frame.CallerBase] = state.base;
  control[frame + Frame.CallerFrame] = state.frame;
  for (let at: number = Frame.Size; at < frameSize; at++) control[frame + at] = 0;
  state.base = base;
  state.top = base + size;
  state.frame = frame;
  state.frameTop = frame + frameSize;
  state.depth++;
}

/** Ends the innermost call, and gives the position of the instruction that made it. */
export function popFrame(state: State): number {
  const { control, frame } = state;
  state.top = state.base;
  state.frameTop = frame;
  state.base = control[frame + Frame.CallerBase] | 0;
  state.frame = control[frame + Frame.CallerFrame] | 0;
  state.depth--;
  return control[frame + Frame.Caller] | 0;
}
