import { lookaheadAt, parsingOf, type ScannedText, scanningOf } from '../../grammar';
import { isSyntaxProblem } from '../../syntax/diagnostic';
import { attempt, Fault } from '../../syntax/fault';
import type { ProblemCode } from '../../syntax/problem-codes';

export const PHASES = ['scan', 'parse', 'run'] as const;

export type Phase = (typeof PHASES)[number];

export type SyntaxPhase = Exclude<Phase, 'run'>;

export const noValues = (phase: SyntaxPhase): Fault =>
  new Fault('not-running', `Nothing has a value during the ${phase}.`, 'Only a run has memory.');

/** The phase that fails at the text's first mistake. Undefined if the grammar accepts it. */
export function phaseOfMistake(text: ScannedText): SyntaxPhase | undefined {
  const parsing = parsingOf(scanningOf(text));
  if (parsing.accepted) return undefined;
  return lookaheadAt(parsing, parsing.moves).category === 'illegal' ? 'scan' : 'parse';
}

/** Whether to offer, for a diagnostic of the text, to step up to its first mistake. */
export const hasMistakeToStepTo = (text: ScannedText, code: ProblemCode): boolean =>
  isSyntaxProblem(code) && typeof attempt(() => phaseOfMistake(text)) === 'string';
