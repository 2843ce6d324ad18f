// The coming step of a scan or a parse in words, for the view, labels, frames, variables and the terminal.
import type { SyntaxDebugger } from '../../debugger';
import {
  END_OF_TEXT,
  explainParse,
  explainScan,
  parseStepAt,
  type Parsing,
  type Scanning,
  type Sentence,
  sentenceText,
  terminalName,
} from '../../grammar';
import { END } from '../../syntax/parser';
import type { Token } from '../../syntax/scanner';
import { ELLIPSIS, shorten, visible } from '../../syntax/text';
import type { Prediction } from '../prediction';
import { productionResult, symbolText } from './parser-state';

export interface StepWords {
  readonly action: 'scan' | 'predict' | 'match' | 'error';
  /** The token that is made, or the lookahead. */
  readonly token: Token;
  /** The token's text, or the top of the stack. */
  readonly subject: string;
  /** The token's terminal, or what a prediction puts in the subject's place. */
  readonly result?: string;
  /** What the step is about, without giving away how it comes out. */
  readonly question: string;
  readonly sentence: Sentence;
  /** These two are a parse's. A text that is no token goes by what is written. */
  readonly lookahead?: string;
  readonly production?: number;
}

/** An open comment or string can go on for lines. */
const tokenExcerpt = ({ text }: Token): string => visible(shorten(text.replace(/\s*[\r\n][^]*/, ELLIPSIS), 40));

export const isUnscanned = ({ category }: Token): boolean => category === 'illegal';

/** As it is written or, if it has no text, by its terminal. */
export const writtenToken = (scanning: Scanning, token: Token): string =>
  token.kind === END ? END_OF_TEXT : tokenExcerpt(token) || terminalName(scanning, token);

/** With its terminal, where that says more. */
export function namedToken(scanning: Scanning, token: Token): string {
  const written = writtenToken(scanning, token);
  if (isUnscanned(token)) return `${written} (not a token)`;
  const name = token.kind === END ? written : terminalName(scanning, token);
  return name === written ? written : `${name} ${written}`;
}

function scanStep({ scanning, position, comingMistake }: SyntaxDebugger): StepWords {
  const token = scanning.tokens[position];
  return {
    action: comingMistake ? 'error' : 'scan',
    token,
    subject: writtenToken(scanning, token),
    result: comingMistake ? undefined : terminalName(scanning, token),
    question: 'Which token comes next?',
    sentence: explainScan(scanning, position),
  };
}

function parseStep(parsing: Parsing, position: number): StepWords {
  const { action, symbol, token, lookahead, production } = parseStepAt(parsing, position);
  const subject = symbolText(symbol);
  return {
    action,
    token,
    subject,
    result: production && productionResult(production),
    question: `${subject} at ${writtenToken(parsing.scanning, token)}`,
    sentence: explainParse(parsing, position),
    lookahead: isUnscanned(token) ? writtenToken(parsing.scanning, token) : lookahead,
    production: production?.number,
  };
}

/** Undefined at the end. */
export function stepWordsOf(session: SyntaxDebugger): StepWords | undefined {
  const { parsing, position, length } = session;
  if (position === length) return undefined;
  return parsing ? parseStep(parsing, position) : scanStep(session);
}

export const reasonOf = ({ sentence }: StepWords): string => sentenceText(sentence, "'");

export const stepGist = ({ action, subject, result = subject }: StepWords): string =>
  `${action}: ${subject}${result === subject ? '' : ` → ${result}`}`;

/** That the coming step is a mistake is an answer too, until the session has met it. */
export const isWithheld = ({ lastStop }: SyntaxDebugger, prediction: Prediction): boolean =>
  prediction.isOn && !lastStop?.diagnostic;
