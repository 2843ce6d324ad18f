// The rows of the Rewrite view's trace table.
import { placeId } from '../debugger';
import { innermost } from '../machine/inspection/activations';
import { bindingsOf, inspect } from '../machine/inspection/memory';
import { isStuck } from '../machine/inspection/rewrite';
import type { Program } from '../machine/program';
import { ArrayValue } from '../machine/state/state';
import { type Grain, RowBuilder } from '../run';
import { printBrief, printNode } from '../syntax/printer';
import { shorten } from '../syntax/text';
import type { Task, Timeline } from '../timeline';
import type { Cell } from './step-view';

export interface TableRow {
  readonly step: number;
  readonly line: number;
  readonly rule: string;
  readonly redex: string;
  readonly result: string;
  /** The variables of the call that is running after the step. */
  readonly cells: readonly Cell[];
}

export interface TablePart {
  readonly columns: readonly string[];
  readonly rows: readonly TableRow[];
  /** Whether the run goes on past the last step that was asked for. */
  readonly more: boolean;
}

const MOST_COLUMNS = 30;
const MOST_STEPS = 20_000;

function columnsOf({ tree, entry }: Program): string[] {
  const variables = [entry, ...tree.routines].flatMap((routine) => routine.variables.slice(0, MOST_COLUMNS));
  return [...new Set(variables.filter(({ role }) => role !== 'constant').map(({ name }) => name))].slice(
    0,
    MOST_COLUMNS,
  );
}

/** The rows that end after step `from`, up to step `to`. They are replayed on a copy, so the present stays. */
export function* tablePart(timeline: Timeline, grain: Grain, from: number, to: number): Task<TablePart> {
  const { program } = timeline;
  const { language } = program;
  const columns = columnsOf(program);
  const builder = new RowBuilder(program, grain);
  const rows: TableRow[] = [];
  const state = yield* timeline.stateAt(from);
  while (state.step < Math.min(to, from + MOST_STEPS)) {
    const rewrite = timeline.rewrite(state);
    if (!rewrite || isStuck(rewrite)) return { columns, rows, more: false };
    const row = builder.add(rewrite, state);
    yield state.step;
    if (!row) continue;
    const written = new Set([...row.changes.values()].map(({ place }) => `${place.serial} ${place.address}`));
    const cells = bindingsOf(state, innermost(program, state))
      .filter(({ variable }) => columns.includes(variable.name))
      .map(({ variable: { name, type }, place, value }) => ({
        name,
        value: shorten(inspect(value, type, language), 40),
        changed: written.has(`${place.serial} ${place.address}`),
        place: value instanceof ArrayValue ? undefined : placeId(place, program),
      }));
    const { line } = program.source.position(rewrite.instruction.token.start);
    const result = printNode(rewrite.result, language, { layout: 'heading', limit: 40 });
    rows.push({
      step: state.step,
      line,
      rule: rewrite.rule.name,
      redex: printBrief(rewrite.redex, language, 40),
      result,
      cells,
    });
  }
  return { columns, rows, more: state.pc !== program.end };
}
