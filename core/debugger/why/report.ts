// The console's answers to `:why` and `:history`.
import type { Reference } from '../../machine/state/state';
import { ELLIPSIS, grouped } from '../../syntax/text';
import type { Task, Timeline } from '../../timeline';
import { placeWithId } from '../places';
import { type Cause, type Held, why } from './cause';
import { causeText, guardText } from './cause-text';
import { historyOf } from './history';

const MOST_CAUSES = 16;

interface Link {
  readonly cause: Cause;
  readonly inputs: Link[];
  /** The causes of what went into its guard. */
  readonly tested: Link[];
}

function linesOf({ cause, inputs, tested }: Link, indent: string): string[] {
  const { name, shown, notes, guard } = cause;
  const unexplored = cause.inputs
    .slice(inputs.length)
    .map((input) => `${indent}  ${input.name} = ${input.shown}  step ${grouped(input.step)} ${ELLIPSIS}`);
  return [
    `${indent}${name} = ${shown}  ${causeText(cause)}`,
    ...notes.map((note) => `${indent}  ! ${note}`),
    ...(guard ? [`${indent}  ? ${guardText(cause, guard)}`] : []),
    ...tested.flatMap((input) => linesOf(input, `${indent}    `)),
    ...inputs.flatMap((input) => linesOf(input, `${indent}  `)),
    ...unexplored,
  ];
}

/** The chain of causes, nearest first, as far as fits on a screen. */
export function* whyAccount(name: string, place: Reference, timeline: Timeline): Task<string> {
  const links: Link[] = [];
  function* explore(values: readonly Held[], into: Link[]): Task<void> {
    for (const input of values.slice(0, MOST_CAUSES - links.length)) {
      const cause = yield* why(placeWithId(input.place, timeline.program), input.step, timeline, input.name);
      into.push({ cause, inputs: [], tested: [] });
      links.push(into[into.length - 1]);
    }
  }
  links.push({ cause: yield* why(place, timeline.present.step, timeline, name), inputs: [], tested: [] });
  for (const { cause, inputs, tested } of links) {
    // Where no value went into it, the test is all that explains it.
    if (cause.inputs.length > 0) yield* explore(cause.inputs, inputs);
    else yield* explore(cause.guard?.inputs ?? [], tested);
  }
  return linesOf(links[0], '').join('\n');
}

export function* historyAccount(name: string, place: Reference, timeline: Timeline): Task<string> {
  const { entries, more } = yield* historyOf(place, timeline);
  if (entries.length === 0) return `${name} has had no value so far.`;
  const lines = entries.map((entry) => `${entry.name} = ${entry.value}  ${causeText(entry)}`);
  const earlier = `${ELLIPSIS} for earlier values, :goto ${entries[0].step - 1} and ask again`;
  return [...(more ? [earlier] : []), ...lines].join('\n');
}
