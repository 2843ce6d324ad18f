// The lines in which an interpreter tells what it is doing, amid a program's output.
import type { Ask } from '../answer';
import { Manners } from '../complaints';
import { MARK_NAMES } from '../judge';
import { escaped, filledLines, LONGEST_MODEL } from '../lines';
import type { Suite } from '../suites/sample';
import { NUMBER, placesOf } from './numbers';
import { type Computation, type Probes, SPARE_EXPRESSIONS } from './probes';

/** All the names in the probes look like this. */
const PROBE_NAME = /\bq[a-z]\b/i;

const HOLE = new RegExp(`(${PROBE_NAME.source}|${NUMBER})`, 'i');

const MOST_LINES = 100;

/** How a line starts, given a pattern for the program's names. */
export type Trace = (name: string) => string;

/** Goes up to the end of its first words. A line without words is kept up to its last value. */
function traceOf(line: string): Trace | undefined {
  const parts = line.trim().slice(0, LONGEST_MODEL).split(HOLE);
  const worded = parts.findIndex((part, at) => at % 2 === 0 && /\p{L}{2}/u.test(part));
  const kept = worded < 0 ? parts.slice(0, -2) : parts.slice(0, worded + 1);
  if (kept.every((part, at) => at % 2 === 1 || part.trim() === '')) return undefined;
  // Output that ends no line may stand before it. That cannot be told from a number of its own.
  const start = kept[0] === '' && !PROBE_NAME.test(kept[1]) ? '^[ \\t]*' : '';
  return (name) =>
    start + kept.map((part, at) => (at % 2 === 0 ? escaped(part) : PROBE_NAME.test(part) ? name : NUMBER)).join('');
}

export function withoutTraces(text: string, traces: readonly Trace[], program: string): string {
  if (traces.length === 0) return text;
  const name = `(?:${[...new Set(program.match(/[A-Za-z]\w*/g))].join('|')})(?:\\[\\w*\\])?`;
  const starts = new Set(traces.map((trace) => trace(name)));
  return text.replace(new RegExp(`(?:${[...starts].join('|')}).*\\n`, 'gm'), '');
}

/** The program's own line has the value's name where the language prints that, and else the least before the value. */
function echoLines(text: string, value: number, label?: RegExp): string[] {
  const lines = filledLines(text).filter((line) => placesOf(value, line).length > 0);
  if (label && lines.some((line) => label.test(line))) return lines.filter((line) => !label.test(line));
  const lead = (line: string): number => placesOf(value, line.trim())[0].start;
  const own = lines.toSorted((a, b) => lead(a) - lead(b) || a.length - b.length).at(0);
  return lines.filter((line) => line !== own);
}

/** The lines in which it tells of a value that it also prints. */
export function echoesIn({ simple: [first], long }: Probes, labelled: boolean): Trace[] {
  const label = labelled ? PROBE_NAME : undefined;
  const echoes = echoLines(first.answer.text, first.value, label);
  // The first of all may stand behind a prompt, and a later one behind output that ends no line.
  if (long && echoes.length > 0)
    for (const line of echoLines(long.answer.text, long.values[1], label))
      if (!PROBE_NAME.test(line)) echoes.push(line.slice(placesOf(long.values[0], line).at(-1)?.end));
  return echoes.slice(0, MOST_LINES).flatMap((line) => traceOf(line) ?? []);
}

/** Whatever it prints between the marks around a program that prints nothing is its own. */
export async function learnTraces(suite: Suite, compute: Computation, ask: Ask): Promise<Trace[]> {
  const [opening, closing] = [MARK_NAMES.opening, MARK_NAMES.closing].map((name, at) => ({
    ...compute(SPARE_EXPRESSIONS[at]),
    name,
  }));
  const lines = new Set<string>();
  for (const silent of suite.silent ?? []) {
    const program = suite.opened?.(suite.closed?.(silent, closing) ?? silent, opening) ?? silent;
    const answer = await ask({ text: program, input: '' });
    const head = answer.text.slice(0, placesOf(closing.value, answer.text).at(0)?.start ?? 0);
    const amid = head
      .slice(placesOf(opening.value, head).at(-1)?.end ?? head.length)
      .split('\n')
      .slice(1, -1)
      .join('\n');
    const failed = new Manners().complaintIn({ text: amid, remarks: '', exitStatus: 0 }, program);
    if (!failed) for (const line of filledLines(amid).slice(0, MOST_LINES)) lines.add(line);
  }
  return [...lines].flatMap((line) => traceOf(line) ?? []);
}
