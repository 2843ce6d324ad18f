import type { Value } from '../../syntax/value';
import type { RunIo } from '../state/run-io';
import type { State } from '../state/state';

/**
 * Makes a rewrite, and gives the next position. It does all that can throw before it changes anything, so an
 * error leaves the state as it was.
 */
export type Action = (state: State, io: RunIo) => number;

/** Gives a value, and changes nothing. */
export type Getter = (state: State) => Value;

export function push(state: State, value: Value): void {
  state.stack[state.height++] = value;
}
