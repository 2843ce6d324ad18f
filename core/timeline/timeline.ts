import { initialState } from '../machine/initial-state';
import { observe, type Rewrite, type Stuck } from '../machine/inspection/rewrite';
import { Machine, type Outcome } from '../machine/machine';
import type { Probe } from '../machine/probe';
import type { Program } from '../machine/program';
import type { RunIo } from '../machine/state/run-io';
import { isSlow } from '../machine/state/slow-step';
import type { Reference, State } from '../machine/state/state';
import { put } from '../machine/state/storage';
import { LIMITS } from '../syntax/limits';
import { firstIndexWhere } from '../syntax/source';
import type { Value } from '../syntax/value';
import { Checkpoints, SPACING } from './checkpoints';
import type { Task } from './task';

export interface Edit {
  readonly step: number;
  readonly place: Reference;
  readonly value: Value;
}

export interface TimelineOptions {
  /** False for a run that only goes forward. */
  readonly recording?: boolean;
  readonly checkpointBytes?: number;
  readonly spacing?: number;
  /** Takes the fast path at once, instead of when code has become hot. */
  readonly eager?: boolean;
}

/** With no checkpoints to take, a run comes up less often, and the host then need not optimise all the code above it. */
const FORWARD_STRIDE = 2 ** 20;

/** How many ordinary steps a stretch of slow work counts for, when checkpoints are spaced. */
const SLOW_STRETCH = 16_384;

/**
 * A run, which is a function of its program and its arguments, input, seed and the user's edits. Any step is
 * reached by replay from the checkpoint before it. Only the present prints, and only on steps that are new.
 */
export class Timeline {
  present: State;
  /** The highest step that the present has reached in this future. */
  furthest = 0;
  edits: Edit[] = [];
  /** Goes up whenever the future changes, so that what was learnt about the old one can be dropped. */
  future = 0;
  readonly checkpoints: Checkpoints;
  private readonly machine: Machine;
  private readonly muted: RunIo;
  private readonly recording: boolean;
  private readonly stride: number;
  private slowStretches = 0;

  constructor(
    readonly program: Program,
    readonly io: RunIo,
    { recording = true, checkpointBytes = LIMITS.checkpointBytes, spacing = SPACING, eager }: TimelineOptions = {},
  ) {
    this.machine = new Machine(program, eager);
    this.muted = { ...io, print: () => undefined };
    this.recording = recording;
    this.stride = recording ? spacing : FORWARD_STRIDE;
    this.checkpoints = new Checkpoints(checkpointBytes, spacing);
    this.present = initialState(program, io.arguments);
    // A program can be at its end before any step.
    this.machine.run(this.present, io, 0);
    if (recording) this.checkpoints.add(this.present);
  }

  /** Changes when the steps ahead may have: after an edit, and when input comes or ends. */
  get futureKey(): string {
    return `${this.future}.${this.io.input.version}`;
  }

  /** Runs any state of this timeline a short way towards `limit`. With `budget` it may not be there yet. */
  private advance(state: State, limit: number, probe?: Probe): Outcome {
    return this.withEdits(state, (io, stop) => this.machine.run(state, io, Math.min(limit, stop), probe));
  }

  /** Runs a state to `step`, unless the probe or the program stops it earlier. */
  *run(state: State, step: number, probe?: Probe): Task<Outcome> {
    for (;;) {
      const outcome = this.advance(state, step, probe);
      if (outcome !== 'budget' || state.step >= step) return outcome;
      yield state.step;
    }
  }

  /** Makes one rewrite on the state, and describes it. Undefined at the end. */
  rewrite(state: State): Rewrite | Stuck | undefined {
    const instruction = this.program.at(state.pc);
    return instruction && this.withEdits(state, (io) => observe(this.machine, state, io, instruction));
  }

  /** A state of its own for the caller, at the step or as far towards it as the run goes. */
  *stateAt(step: number): Task<State> {
    const { present } = this;
    const nearest = this.recording ? this.checkpoints.before(step) : present;
    const state = (present.step <= step && present.step > nearest.step ? present : nearest).copy();
    yield* this.run(state, step);
    return state;
  }

  /** Moves the present to the step, or as far towards it as the run goes. */
  *seek(step: number): Task<Outcome> {
    const nearest = this.checkpoints.before(step);
    if (step < this.present.step || nearest.step > this.present.step) this.present = nearest.copy();
    // Whoever comes here will probably step back, and should not have to replay all this again.
    const behind = Math.min(step, this.furthest) - this.stride;
    if (behind - this.present.step > 2 * this.stride) {
      yield* this.run(this.present, behind);
      this.checkpoints.add(this.present, true);
    }
    return yield* this.run(this.present, step);
  }

  /** Stores a value at the present step. That starts a new future. */
  edit(place: Reference, value: Value): void {
    put(this.present, place, value);
    this.edits.push({ step: this.present.step, place, value });
    this.branch();
  }

  /** Starts a new future at the present step: all that is known of later steps is dropped, and they print again. */
  branch(): void {
    const { step } = this.present;
    this.edits = this.edits.filter((edit) => edit.step <= step);
    this.furthest = step;
    this.future++;
    if (!this.recording) return;
    this.checkpoints.dropFrom(step);
    this.checkpoints.add(this.present);
  }

  /** Lets `run` move a state, no further than `stop`, and then applies the edits that it has arrived at. */
  private withEdits<T>(state: State, run: (io: RunIo, stop: number) => T): T {
    const { step } = state;
    const isPresent = state === this.present;
    const isNew = isPresent && step >= this.furthest;
    const nextEdit = firstIndexWhere(this.edits, (edit) => edit.step > step);
    const stop = Math.min(
      step + this.stride,
      this.edits.at(nextEdit)?.step ?? Infinity,
      isPresent && !isNew ? this.furthest : Infinity,
    );
    const result = run(isNew ? this.io : this.muted, stop);
    for (let at = nextEdit; this.edits.at(at)?.step === state.step; at++)
      put(state, this.edits[at].place, this.edits[at].value);
    if (isNew) this.record();
    return result;
  }

  private record(): void {
    const { present, checkpoints } = this;
    this.furthest = present.step;
    if (!this.recording) return;
    if (isSlow(present)) this.slowStretches++;
    const since = present.step - checkpoints.lastStep;
    if (since === 0 || since + this.slowStretches * SLOW_STRETCH < checkpoints.spacingFor(present)) return;
    this.slowStretches = 0;
    checkpoints.add(present);
  }
}
