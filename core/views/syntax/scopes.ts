// What the Variables view shows of a scan or a parse.
import type { SyntaxDebugger } from '../../debugger';
import {
  expectedAt,
  lookaheadAt,
  namesOf,
  parseStepAt,
  type Parsing,
  type Scanning,
  stackAt,
  terminalName,
} from '../../grammar';
import { ELLIPSIS, grouped } from '../../syntax/text';
import type { Prediction } from '../prediction';
import { type Entry, HIDDEN, listOf, type Scope } from '../scopes';
import { productionResult, symbolText } from './parser-state';
import { isUnscanned, isWithheld, namedToken, reasonOf, type StepWords, stepWordsOf, writtenToken } from './words';

const SYMBOLS_IN_A_LINE = 12;
/** The latest token is at the line's end, which a narrow pane cuts off. */
const TOKENS_IN_A_LINE = 6;
const IN_A_LIST = 200;

const fact = (name: string, value: string, parts?: () => Entry[]): Entry => ({
  name,
  value,
  readOnly: true,
  children: parts && listOf(parts),
});

/** From the top down. It ends with an ellipsis if there are more. */
function stackTexts(parsing: Parsing, position: number, most: number): string[] {
  const texts: string[] = [];
  for (const symbol of stackAt(parsing, position)) {
    if (texts.length === most) return [...texts, ELLIPSIS];
    texts.push(symbolText(symbol));
  }
  return texts;
}

export const stackLine = (parsing: Parsing, position: number): string =>
  stackTexts(parsing, position, SYMBOLS_IN_A_LINE).join('  ');

/** The last few in a line, which opens to a list with the latest first. */
function tokensFact(name: string, scanning: Scanning, from: number, to: number): Entry {
  if (from === to) return fact(name, '(none yet)');
  const { tokens } = scanning;
  const latest = (most: number): typeof tokens => tokens.slice(Math.max(from, to - most), to);
  const line = latest(TOKENS_IN_A_LINE).map((token) => writtenToken(scanning, token));
  const earlier = to - from - IN_A_LIST;
  return fact(name, (to - from > TOKENS_IN_A_LINE ? [ELLIPSIS, ...line] : line).join(' '), () => [
    ...latest(IN_A_LIST)
      .toReversed()
      .map((token, back) => fact(`${to - back} ${terminalName(scanning, token)}`, writtenToken(scanning, token))),
    ...(earlier > 0 ? [fact(ELLIPSIS, `and ${grouped(earlier)} before`)] : []),
  ]);
}

function scannerEntries(
  { scanning, position }: SyntaxDebugger,
  step: StepWords | undefined,
  withheld: boolean,
): Entry[] {
  const made = tokensFact('tokens', scanning, 0, position);
  if (!step) return [made];
  if (withheld) return [fact('token', HIDDEN), made];
  if (step.result === undefined) return [fact('error', reasonOf(step)), made];
  return [fact('token', step.subject), fact('terminal', step.result), fact('because', reasonOf(step)), made];
}

function outcomeEntries(parsing: Parsing, position: number, step: StepWords, withheld: boolean): Entry[] {
  const { symbol, lookahead, production } = parseStepAt(parsing, position);
  const held = production ? `${production.number}: ${step.subject} → ${step.result}` : '(none)';
  const cell =
    symbol.kind === 'nonterminal' && !isUnscanned(step.token)
      ? [fact('cell', `[${step.subject}, ${lookahead}]`), fact('production', withheld ? HIDDEN : held)]
      : [];
  if (withheld) return [...cell, fact('action', HIDDEN)];
  if (step.action !== 'error') return [...cell, fact('action', step.action), fact('because', reasonOf(step))];
  return [...cell, fact('expected', namesOf(expectedAt(parsing, position)).join('  ')), fact('error', reasonOf(step))];
}

function parserEntries(parsing: Parsing, position: number, step: StepWords | undefined, withheld: boolean): Entry[] {
  const { scanning, lookaheads } = parsing;
  return [
    fact('lookahead', namedToken(scanning, lookaheadAt(parsing, position))),
    fact('stack', stackLine(parsing, position), () =>
      stackTexts(parsing, position, IN_A_LIST).map((text, at) => fact(at === 0 ? 'top' : String(at + 1), text)),
    ),
    ...(step ? outcomeEntries(parsing, position, step, withheld) : [fact('action', 'accept')]),
    tokensFact('tokens', scanning, 0, lookaheads[position]),
  ];
}

function ruleEntries(parsing: Parsing, position: number, node: number): Entry[] {
  const { scanning, lookaheads } = parsing;
  const { symbol, production } = parseStepAt(parsing, node);
  return [
    ...(production ? [fact(symbol.name, productionResult(production))] : []),
    tokensFact('matched', scanning, lookaheads[node], lookaheads[position]),
  ];
}

/** `node` is the chosen frame's nonterminal, if it has one. */
export function syntaxScopesOf(session: SyntaxDebugger, node: number | undefined, prediction: Prediction): Scope[] {
  const { parsing, position } = session;
  const entries = (): Entry[] => {
    const step = stepWordsOf(session);
    const withheld = isWithheld(session, prediction);
    const own = parsing ? parserEntries(parsing, position, step, withheld) : scannerEntries(session, step, withheld);
    return [...own, fact('step', String(position))];
  };
  const whole = { name: parsing ? 'Parser' : 'Scanner', contents: listOf(entries) };
  if (!parsing || node === undefined) return [whole];
  return [whole, { name: 'Rule', contents: listOf(() => ruleEntries(parsing, position, node)) }];
}
