// A row for each move of the parser. It shows the stack and the input as they are before the move.
import {
  code,
  END_OF_TEXT,
  expectedAt,
  explainParse,
  lookaheadAt,
  namesOf,
  parseMistake,
  type ParseStep,
  parseStepAt,
  type Parsing,
  type Production,
  productionText,
  say,
  stackAt,
  terminalName,
} from '../grammar';
import { ELLIPSIS, shorten } from '../syntax/text';
import { BLANK } from './blanks';
import type { PhaseRows } from './phase-trace';
import type { Gap } from './sheets/phrase';
import type { Cell, Column } from './sheets/sheet';

export const PARSE_BLANKABLE = ['production', 'stack', 'action'] as const;

const STACK_WIDTH = 40;
const INPUT_WIDTH = 18;
/** How many symbols of a stack a row has, however deep it is. */
const SHOWN_STACK = 24;
/** JSON has more, and so has the row from which an exercise starts. */
const FULL_STACK = 200;

/** A match gets as much room as most predictions, or its size would tell what it is. */
const LEAST_ACTION = 56;

const WHY: Column = { heading: ['Why'], width: 38, holds: 'note' };

/** An exercise has no sentences. Their room goes to the stack. */
function columnsFor(blanks: readonly string[]): Column[] {
  const isExercise = blanks.length > 0;
  return [
    { heading: ['Stack, top first'], width: STACK_WIDTH + (isExercise ? 24 : 0), holds: 'words' },
    { heading: ['Input'], width: INPUT_WIDTH },
    { heading: ['Lookahead'], width: 12 },
    { heading: ['Action'], width: 36 },
    ...(isExercise ? [] : [WHY]),
  ];
}

/** What a row leaves out: what was asked for, and all that would give it away. */
interface Hidden {
  readonly action: boolean;
  readonly production: boolean;
  /** Where the input has got to tells which moves were matches. */
  readonly input: boolean;
  /** Even its top would tell the production of the row before. */
  readonly stack: boolean;
}

/** The first row keeps its stack and its input, as the place to start from. */
function hiddenBy(blanks: readonly string[], isFirst: boolean): Hidden {
  const action = blanks.includes('action');
  return {
    action,
    production: action || blanks.includes('production'),
    input: action && !isFirst,
    stack: blanks.length > 0 && !isFirst,
  };
}

function questionsFor({ action, production }: Hidden): string[] {
  if (action) return ['the stack', 'the input', 'the lookahead', 'the action'];
  return ['the stack', ...(production ? ['the production, if it predicts one'] : [])];
}

/** Room for any alternative, so that the size tells none from another. */
const gapFor = ({ left }: Production): Gap => ({
  gap: Math.max(...left.productions.map((each) => productionText(each).length)),
});

/** As many of the words as there is room for, and then an ellipsis. No more than those are looked at. */
function within(words: Iterable<string>, room: number, sizeOf = (word: string): number => word.length + 1): string[] {
  const taken: string[] = [];
  let used = 0;
  for (const word of words) {
    used += sizeOf(word);
    if (used > room && taken.length > 0) return [...taken, ELLIPSIS];
    taken.push(word);
  }
  return taken;
}

function* stackNames(parsing: Parsing, position: number): Generator<string> {
  for (const { name } of stackAt(parsing, position)) yield name;
}

const stackWords = (parsing: Parsing, position: number, most: number): string[] =>
  within(stackNames(parsing, position), most, () => 1);

function* inputWords({ scanning, lookaheads }: Parsing, position: number): Generator<string> {
  const { tokens, mistake } = scanning;
  for (let at = lookaheads[position]; at < tokens.length; at++)
    yield shorten(tokens[at].text, INPUT_WIDTH - 2) || terminalName(scanning, tokens[at]);
  if (!mistake) yield END_OF_TEXT;
}

/** A terse one names no symbol, since those are what the stack holds. */
function actionCell({ action, production, symbol }: ParseStep, hidden: Hidden, terse: boolean): Cell {
  if (hidden.action)
    return { gap: Math.max(LEAST_ACTION, production ? 'predict 00: '.length + gapFor(production).gap : 0) };
  if (!production) return action === 'error' || terse ? [action] : say`match ${code(symbol.name)}`;
  if (hidden.production) return ['predict ', gapFor(production)];
  const number = String(production.number);
  return terse ? say`predict ${number}` : say`predict ${number}: ${code(productionText(production))}`;
}

export function parseRows(parsing: Parsing, blanks: readonly string[]): PhaseRows {
  const { definition, source } = parsing.scanning;
  const isExercise = blanks.length > 0;
  return {
    title: `Parsing a ${definition.name} program`,
    questions: isExercise ? questionsFor(hiddenBy(blanks, false)) : [],
    source,
    length: parsing.length,
    mistake: parseMistake(parsing),
    columns: columnsFor(blanks),
    offsetAt: (position) => lookaheadAt(parsing, position).start,
    cells(position, { wraps }, isFirst) {
      const step = parseStepAt(parsing, position);
      const hidden = hiddenBy(blanks, isFirst);
      const stack = stackWords(parsing, position, isExercise && isFirst ? FULL_STACK : SHOWN_STACK).join(' ');
      const input = within(inputWords(parsing, position), INPUT_WIDTH - (wraps ? 4 : 1)).join(' ');
      return [
        hidden.stack ? { gap: stack.length } : code(stack),
        hidden.input ? { gap: 1 } : code(input),
        hidden.input ? { gap: 1 } : code(step.lookahead),
        actionCell(step, hidden, isExercise),
        ...(isExercise ? [] : [explainParse(parsing, position)]),
      ];
    },
    record(position, isFirst) {
      const { action, production, symbol, lookahead, token } = parseStepAt(parsing, position);
      const hidden = hiddenBy(blanks, isFirst);
      return {
        action: hidden.action ? BLANK : action,
        production: hidden.action || (production && hidden.production) ? BLANK : (production?.number ?? null),
        symbol: hidden.stack ? BLANK : symbol.name,
        lookahead: hidden.input ? BLANK : lookahead,
        stack: hidden.stack ? [BLANK] : stackWords(parsing, position, FULL_STACK),
        ...(hidden.input ? { line: BLANK, column: BLANK } : source.position(token.start)),
        expected: action === 'error' && !isExercise ? namesOf(expectedAt(parsing, position)) : undefined,
      };
    },
  };
}
