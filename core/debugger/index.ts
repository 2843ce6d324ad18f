// A run that can be moved, stopped, questioned, edited and reloaded.
export { type BreakpointRequest, type BreakpointStatus } from './breakpoints';
export type { Usage } from './commands';
export { answersRead, beginsInput, commandsOf, completionsFor, execute, helpText } from './console';
export { Debugger } from './debugger';
export type { DebuggerHost } from './host';
export type { Move } from './moves';
export {
  hasMistakeToStepTo,
  type Phase,
  phaseOfMistake,
  PHASES,
  SyntaxDebugger,
  type SyntaxHost,
  type SyntaxPhase,
} from './phases';
export { placeId, placeWithId } from './places';
export { breakpointsAfterEdit } from './reload';
export { breakableTokensOf, follow, runOnly, type Session, sourceOf } from './session';
export { notStopped, type Stop } from './stop';
export { type Cause, causeText, type Guard, guardText, why, whyNamed } from './why';
