// Starting a run from its settings.
import { outermost } from '../machine/inspection/activations';
import { inspectWhole } from '../machine/inspection/memory';
import type { Program } from '../machine/program';
import { Input } from '../machine/state/run-io';
import { attempt, Fault } from '../syntax/fault';
import { variableNamed } from '../syntax/scope';
import { quoted } from '../syntax/text';
import { Timeline, type TimelineOptions } from '../timeline';
import { applyEdit, parseEdit } from './expressions';

export interface RunSettings {
  readonly input?: string;
  readonly seed: number;
  readonly arguments?: readonly string[];
  /** Names and values, as text: edits at step 0. */
  readonly memory?: readonly (readonly [string, string])[];
}

/** A value that begins with a digit, a sign, a quote or a parenthesis is never taken for plain text. */
const MEANT_AS_EXPRESSION = /^[\d"'+(-]/;

function preset(timeline: Timeline, name: string, value: string): void {
  const { program } = timeline;
  const assign = (text: string): unknown =>
    attempt(() => applyEdit(parseEdit(program, name, text, program.entry), timeline, outermost(program)));
  const fault = assign(value);
  if (!(fault instanceof Fault)) return;
  // A shell takes the quotes off a string, so words that mean nothing else are tried as one.
  const asString = inspectWhole(value, variableNamed(program.entry, name)?.type, program.language);
  if (MEANT_AS_EXPRESSION.test(value) || assign(asString) instanceof Fault) {
    throw new Fault('bad-setting', `Cannot set ${quoted(name)} to ${quoted(value)}: ${fault.message}`, fault.hint);
  }
}

/** Throws a `Fault` for a setting that the program cannot take. */
export function startRun(
  program: Program,
  settings: RunSettings,
  print: (text: string) => void,
  options?: TimelineOptions,
): Timeline {
  const input = new Input(program.language.reading?.word);
  // A program that carries its own data takes no other input.
  const { data } = program.tree;
  input.add(data ?? settings.input ?? '');
  input.closed = data !== undefined;
  const timeline = new Timeline(
    program,
    { input, seed: settings.seed, arguments: settings.arguments ?? [], print },
    options,
  );
  for (const [name, value] of settings.memory ?? []) preset(timeline, name, value);
  return timeline;
}
