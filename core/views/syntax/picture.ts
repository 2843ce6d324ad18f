// Everything that the view and the editor's decoration show of one step of a scan or a parse, as plain data.
import type { SyntaxDebugger } from '../../debugger';
import {
  type AbstractTree,
  abstractTreeOf,
  explainAbstraction,
  explainParse,
  explainScan,
  parseStepAt,
  type Parsing,
  type Sentence,
  terminalName,
} from '../../grammar';
import { pointAt, type Range } from '../../syntax/source';
import { counted, shorten } from '../../syntax/text';
import type { Choices, Moment, NextStep } from '../step-view';
import type { Twig } from '../tree-view';
import { markedText, type TextLine } from './marked-text';
import { productionResult, rowView, type RowView, stackView, type StackView, symbolText } from './parser-state';
import { abstractDrawing, derivationDrawing } from './trees';

export interface SyntaxStep extends NextStep {
  /** What is marked while the step is to be guessed: a scan must not show where its token ends. */
  readonly guessedRange: Range;
  readonly action: 'token' | 'predict' | 'match' | 'error';
  /** A token's text and its kind, or the top of the stack and what it becomes. */
  readonly subject: string;
  readonly result?: string;
  readonly sentence: Sentence;
  /** These two are a parse's. */
  readonly lookahead?: string;
  readonly production?: number;
}

export interface TokenRow {
  /** The position from which it was scanned. */
  readonly step: number;
  readonly name: string;
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

interface Common extends Moment {
  readonly coming?: SyntaxStep;
  /** Stands in for the coming step at the end. */
  readonly outcome?: Sentence;
  readonly lines: readonly TextLine[];
}

export interface ScanPicture extends Common {
  readonly phase: 'scan';
  /** The latest of those that have been scanned. */
  readonly tokens: readonly TokenRow[];
}

export interface ParsePicture extends Common {
  readonly phase: 'parse';
  readonly stack: StackView;
  readonly row?: RowView;
  readonly derivation: Twig;
  /** Set at the end of a parse that has accepted. */
  readonly abstract?: Twig;
}

export type SyntaxPicture = ScanPicture | ParsePicture;

export const isSyntaxPicture = (picture: Moment): picture is SyntaxPicture => 'phase' in picture;

const MOST_TOKENS = 200;
/** So many characters fit beside a line, and in a row of a table. */
const SHORT = 28;
const LONG = 80;

const abstractions = new WeakMap<Parsing, AbstractTree | undefined>();

function abstractionOf(parsing: Parsing): AbstractTree | undefined {
  if (!abstractions.has(parsing)) abstractions.set(parsing, abstractTreeOf(parsing));
  return abstractions.get(parsing);
}

function comingToken({ scanning, position, comingMistake }: SyntaxDebugger): SyntaxStep {
  const { source, tokens } = scanning;
  const token = tokens[position];
  const range = source.range(token);
  const terminal = terminalName(scanning, token);
  // A keyword or a symbol is often its own name.
  const name = terminal === token.text ? token.category : terminal;
  return {
    range,
    guessedRange: source.range(pointAt(tokens[position - 1]?.end ?? 0)),
    line: range.line,
    action: comingMistake ? 'error' : 'token',
    subject: shorten(token.text, LONG),
    result: comingMistake ? undefined : name,
    gist: comingMistake ? 'not a token' : name,
    question: 'next token?',
    sentence: explainScan(scanning, position),
    error: comingMistake?.message,
  };
}

function comingMove(parsing: Parsing, { position, comingMistake }: SyntaxDebugger): SyntaxStep {
  const { action, symbol, lookahead, token, production } = parseStepAt(parsing, position);
  const range = parsing.scanning.source.range(token);
  const subject = symbolText(symbol);
  const result = production && productionResult(production);
  const top = shorten(subject, SHORT / 2);
  return {
    range,
    guessedRange: range,
    line: range.line,
    action,
    subject,
    result,
    lookahead,
    production: production?.number,
    gist: result ? shorten(`${top} → ${result}`, SHORT) : action === 'match' ? `match ${top}` : 'not allowed here',
    question: `${top} → ?`,
    sentence: explainParse(parsing, position),
    error: comingMistake?.message,
  };
}

function tokenRows({ scanning, position }: SyntaxDebugger): TokenRow[] {
  const first = Math.max(0, position - MOST_TOKENS);
  return scanning.tokens.slice(first, position).map((token, at) => ({
    step: first + at,
    name: terminalName(scanning, token),
    text: shorten(token.text, LONG),
    ...scanning.source.position(token.start),
  }));
}

export function syntaxPictureOf(session: SyntaxDebugger, { opened = [] }: Choices = {}): SyntaxPicture {
  const { parsing, position, length, epoch, lastStop } = session;
  const isOver = position === length;
  const common = {
    step: position,
    furthest: position,
    epoch,
    future: session.phase,
    guessable: !isOver && lastStop?.diagnostic === undefined,
    news: lastStop?.news,
    lines: markedText(session),
  };
  if (!parsing) {
    const scan = { ...common, phase: 'scan', tokens: tokenRows(session) } as const;
    const outcome = [`The text has ${counted(length, 'token')}. They are the parser's input.`];
    return isOver ? { ...scan, outcome } : { ...scan, coming: comingToken(session) };
  }
  const folds = new Set(opened);
  const abstraction = isOver ? abstractionOf(parsing) : undefined;
  const parse = {
    ...common,
    phase: 'parse',
    stack: stackView(parsing, position),
    derivation: derivationDrawing(parsing, position, folds, abstraction),
  } as const;
  if (!abstraction)
    return { ...parse, coming: comingMove(parsing, session), row: rowView(parsing, parseStepAt(parsing, position)) };
  return {
    ...parse,
    outcome: explainAbstraction(parsing, abstraction),
    abstract: abstractDrawing(parsing, abstraction, folds),
  };
}
