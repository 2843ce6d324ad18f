import { Fault } from '../syntax/fault';
import { firstIndexWhere } from '../syntax/source';
import { fuse, type Fused, type Fusion, type Segments, segmentsOf } from './compiler';
import { printResult } from './constructs';
import { duringRecursion } from './faults';
import type { Action } from './instructions/action';
import { actionFor } from './instructions/blueprint';
import type { Probe, Test } from './probe';
import type { Program } from './program';
import { AwaitingInput, type RunIo } from './state/run-io';
import { isSlow } from './state/slow-step';
import type { State } from './state/state';

/** Why a run returned. After a `Fault`, or `input`, the state is the one before the rewrite that could not be made. */
export type Outcome = 'budget' | 'breakpoint' | 'end' | 'input' | Fault;

/** What the run loop does at one position, under one probe. */
interface Station {
  readonly test: Test | undefined;
  /** The fast path, if it can be entered here, and the least budget with which it gets anywhere. */
  readonly fused: Fused | undefined;
  readonly cost: number;
}

type Stations = (Station | undefined)[];

/** How often an instruction runs on its own before it is worth generating code for, which costs about as much. */
const HOT = 100;

/**
 * The most steps for one call of generated code. V8 optimises a function as a whole only when it is called often. With
 * few long calls it stays in code that was made for entering its loop midway, which is several times slower.
 */
const STINT = 2048;

/**
 * A call that enters its loop midway counts against the function, by the code that it skips. One with no budget counts
 * for it, by the code that it runs. It takes a few of those after each stint to lead out of the slow code.
 */
const EMPTY_CALLS = 3;

const UNWATCHED: Probe = () => undefined;

/** A table grows only as far as it is used, and without the holes that would make it slow to read. */
function put<T>(table: (T | undefined)[], at: number, item: T): void {
  while (table.length < at) table.push(undefined);
  table[at] = item;
}

/**
 * Goes on for as long as generated code can, and gives true if a test in it says to stop. A hot run then stays in
 * this small function, and the host need not spend time on optimising the run loop with all that it calls.
 */
function runFused(fused: Fused, state: State, io: RunIo, limit: number, stations: Stations): boolean {
  for (;;) {
    if (fused(state, io, Math.min(limit, state.step + STINT))) return true;
    const next = state.pc < stations.length ? stations[state.pc] : undefined;
    if (next?.fused === fused) for (let calls = 0; calls < EMPTY_CALLS; calls++) fused(state, io, state.step);
    if (next?.fused === undefined || next.test !== undefined || state.step + next.cost > limit || isSlow(state))
      return false;
    fused = next.fused;
  }
}

/** Runs states of one program. It holds no state itself, only code that it builds as that is first needed. */
export class Machine {
  private readonly actions: (Action | undefined)[] = [];
  private readonly stations = new WeakMap<Probe, Stations>();
  /** Segments in which nothing is tested are the same under every probe. */
  private readonly unwatched = new Map<number, Fusion | undefined>();
  private readonly heat: Uint8Array;
  private segments?: Segments;

  constructor(
    readonly program: Program,
    eager = false,
  ) {
    this.heat = new Uint8Array(program.end).fill(eager ? HOT : 0);
  }

  /**
   * Makes rewrites until `state.step` is `limit`, testing each step before that one. It returns `budget` early
   * after slow work on large values.
   */
  run(state: State, io: RunIo, limit: number, probe: Probe = UNWATCHED): Outcome {
    let stations = this.stations.get(probe);
    if (!stations) this.stations.set(probe, (stations = []));
    state.work = 0;
    try {
      if (this.loop(state, io, limit, stations, probe)) return 'breakpoint';
    } catch (thrown) {
      if (!(thrown instanceof Fault || thrown instanceof AwaitingInput)) throw thrown;
      return this.findFailure(state, io, limit);
    }
    if (state.pc !== this.program.end) return 'budget';
    this.finish(state, io);
    return 'end';
  }

  private loop(state: State, io: RunIo, limit: number, stations: Stations, probe: Probe): boolean {
    const { end } = this.program;
    while (state.step < limit && state.pc < end && !isSlow(state)) {
      const { test, fused, cost } = stations[state.pc] ?? this.station(stations, state, probe);
      if (test !== undefined && test(state)) return true;
      if (fused === undefined || state.step + cost > limit) this.rewrite(state, io);
      else if (runFused(fused, state, io, limit, stations)) return true;
    }
    return false;
  }

  private rewrite(state: State, io: RunIo): void {
    const { pc } = state;
    const action = this.actions[pc] ?? this.actionAt(pc);
    state.pc = action(state, io);
    state.step++;
  }

  private actionAt(pc: number): Action {
    const action = actionFor(this.program.instructions[pc], this.program);
    // What runs only once is not worth keeping, in a file of a million statements.
    if (this.heat[pc] > 1) put(this.actions, pc, action);
    return action;
  }

  /** The fast path stops short of a rewrite that fails. Single rewrites then lead up to it. */
  private findFailure(state: State, io: RunIo, limit: number): Outcome {
    const { end } = this.program;
    // No jump lies between, so it is never further away than the program is long.
    const furthest = Math.min(limit, state.step + end);
    try {
      while (state.step < furthest && state.pc < end) this.rewrite(state, io);
    } catch (thrown) {
      if (thrown instanceof AwaitingInput) return 'input';
      if (!(thrown instanceof Fault)) throw thrown;
      // With more calls under way than there are functions, one of them runs twice.
      const calls = state.depth + 1;
      return calls > this.program.tree.routines.length ? duringRecursion(thrown, calls) : thrown;
    }
    throw new Error('The fast path failed where single rewrites do not');
  }

  /** Once an instruction is hot, this fills in the stations of its whole segment. */
  private station(stations: Stations, state: State, probe: Probe): Station {
    const { program } = this;
    const { pc } = state;
    if (this.heat[pc] < HOT) {
      this.heat[pc]++;
      return { test: probe(program.instructions[pc]), fused: undefined, cost: 1 };
    }
    const segments = (this.segments ??= segmentsOf(program));
    const next = firstIndexWhere(segments.starts, (start) => start > pc);
    const [first, end] = [segments.starts[next - 1], segments.starts.at(next) ?? program.end];
    const tests = program.instructions.slice(first, end).map(probe);
    const watched = tests.some(Boolean);
    const fusion = (watched ? undefined : this.unwatched.get(first)) ?? fuse(program, segments, first, tests, state);
    if (!watched) this.unwatched.set(first, fusion);
    tests.forEach((test, at) => {
      const cost = fusion?.entries.get(first + at);
      put(stations, first + at, { test, fused: cost === undefined ? undefined : fusion?.run, cost: cost ?? 1 });
    });
    this.heat.fill(HOT, first, end);
    return stations[pc] as Station;
  }

  private finish(state: State, io: RunIo): void {
    if (state.finished) return;
    state.finished = true;
    const { result, language } = this.program;
    if (result) printResult(result, state, io, language);
  }
}
