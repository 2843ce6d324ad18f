import { lookaheadAt, parsingOf, type ScannedText, scanningOf } from '../../grammar';

export const PHASES = ['scan', 'parse', 'run'] as const;

export type Phase = (typeof PHASES)[number];

export type SyntaxPhase = Exclude<Phase, 'run'>;

/** The phase that fails at the text's first mistake. Undefined if the grammar accepts it. */
export function phaseOfMistake(text: ScannedText): SyntaxPhase | undefined {
  const parsing = parsingOf(scanningOf(text));
  if (parsing.accepted) return undefined;
  return lookaheadAt(parsing, parsing.moves).category === 'illegal' ? 'scan' : 'parse';
}
