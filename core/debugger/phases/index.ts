// Scanning and parsing under the debugger.
export { executeInSyntax, syntaxCommands } from './console';
export { hasMistakeToStepTo, noValues, type Phase, phaseOfMistake, PHASES, type SyntaxPhase } from './phase';
export { SyntaxDebugger, type SyntaxHost } from './syntax-debugger';
