// Telling a crash from an exit status that an interpreter has chosen.
import type { Mishap } from '../../core/comparison';

/** Windows ends a process with the code of its exception. Those from the last on are `exit(-1)` and its like. */
const [FIRST_EXCEPTION, FIRST_NEGATIVE] = [0x80000000, 0xffff0000];

/** A script that started the interpreter passes its signal on as 128 and the signal's number. */
const PASSED_ON: Readonly<Partial<Record<number, string>>> = {
  132: 'SIGILL',
  134: 'SIGABRT',
  136: 'SIGFPE',
  139: 'SIGSEGV',
};

const crash = (how: string): Mishap => ({ kind: 'crash', explanation: `It crashed, with ${how}.` });

export function crashOf(status: number | null, signal: string | null): Mishap | undefined {
  if (status === null) return crash(`the signal ${signal}`);
  if (PASSED_ON[status]) return crash(`the status ${status}, which stands for ${PASSED_ON[status]}`);
  const isException = status >= FIRST_EXCEPTION && status < FIRST_NEGATIVE;
  return isException ? crash(`the status 0x${status.toString(16).toUpperCase()}`) : undefined;
}
