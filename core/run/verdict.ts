// How a run came out.
import type { Outcome } from '../machine/machine';
import { type Diagnostic, error } from '../syntax/diagnostic';
import { Fault } from '../syntax/fault';
import { pointAt, type Span } from '../syntax/source';
import { counted } from '../syntax/text';
import { endlessLoop, isProof, type Proof, type Timeline } from '../timeline';

export type Status = 'finished' | 'rejected' | 'failed' | 'limit';

export const EXIT_STATUS: Readonly<Record<Status, number>> = { finished: 0, rejected: 1, failed: 1, limit: 3 };

export interface Verdict {
  readonly status: Status;
  readonly diagnostic?: Diagnostic;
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

const stoppedAt = (code: 'step-limit' | 'time-limit', limit: string): Fault =>
  new Fault(
    code,
    `The run was stopped at its limit of ${limit}.`,
    'Raise the limit, or look for a loop that does not end.',
  );

export const outOfTime = (seconds: number): Fault => stoppedAt('time-limit', `${seconds} s`);

/** For a run whose only budget is a limit on its steps. */
export function verdictOn(outcome: Exclude<Outcome, 'input'> | Proof, timeline: Timeline): Verdict {
  if (outcome === 'end') return { status: 'finished' };
  if (isProof(outcome)) return { status: 'limit', diagnostic: endlessLoop(outcome, timeline) };
  if (outcome instanceof Fault) return { status: 'failed', diagnostic: diagnosticAtPresent(outcome, timeline) };
  return limitVerdict(stoppedAt('step-limit', counted(timeline.present.step, 'step')), timeline);
}
