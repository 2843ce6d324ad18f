import { Fault } from '../syntax/fault';
import type { Range, Source, Span } from '../syntax/source';
import { breakableTokens } from './breakpoints';
import type { Debugger } from './debugger';
import type { Move } from './moves';
import { noValues, type SyntaxDebugger } from './phases';

/** One phase of a program under the debugger. Both kinds take the same moves and breakpoints, and stop alike. */
export type Session = Debugger | SyntaxDebugger;

export const sourceOf = (session: Session): Source =>
  session.phase === 'run' ? session.program.source : session.scanning.source;

/** The tokens that start within the span and can take a breakpoint, in order. */
export const breakableTokensOf = (session: Session, span: Span): Range[] =>
  session.phase === 'run' ? breakableTokens(session.program, span) : session.breakableTokens(span);

/** For whatever needs memory. Throws a `Fault` in a scan or a parse. */
export function runOnly(session: Session): Debugger {
  if (session.phase !== 'run') throw noValues(session.phase);
  return session;
}

/** Starts the session of an edited text at the point where the earlier one stood. */
export function follow(session: Session, earlier: Session, move?: Move): void {
  if (session.phase === 'run' && earlier.phase === 'run') session.follow(earlier, move);
  else if (session.phase !== 'run' && earlier.phase === session.phase) session.follow(earlier, move);
  else throw new Fault('internal-error', 'A reload cannot change the phase.');
}
