import type { ProblemCode } from './problem-codes';

/** Something that cannot be done, worded for the user: a run-time error, a refused edit, an unreadable file. */
export class Fault extends Error {
  constructor(
    readonly code: ProblemCode,
    message: string,
    readonly hint = '',
  ) {
    super(message);
  }
}

/** The message and its hint, for places that show only one text. */
export const withHint = ({ message, hint }: { message: string; hint: string }): string =>
  hint === '' ? message : `${message} ${hint}`;

/** Words anything else that was thrown, so that no stack trace reaches the user. */
export const internalError = (thrown: unknown): Fault =>
  new Fault(
    'internal-error',
    `Unroll itself went wrong: ${thrown instanceof Error ? thrown.message : String(thrown)}.`,
    'Please report this.',
  );

/** Gives a `Fault` that the work throws, instead of throwing it. */
export function attempt<T>(work: () => T): T | Fault {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Fault) return thrown;
    throw thrown;
  }
}
