// A run that can be moved, stopped, questioned, edited and reloaded.
export { breakableTokens, type BreakpointRequest, type BreakpointStatus } from './breakpoints';
export { answersRead, beginsInput, COMMANDS, commandsOf, completionsFor, execute, helpText } from './console';
export { Debugger, type DebuggerHost, notStopped } from './debugger';
export type { Move } from './moves';
export { type Phase, phaseOfMistake, PHASES, SyntaxDebugger, type SyntaxHost, type SyntaxPhase } from './phases';
export { placeId, placeWithId } from './places';
export { breakpointsAfterEdit } from './reload';
export type { Session } from './session';
export type { Stop } from './stop';
export { type Cause, causeText, type Guard, guardText, why, whyNamed } from './why';
