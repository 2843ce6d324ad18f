// The rows of the Rewrite view's trace table. They are replayed on a copy, so the present stays.
import { placeId } from '../../debugger';
import { innermost, passesOf, within } from '../../machine/inspection/activations';
import { inspect } from '../../machine/inspection/memory';
import { isStuck } from '../../machine/inspection/rewrite';
import { beginsPass, type Instruction, isInside } from '../../machine/instructions/instruction';
import type { Program } from '../../machine/program';
import { ArrayValue, type Place, type Reference, type State } from '../../machine/state/state';
import { load, locate, storedSince } from '../../machine/state/storage';
import type { Grain } from '../../run';
import { printBrief, printHeading, printNode } from '../../syntax/printer';
import { shorten } from '../../syntax/text';
import { isParameter, type Node } from '../../syntax/tree';
import type { Value } from '../../syntax/value';
import type { Task, Timeline } from '../../timeline';
import type { Cell } from '../memory-diagram';
import { type Bounds, boundsAround, boundsBetween } from './bounds';
import { type Column, columnsAt } from './columns';
import { InnermostCalls } from './innermost-calls';

export interface TableCell extends Cell {
  readonly column: number;
  /** Set if the row has changed it: its value in the row before, if it had one there. */
  readonly was?: string;
}

export interface TableRow {
  /** The steps at which it begins and ends. */
  readonly from: number;
  readonly step: number;
  /** These four are of its last rewrite. */
  readonly line: number;
  readonly rule: string;
  readonly redex: string;
  readonly result: string;
  /** For a statement or a pass: which one it is. */
  readonly heading?: string;
  /** The variables at its end. Where a function is under way more than once, those of its innermost call. */
  readonly cells: readonly TableCell[];
}

export interface TablePart extends Omit<Bounds, 'steps'> {
  /** What the cells of each are called. That is the variable's name, unless two have the same. */
  readonly columns: readonly string[];
  /** For each column, its variable and, where there are several, its function. */
  readonly headings: readonly { readonly name: string; readonly owner?: string }[];
  /** How many variables have no column. */
  readonly omitted: number;
  readonly rows: readonly TableRow[];
}

type Stretch = { readonly around: number } | { readonly from: number; readonly to: number };

const ROWS_EACH_WAY = 60;
const MOST_STEPS = 20_000;
const LONGEST_TEXT = 40;

function namesOf(columns: readonly Column[]): string[] {
  const isShared = (name: string): boolean => columns.filter(({ variable }) => variable.name === name).length > 1;
  return columns.map(({ routine, variable: { name } }) => (isShared(name) ? `${name} in ${routine.name?.text}` : name));
}

/** To name a place takes a look at all the variables of its function, so a column keeps its latest. */
const latestIds = new WeakMap<Column, Place & { readonly id: string }>();

function idOf({ serial, variable, index }: Place, column: Column, program: Program): string {
  const latest = latestIds.get(column);
  if (latest?.serial === serial && latest.variable === variable && latest.index === index) return latest.id;
  const id = placeId({ serial, variable, index }, program);
  latestIds.set(column, { serial, variable, index, id });
  return id;
}

function cellFor(
  held: Value | ArrayValue,
  place: Reference,
  column: Column,
  program: Program,
): Pick<Cell, 'value' | 'place'> {
  const show = (value: Value | ArrayValue): string => inspect(value, place.variable.type, program.language);
  const text = show(held);
  if (!(held instanceof ArrayValue)) return { value: shorten(text, LONGEST_TEXT), place: idOf(place, column, program) };
  if (text.length <= LONGEST_TEXT) return { value: text };
  // The start of a long array would hide all later changes.
  const { lastStored, elements, low } = held;
  return { value: shorten(`[${lastStored}] = ${show(elements[lastStored - low])}`, LONGEST_TEXT) };
}

/** `earlier` are the cells at step `from`. */
function cellsAt(
  state: State,
  from: number,
  earlier: readonly TableCell[],
  columns: readonly Column[],
  program: Program,
  innermostCalls: InnermostCalls,
): TableCell[] {
  const calls = innermostCalls.at(state);
  const names = namesOf(columns);
  return columns.flatMap(({ routine, variable }, column) => {
    const call = calls.get(routine);
    const reference = call && within(state, call, () => locate(state, variable));
    const held = reference && load(state, reference);
    if (!call || !reference || held === undefined) return [];
    const { value, place } = cellFor(held, reference, columns[column], program);
    const was = earlier.find((cell) => cell.column === column && place !== undefined && cell.place === place)?.value;
    const given = isParameter(variable) && reference.serial === call.serial && call.began > from;
    const changed = given || storedSince(state, reference, from) || (was !== undefined && was !== value);
    return { column, name: names[column], value, changed, place, was: changed ? was : undefined };
  });
}

function statementOf({ site }: Instruction): Node {
  while (site.parent && site.parent.node.kind !== 'sequence') site = site.parent;
  return site.node;
}

/** Call this at a row's first step, and what it gives at its last. */
function passHeading(program: Program, state: State): () => string {
  const { depth } = state;
  const first = program.instructions[state.pc];
  const pass = beginsPass(first) ? passesOf(state, innermost(program, state)).at(0) : undefined;
  if (!pass) return () => `from line ${program.source.position(first.token.start).line}`;
  return () => {
    const next = program.at(state.pc);
    const stays = state.depth > depth || (next && state.depth === depth && isInside(next, pass.loop));
    return `${printHeading(pass.loop.node, program.language)} · pass ${pass.number}${stays ? '' : ', and what follows'}`;
  };
}

function* rowsOf(
  timeline: Timeline,
  grain: Grain,
  steps: readonly number[],
  columns: readonly Column[],
): Task<TableRow[]> {
  const { program } = timeline;
  const { language, source } = program;
  const state = yield* timeline.stateAt(steps[0]);
  const rows: TableRow[] = [];
  const calls = new InnermostCalls(
    program,
    columns.map(({ routine }) => routine),
  );
  let cells = cellsAt(state, state.step, [], columns, program, calls);
  for (const step of steps.slice(1)) {
    const from = state.step;
    const pass = grain === 'pass' ? passHeading(program, state) : undefined;
    yield* timeline.run(state, step - 1);
    const rewrite = timeline.rewrite(state);
    // Only if the future has changed meanwhile, and then the answer is not wanted.
    if (!rewrite || isStuck(rewrite)) break;
    const { instruction, rule, redex, result } = rewrite;
    cells = cellsAt(state, from, cells, columns, program, calls);
    rows.push({
      from,
      step,
      line: source.position(instruction.token.start).line,
      rule: rule.name,
      redex: printBrief(redex, language, LONGEST_TEXT),
      result: printNode(result, language, { layout: 'heading', limit: LONGEST_TEXT }),
      heading: grain === 'statement' ? printBrief(statementOf(instruction), language, LONGEST_TEXT) : pass?.(),
      cells,
    });
    yield step;
  }
  return rows;
}

export function* tablePart(timeline: Timeline, grain: Grain, stretch: Stretch): Task<TablePart> {
  const { steps, ...bounds } = yield* 'around' in stretch
    ? boundsAround(timeline, grain, stretch.around, ROWS_EACH_WAY)
    : boundsBetween(timeline, grain, stretch.from, Math.min(stretch.to, stretch.from + MOST_STEPS));
  const here = 'around' in stretch ? stretch.around : stretch.from;
  const { columns, omitted } = yield* columnsAt(timeline, here, steps[0], steps[steps.length - 1]);
  const several = timeline.program.tree.routines.length > 1;
  return {
    ...bounds,
    columns: namesOf(columns),
    headings: columns.map(({ routine, variable }) => ({
      name: variable.name,
      owner: several ? routine.name?.text : undefined,
    })),
    omitted,
    rows: yield* rowsOf(timeline, grain, steps, columns),
  };
}
