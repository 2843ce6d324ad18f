// Which variables get a column in the table.
import { activations, innermost } from '../../machine/inspection/activations';
import { bindingsOf } from '../../machine/inspection/memory';
import { accessesOf } from '../../machine/instructions/blueprint';
import type { Probe } from '../../machine/probe';
import type { Program } from '../../machine/program';
import type { State } from '../../machine/state/state';
import type { Routine } from '../../syntax/tree';
import type { Variable } from '../../syntax/value';
import type { Task, Timeline } from '../../timeline';

export interface Column {
  readonly routine: Routine;
  readonly variable: Variable;
}

const MOST_COLUMNS = 12;
/** In steps, each way. */
const NEAR = 2000;

/** The variables that are read or written in the stretch, under whatever name. Those nearest to `step` come first. */
function* usedNear(timeline: Timeline, step: number, from: number, to: number): Task<Variable[]> {
  const distances = new Map<Variable, number>();
  const probe: Probe = (instruction) => {
    const accesses = accessesOf(instruction, timeline.program);
    if (accesses.length === 0) return undefined;
    return (state) => {
      const distance = Math.abs(state.step - step);
      for (const variable of accesses.flatMap(({ name, find }) => [name.variable, find(state)?.variable]))
        if (variable && distance < (distances.get(variable) ?? Infinity)) distances.set(variable, distance);
      return false;
    };
  };
  yield* timeline.run(yield* timeline.stateAt(Math.max(from, step - NEAR)), Math.min(to, step + NEAR), probe);
  return [...distances].sort(([, a], [, b]) => a - b).map(([variable]) => variable);
}

/** What the callers have stored into, the latest first. */
function callersVariables(program: Program, state: State): Variable[] {
  const callers = new Map([...activations(program, state)].slice(1).map((caller) => [caller.routine, caller]));
  return [...callers.values()]
    .flatMap((caller) => bindingsOf(state, caller))
    .map(({ variable, place }) => ({ variable, stored: state.stamps[place.address] }))
    .filter(({ stored }) => stored > 0)
    .sort((a, b) => b.stored - a.stored)
    .map(({ variable }) => variable);
}

/** A constant never changes, and an array behind a `var` parameter has its owner's column. */
const deservesColumn = ({ role, array }: Variable): boolean => role !== 'constant' && !(role === 'reference' && array);

/** The variables that matter at `step`, in the rows from `from` to `to`; and how many others there are. */
export function* columnsAt(
  timeline: Timeline,
  step: number,
  from: number,
  to: number,
): Task<{ columns: Column[]; omitted: number }> {
  const { program } = timeline;
  const used = yield* usedNear(timeline, step, from, to);
  const state = yield* timeline.stateAt(step);
  const candidates = [...new Set([...used, ...callersVariables(program, state)])];
  const wanted = candidates.filter(deservesColumn);
  const chosen = wanted.slice(0, MOST_COLUMNS).sort((a, b) => a.slot - b.slot);
  const running = innermost(program, state).routine;
  // A wide table scrolls, so the running function comes first.
  const routines = new Set([running, program.entry, ...program.tree.routines]);
  const columns = [...routines].flatMap((routine) =>
    chosen
      .filter((variable) => routine.variables[variable.slot] === variable)
      .map((variable) => ({ routine, variable })),
  );
  return { columns, omitted: new Set([...wanted, ...running.variables.filter(deservesColumn)]).size - chosen.length };
}
