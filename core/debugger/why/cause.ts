import { resolve } from '../../machine/inspection/activations';
import { explain, factsOf } from '../../machine/inspection/explanation';
import { inspect, printShort } from '../../machine/inspection/memory';
import { isStuck } from '../../machine/inspection/rewrite';
import { accessesOf } from '../../machine/instructions/blueprint';
import type { Instruction } from '../../machine/instructions/instruction';
import type { Site } from '../../machine/instructions/layout';
import { ArrayValue, type Place, type Reference, type State } from '../../machine/state/state';
import { load, locate, placeName, variableOf } from '../../machine/state/storage';
import { Fault } from '../../syntax/fault';
import { BRIEF, BY_TREE_ALONE, printBrief, printHeading } from '../../syntax/printer';
import { grouped, listed } from '../../syntax/text';
import { isParameter, type Name, type Node } from '../../syntax/tree';
import type { Task, Timeline } from '../../timeline';
import { placeId } from '../places';
import { stateAtGuard } from './guard';
import { editsOf, ownerOf, storedAt } from './writes';

/** A value in a place. `step` is the first at which it was there. */
export interface Held {
  readonly name: string;
  readonly place: string;
  /** As the program would print it. */
  readonly value: string;
  /** As the debugger shows it everywhere: exactly, and so that it can be typed back. */
  readonly shown: string;
  readonly step: number;
}

/** The test that let a statement run. */
export interface Guard {
  /** The first step after it. */
  readonly step: number;
  readonly line: number;
  readonly column: number;
  /** The values that went into it. */
  readonly inputs: readonly Held[];
  /** What they were, in words that can follow "because". */
  readonly because: string;
}

/** The answer to `unroll/why`. */
export interface Cause extends Held {
  /** Those of the rewrite that stored the value, or of its declaration. Null for an edit. */
  readonly line: number | null;
  readonly column: number | null;
  /** What stored the value, in a few words. */
  readonly origin: string;
  /** Set if that is a statement: the same with its author's parentheses. */
  readonly written?: string;
  /** The step at which to see that: the one before the storing rewrite, if there is one. */
  readonly seenAt: number;
  readonly guard: Guard | null;
  /** The sentences of rewrites on the way that did what is often not meant. */
  readonly notes: readonly string[];
  readonly inputs: readonly Held[];
}

const MOST_INPUTS = 100;

function* held(name: string, place: Reference, state: State, timeline: Timeline): Task<Held> {
  const { program } = timeline;
  const value = load(state, place);
  if (value === undefined)
    throw new Fault(
      'unassigned-variable',
      `${name} has no value at step ${grouped(state.step)}.`,
      'Nothing has been stored in it yet.',
    );
  if (value instanceof ArrayValue)
    throw new Fault(
      'whole-array',
      `${name} is a whole array.`,
      `Ask about one element, such as ${name}[${value.low}].`,
    );
  const step = yield* storedAt(place, state, timeline);
  return {
    name,
    place: placeId(place, program),
    value: printShort(value, place.variable.type, program.language),
    shown: inspect(value, place.variable.type, program.language),
    step,
  };
}

function liesIn(site: Site, sources: readonly Node[]): boolean {
  for (let at: Site | undefined = site; at; at = at.parent) if (sources.includes(at.node)) return true;
  return false;
}

/** Replays the evaluation that ends in the rewrite at `step`, and gathers what went into the given expressions. */
function* gather(
  last: Instruction,
  step: number,
  sources: readonly Node[],
  timeline: Timeline,
): Task<Pick<Cause, 'inputs' | 'notes'>> {
  const { program } = timeline;
  const inputs = new Map<string, Held>();
  const notes: string[] = [];
  // A short-circuit makes the evaluation shorter than its instructions, so this may start in an earlier statement.
  const state = yield* timeline.stateAt(Math.max(0, step - (last.index - last.first)));
  while (state.step < step) {
    const instruction = program.instructions[state.pc];
    if (instruction.index === last.first) {
      inputs.clear();
      notes.length = 0;
    }
    const counts = liesIn(instruction.site, sources) && inputs.size < MOST_INPUTS;
    const read = counts ? accessesOf(instruction, program).find(({ kind }) => kind === 'read') : undefined;
    const place = read?.find(state);
    if (read && place) {
      const variable = variableOf(read.name);
      const input = yield* held(placeName({ variable, index: variable.array && place.index }), place, state, timeline);
      inputs.set(`${input.place} ${input.step}`, input);
    }
    const rewrite = timeline.rewrite(state);
    if (counts && rewrite && !isStuck(rewrite) && rewrite.rule.surprises?.(factsOf(rewrite, program)))
      notes.push(explain(rewrite, program));
    yield state.step;
  }
  return { inputs: [...inputs.values()], notes };
}

/** `before` is the state before the storing rewrite. */
function* guardOf(before: State, timeline: Timeline): Task<Guard | null> {
  const { program } = timeline;
  const state = yield* stateAtGuard(before, timeline);
  if (!state) return null;
  const test = program.instructions[state.pc];
  const inputs = [...(yield* gather(test, state.step, test.operands, timeline)).inputs];
  const made = timeline.rewrite(state);
  // A counted loop decides by the count that it stores.
  if (made && !isStuck(made) && made.change)
    inputs.unshift(yield* held(made.change.name, made.change.place, state, timeline));
  const facts = inputs.map(({ name, shown }) => `${name} was ${shown}`);
  const because = listed(facts, 'and') || `of '${printHeading(test.node, program.language)}'`;
  return { step: state.step, ...program.source.position(test.token.start), inputs, because };
}

/** Why the place has the value that it has at the step. */
export function* why(place: Place, step: number, timeline: Timeline, name = placeName(place)): Task<Cause> {
  const { program } = timeline;
  const state = step === timeline.present.step ? timeline.present.copy() : yield* timeline.stateAt(step);
  const reference = resolve(program, state, place);
  if (!reference)
    throw new Fault(
      'unknown-place',
      `${name} does not exist at step ${grouped(state.step)}.`,
      'Its call is not running then.',
    );
  const value = yield* held(name, reference, state, timeline);
  const uncaused = { ...value, seenAt: value.step, guard: null, notes: [], inputs: [] };

  if (editsOf(reference, state, timeline).at(-1)?.step === value.step) {
    return {
      ...uncaused,
      line: null,
      column: null,
      origin: value.step === 0 ? 'set before the run' : 'edited in the debugger',
    };
  }
  const { variable } = reference;
  const fresh = value.step === ownerOf(reference, state, timeline).began;
  if (fresh && (value.step === 0 || !isParameter(variable))) {
    const position = program.source.position(variable.declaration?.start ?? 0);
    return { ...uncaused, ...position, origin: variable.role === 'constant' ? 'a constant' : 'its starting value' };
  }

  const before = yield* timeline.stateAt(value.step - 1);
  const instruction = program.instructions[before.pc];
  const { node, token } = instruction;
  const cause = {
    ...uncaused,
    ...program.source.position(token.start),
    origin: printBrief(node, program.language, BRIEF, BY_TREE_ALONE),
    written: printBrief(node, program.language),
    seenAt: before.step,
    guard: yield* guardOf(before, timeline),
  };
  if (fresh && node.kind === 'call' && variable.array) {
    const original = locate(before, variableOf(node.arguments[variable.slot].value as Name), reference.index);
    return { ...cause, inputs: [yield* held(placeName(original), original, before, timeline)] };
  }
  const sources = instruction.reduction.sources?.(node, instruction, variable) ?? [];
  return { ...cause, ...(yield* gather(instruction, before.step, sources, timeline)) };
}
