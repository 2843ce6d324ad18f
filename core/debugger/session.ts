import type { Debugger } from './debugger';
import type { SyntaxDebugger } from './phases';

/** One phase of a program under the debugger. Both kinds take the same moves and breakpoints, and stop alike. */
export type Session = Debugger | SyntaxDebugger;
