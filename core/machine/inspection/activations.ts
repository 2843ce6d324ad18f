// The running calls and loops, read off a state.
import type { Routine } from '../../syntax/tree';
import type { Instruction } from '../instructions/instruction';
import type { LoopLayout } from '../instructions/layout';
import type { Program } from '../program';
import { Counter, Frame, type Place, type Reference, type State } from '../state/state';
import { locate } from '../state/storage';

export interface Activation {
  readonly routine: Routine;
  /** The coming rewrite or, further out, the call that is under way. Undefined at the end of the program. */
  readonly instruction?: Instruction;
  readonly depth: number;
  readonly serial: number;
  /** The first step inside it. */
  readonly began: number;
  readonly base: number;
  readonly frame: number;
}

export interface Pass {
  readonly loop: LoopLayout;
  readonly number: number;
  readonly began: number;
}

/** From the innermost call outwards. */
export function* activations(program: Program, state: State): Generator<Activation, undefined> {
  const { control } = state;
  let { base, frame, pc } = state;
  for (let depth = state.depth; depth >= 0; depth--) {
    const instruction = program.at(pc);
    const routine = instruction?.owner.routine ?? program.entry;
    const serial = control[frame + Frame.Serial];
    yield { routine, instruction, depth, serial, began: control[frame + Frame.Began], base, frame };
    pc = control[frame + Frame.Caller] | 0;
    base = control[frame + Frame.CallerBase] | 0;
    frame = control[frame + Frame.CallerFrame] | 0;
  }
}

export const innermost = (program: Program, state: State): Activation =>
  activations(program, state).next().value as Activation;

export const outermost = (program: Program): Activation => ({
  routine: program.entry,
  depth: 0,
  serial: 0,
  began: 0,
  base: 0,
  frame: 0,
});

export function activationOf(program: Program, state: State, serial: number): Activation | undefined {
  for (const activation of activations(program, state)) {
    if (activation.serial <= serial) return activation.serial === serial ? activation : undefined;
  }
  return undefined;
}

/** A call's running loops, from the innermost outwards. A pass begins with its test, before any counter says so. */
export function passesOf(state: State, { instruction, frame }: Activation): Pass[] {
  const passes: Pass[] = [];
  for (let loop = instruction?.loop; instruction && loop; loop = loop.parent) {
    const number = state.control[frame + loop.offset + Counter.Pass];
    const { index } = instruction;
    if (index < loop.again) passes.push({ loop, number: 1, began: Math.max(0, state.step - (index - loop.first)) });
    else if (index === loop.again) passes.push({ loop, number: number + 1, began: state.step });
    else passes.push({ loop, number, began: state.control[frame + loop.offset + Counter.Began] });
  }
  return passes;
}

/** Looks at the state as the given call sees it. */
export function within<T>(state: State, activation: Activation, look: () => T): T {
  const { base, frame } = state;
  state.base = activation.base;
  state.frame = activation.frame;
  try {
    return look();
  } finally {
    state.base = base;
    state.frame = frame;
  }
}

/** The way to a place, if its call is running. */
export function resolve(program: Program, state: State, { serial, variable, index }: Place): Reference | undefined {
  const activation = activationOf(program, state, serial);
  if (activation?.routine.variables[variable.slot] !== variable) return undefined;
  return within(state, activation, () => locate(state, variable, index));
}
