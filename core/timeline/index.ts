// A run with its history, and long work that is done in slices.
export { Job } from './job';
export { endlessLoop, isProof, type Proof, Prover } from './prover';
export { type Clock, complete, slice, type Task } from './task';
export { type Edit, Timeline, type TimelineOptions } from './timeline';
