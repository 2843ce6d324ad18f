// Starting a run, and saying how it came out.
import { outermost } from '../machine/frames';
import type { Outcome } from '../machine/machine';
import { inspectWhole } from '../machine/memory';
import type { Program } from '../machine/program';
import { Input } from '../machine/run-io';
import { type Diagnostic, error } from '../syntax/diagnostic';
import { attempt, Fault } from '../syntax/fault';
import { variableNamed } from '../syntax/scope';
import { pointAt, type Span } from '../syntax/source';
import { counted, quoted } from '../syntax/text';
import { endlessLoop, isProof, type Proof } from '../timeline/prover';
import { Timeline, type TimelineOptions } from '../timeline/timeline';
import { applyEdit, parseEdit } from './expressions';

export interface RunSettings {
  readonly input?: string;
  readonly seed: number;
  readonly arguments?: readonly string[];
  /** Names and values, as text: edits at step 0. */
  readonly memory?: readonly (readonly [string, string])[];
}

export type Status = 'finished' | 'rejected' | 'failed' | 'limit';

export const EXIT_STATUS: Readonly<Record<Status, number>> = { finished: 0, rejected: 1, failed: 1, limit: 3 };

export interface Verdict {
  readonly status: Status;
  readonly diagnostic?: Diagnostic;
}

function preset(timeline: Timeline, name: string, value: string): void {
  const { program } = timeline;
  const assign = (text: string): unknown =>
    attempt(() => applyEdit(parseEdit(program, name, text, program.entry), timeline, outermost(program)));
  const fault = assign(value);
  if (!(fault instanceof Fault)) return;
  // A shell takes the quotes off a string, so words that mean nothing else are tried as one.
  const spelt = inspectWhole(value, variableNamed(program.entry, name)?.type, program.language);
  if (/^[\d"'+(-]/.test(value) || assign(spelt) instanceof Fault) {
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

/** The token of the coming rewrite. */
export const presentSpan = ({ program, present }: Timeline): Span =>
  program.at(present.pc)?.token ?? pointAt(program.entry.end);

export const diagnosticAtPresent = ({ code, message, hint }: Fault, timeline: Timeline): Diagnostic =>
  error(code, presentSpan(timeline), message, hint);

export const limitVerdict = (fault: Fault, timeline: Timeline): Verdict => ({
  status: 'limit',
  diagnostic: diagnosticAtPresent(fault, timeline),
});

/** For a run whose only budget is a limit on its steps. */
export function verdictOn(outcome: Exclude<Outcome, 'input'> | Proof, timeline: Timeline): Verdict {
  if (outcome === 'end') return { status: 'finished' };
  if (isProof(outcome)) return { status: 'limit', diagnostic: endlessLoop(outcome, timeline) };
  if (outcome instanceof Fault) return { status: 'failed', diagnostic: diagnosticAtPresent(outcome, timeline) };
  const message = `The run was stopped at its limit of ${counted(timeline.present.step, 'step')}.`;
  return limitVerdict(
    new Fault('step-limit', message, 'Raise the limit, or look for a loop that does not end.'),
    timeline,
  );
}
