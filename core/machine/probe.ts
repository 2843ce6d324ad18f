// Looking at a run from inside its loop. Breakpoints, stepping, "why" and the proof of endless loops are all probes.
import type { Instruction } from './instructions/instruction';
import type { State } from './state/state';

/** Called before a rewrite. True stops the run there. */
export type Test = (state: State) => boolean;

/** Says which instructions are watched, and how. It must always answer alike. */
export type Probe = (instruction: Instruction) => Test | undefined;
