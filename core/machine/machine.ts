import { effort } from '../syntax/effort';
import { Fault } from '../syntax/fault';
import type { Value } from '../syntax/value';
import type { Action } from './action';
import { actionFor } from './actions';
import { fusedUnit, type Unit } from './fusion';
import type { Instruction } from './instruction';
import type { Program } from './program';
import type { State } from './state';
import { AwaitingInput, print, type World } from './world';

/** Why a run returned. After a `Fault`, or `input`, the state is the one before the rewrite that could not be made. */
export type Outcome = 'budget' | 'breakpoint' | 'end' | 'input' | Fault;

/** Called before a rewrite. True stops the run there. */
export type Test = (state: State) => boolean;

/** Says which instructions are watched, and how. It must always answer alike. */
export type Probe = (instruction: Instruction) => Test | undefined;

interface Station extends Unit {
  readonly test: Test | undefined;
}

/** No budget covers the end's cost, which spares the run loop a check of its own. */
const MAX_BUDGET = 2 ** 29;
const END: Station = { run: (state) => state.pc, cost: MAX_BUDGET + 1, test: undefined };

/** How often an instruction is run on its own before it is worth generating code for. */
const HOT = 40;

const UNWATCHED: Probe = () => undefined;

/** Runs states of one program. It holds no state itself, only closures that it builds as they are first needed. */
export class Machine {
  private readonly singles: (Action | undefined)[];
  private readonly stations = new WeakMap<Probe, (Station | undefined)[]>();

  private readonly heat: Uint8Array;

  constructor(
    readonly program: Program,
    eager = false,
  ) {
    this.singles = this.table();
    this.heat = new Uint8Array(program.end).fill(eager ? HOT : 0);
  }

  /**
   * Makes rewrites until `state.step` is `limit`, testing each step before that one. It returns `budget` early
   * after a rewrite that was slow.
   */
  run(state: State, world: World, limit: number, probe: Probe = UNWATCHED): Outcome {
    effort.heavy = false;
    try {
      if (this.loop(state, world, Math.min(limit, state.step + MAX_BUDGET), probe)) return 'breakpoint';
    } catch (thrown) {
      if (!(thrown instanceof Fault || thrown instanceof AwaitingInput)) throw thrown;
      return this.findFailure(state, world);
    }
    if (state.pc !== this.program.end) return 'budget';
    this.finish(state, world);
    return 'end';
  }

  private loop(state: State, world: World, limit: number, probe: Probe): boolean {
    let stations = this.stations.get(probe);
    if (!stations) this.stations.set(probe, (stations = this.table()));
    while (state.step < limit && !effort.heavy) {
      const station = stations[state.pc] ?? this.station(stations, state.pc, probe);
      if (station.test !== undefined && station.test(state)) return true;
      const after = state.step + station.cost;
      if (after <= limit) {
        state.pc = station.run(state, world);
        state.step = after;
      } else if (station === END) break;
      else this.rewrite(state, world);
    }
    return false;
  }

  private rewrite(state: State, world: World): void {
    state.pc = this.single(this.program.instructions[state.pc])(state, world);
    state.step++;
  }

  private single(instruction: Instruction): Action {
    const action = this.singles[instruction.index] ?? actionFor(this.program, instruction);
    // What runs only once is not worth keeping, in a file of a million statements.
    if (this.heat[instruction.index] > 1) this.singles[instruction.index] = action;
    return action;
  }

  /** A fused run that throws has stopped short of its failing rewrite. Single rewrites then lead up to that. */
  private findFailure(state: State, world: World): Outcome {
    try {
      for (;;) this.rewrite(state, world);
    } catch (thrown) {
      if (thrown instanceof Fault) return thrown;
      if (thrown instanceof AwaitingInput) return 'input';
      throw thrown;
    }
  }

  private table<T>(): (T | undefined)[] {
    return new Array<T | undefined>(this.program.end + 1).fill(undefined);
  }

  private station(stations: (Station | undefined)[], pc: number, probe: Probe): Station {
    const instruction = this.program.at(pc);
    if (!instruction) return END;
    const test = probe(instruction);
    if (this.heat[pc] < HOT) {
      this.heat[pc]++;
      return { run: this.single(instruction), cost: 1, test };
    }
    const fused = fusedUnit(this.program, instruction, (later) => probe(later) !== undefined);
    return (stations[pc] = { run: fused?.run ?? this.single(instruction), cost: fused?.cost ?? 1, test });
  }

  /** A program that is one expression prints its value on arriving at the end. */
  private finish(state: State, world: World): void {
    if (state.finished) return;
    state.finished = true;
    const { entry, language } = this.program;
    const last = entry.body.statements.at(-1);
    if (last?.kind !== 'result') return;
    const value = last.value.kind === 'literal' ? last.value.value : (state.stack[--state.height] as Value);
    print(state, world, `${language.print(value, last.value.type)}\n`);
  }
}
