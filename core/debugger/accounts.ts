// The console's answers to `:why` and `:history`.
import type { Reference } from '../machine/state';
import { ELLIPSIS, grouped } from '../syntax/text';
import type { Task } from '../timeline/task';
import type { Timeline } from '../timeline/timeline';
import { historyOf } from './history';
import { placeWithId } from './places';
import { type Cause, why } from './why';

const MOST_CAUSES = 16;

interface Link {
  readonly cause: Cause;
  readonly inputs: Link[];
}

const whereFrom = (step: number, line: number | null | undefined, origin: string): string =>
  `step ${grouped(step)}${line ? `, line ${line}` : ''}: ${origin}`;

function linesOf({ cause, inputs }: Link, indent: string): string[] {
  const { name, value, step, line, origin, notes } = cause;
  const unexplored = cause.inputs
    .slice(inputs.length)
    .map((input) => `${indent}  ${input.name} = ${input.value}  step ${grouped(input.step)} ${ELLIPSIS}`);
  return [
    `${indent}${name} = ${value}  ${whereFrom(step, line, origin)}`,
    ...notes.map((note) => `${indent}  ! ${note}`),
    ...inputs.flatMap((input) => linesOf(input, `${indent}  `)),
    ...unexplored,
  ];
}

/** The chain of causes, nearest first, as far as fits on a screen. */
export function* whyAccount(name: string, place: Reference, timeline: Timeline): Task<string> {
  const root: Link = { cause: yield* why(place, timeline.present.step, timeline, name), inputs: [] };
  const links = [root];
  for (const link of links) {
    for (const input of link.cause.inputs) {
      if (links.length >= MOST_CAUSES) break;
      const cause = yield* why(placeWithId(input.place, timeline.program), input.step, timeline, input.name);
      link.inputs.push({ cause, inputs: [] });
      links.push(link.inputs[link.inputs.length - 1]);
    }
  }
  return linesOf(root, '').join('\n');
}

export function* historyAccount(name: string, place: Reference, timeline: Timeline): Task<string> {
  const { entries, more } = yield* historyOf(place, timeline);
  if (entries.length === 0) return `${name} has had no value so far.`;
  const lines = entries.map(
    (entry) => `${entry.name} = ${entry.value}  ${whereFrom(entry.step, entry.line, entry.origin)}`,
  );
  const earlier = `${ELLIPSIS} for earlier values, :goto ${entries[0].step - 1} and ask again`;
  return [...(more ? [earlier] : []), ...lines].join('\n');
}
