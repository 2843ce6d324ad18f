// Everything that the view and the editor's decoration show of one step of a scan or a parse, as plain data.
import type { SyntaxDebugger } from '../../debugger';
import {
  type AbstractTree,
  abstractTreeOf,
  explainAbstraction,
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
import { rowView, type RowView, stackView, type StackView } from './parser-state';
import { abstractDrawing, derivationDrawing } from './trees';
import { type StepWords, stepWordsOf } from './words';

export interface SyntaxStep extends NextStep, Omit<StepWords, 'token' | 'question'> {
  /** What is marked while the step is to be guessed: a scan must not show where its token ends. */
  readonly guessedRange: Range;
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

/** What an editor marks for the coming step. `hidden` tells that the step is still to be guessed. */
export const rangeOfStep = (picture: Moment, hidden: boolean): Range | undefined =>
  hidden && isSyntaxPicture(picture) ? picture.coming?.guessedRange : picture.coming?.range;

const MOST_TOKENS = 200;
/** So many characters fit beside a line, and in a row of a table. */
const SHORT = 28;
const LONG = 80;

const abstractions = new WeakMap<Parsing, AbstractTree | undefined>();

function abstractionOf(parsing: Parsing): AbstractTree | undefined {
  if (!abstractions.has(parsing)) abstractions.set(parsing, abstractTreeOf(parsing));
  return abstractions.get(parsing);
}

function comingOf(
  { phase, scanning, position, comingMistake }: SyntaxDebugger,
  { token, ...words }: StepWords,
): SyntaxStep {
  const { source, tokens } = scanning;
  const range = source.range(token);
  const common = { ...words, range, line: range.line, error: comingMistake?.message };
  if (phase === 'scan') {
    // A keyword or a symbol is often its own terminal.
    const result = words.result === token.text ? token.category : words.result;
    const guessedRange = source.range(pointAt(tokens[position - 1]?.end ?? 0));
    return { ...common, result, guessedRange, gist: result ?? 'not a token', question: 'next token?' };
  }
  const top = shorten(words.subject, SHORT / 2);
  const made = words.result ? shorten(`${top} → ${words.result}`, SHORT) : `match ${top}`;
  return { ...common, guessedRange: range, gist: comingMistake ? 'not allowed here' : made, question: `${top} → ?` };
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
  const words = stepWordsOf(session);
  const isOver = words === undefined;
  const common = {
    step: position,
    furthest: position,
    epoch,
    future: session.phase,
    guessable: !isOver && lastStop?.diagnostic === undefined,
    news: lastStop?.news,
    coming: words && comingOf(session, words),
    lines: markedText(session),
  };
  if (!parsing) {
    const scan = { ...common, phase: 'scan', tokens: tokenRows(session) } as const;
    const outcome = [`The text has ${counted(length, 'token')}. They are the parser's input.`];
    return isOver ? { ...scan, outcome } : scan;
  }
  const folds = new Set(opened);
  const abstraction = isOver ? abstractionOf(parsing) : undefined;
  const parse = {
    ...common,
    phase: 'parse',
    stack: stackView(parsing, position),
    derivation: derivationDrawing(parsing, position, folds, abstraction),
  } as const;
  if (!abstraction) return { ...parse, row: rowView(parsing, parseStepAt(parsing, position)) };
  return {
    ...parse,
    outcome: explainAbstraction(parsing, abstraction),
    abstract: abstractDrawing(parsing, abstraction, folds),
  };
}
