// Why the parser makes a move, in terms of the rules as they are written.
import { type Diagnostic, error } from '../syntax/diagnostic';
import { END } from '../syntax/parser';
import { expectedAt, type ParseStep, parseStepAt, type Parsing, refusalOf, symbolOf } from './parsing';
import { END_OF_TEXT, type Production } from './productions';
import { alternativeText, itemText } from './rule';
import type { Scanning } from './scanning';
import { anyOf, code, excerpt, say, type Sentence, sentenceText } from './sentence';
import { startOf } from './sets';

const terminalText = (name: string): Sentence => (name === END_OF_TEXT ? [`the ${END}`] : code(name));

function lookaheadText({ lookahead, token: { text } }: ParseStep): Sentence {
  return text === '' || text === lookahead ? terminalText(lookahead) : say`${lookahead} ${excerpt(text)}`;
}

function prediction(step: ParseStep, { left, right, alternative }: Production, scanning: Scanning): Sentence {
  const { grammar } = scanning;
  const terminal = scanning.terminals.get(step.token.kind);
  const next = say`The lookahead is ${lookaheadText(step)}`;
  const rule = code(left.rule.name);
  const { bracket } = left;
  const part = bracket ? say`${code(itemText(bracket))} in ${rule}` : rule;
  if (!alternative) {
    const outcome = bracket?.kind === 'repetition' ? 'the repetition ends' : 'that is left out';
    return say`${next}, which cannot start ${part}, so ${outcome}.`;
  }
  const chosen = code(alternativeText(alternative));
  if (!terminal || !startOf(right, grammar).terminals.has(terminal)) {
    const outcome = right.length === 0 ? say`it is empty` : say`it becomes ${chosen}, which can be empty`;
    return say`${next}, which can follow ${part} but not start it, so ${outcome}.`;
  }
  const contested = grammar.conflicts.some((each) => each.nonterminal === left && each.terminal === terminal);
  const greed = contested ? ' It could also start what follows, but the nearer rule takes it.' : '';
  if (bracket?.kind === 'repetition') return say`${next}, which starts a round of ${part}.${greed}`;
  if (bracket?.kind === 'option') return say`${next}, which starts ${part}, so that is taken.${greed}`;
  if (left.productions.length === 1) return say`${next}, which can start ${part}. That is always ${chosen}.`;
  return say`${next}, so of the alternatives of ${part} only ${chosen} fits.${greed}`;
}

/** What is wrong with the lookahead of the last step, and what could have come instead. */
function mistakeParts(parsing: Parsing): [what: Sentence, instead: Sentence] {
  const { scanning, moves, lookaheads } = parsing;
  const step = parseStepAt(parsing, moves);
  const { symbol, token } = step;
  const expected = expectedAt(parsing, moves).map(({ name }) => terminalText(name));
  const instead = expected.length > 0 ? say`What could have come is ${anyOf(expected)}.` : [];
  if (scanning.mistake && token.category === 'illegal') return [[scanning.mistake.message], instead];
  const fits = symbol.kind === 'terminal' && symbol.name === step.lookahead;
  const refusal = fits ? refusalOf(scanning, symbol, lookaheads[moves]) : undefined;
  const found = lookaheadText(step);
  if (refusal) return [say`The table allows ${found} here, but a note to the grammar does not. ${refusal}`, instead];
  return [say`The grammar does not allow ${found} here.`, instead];
}

/** The sentence for the step from this position. */
export function explainParse(parsing: Parsing, position: number): Sentence {
  const step = parseStepAt(parsing, position);
  if (step.production) return prediction(step, step.production, parsing.scanning);
  if (step.action === 'error') {
    const [what, instead] = mistakeParts(parsing);
    return say`${what} ${instead}`;
  }
  const rule = code(symbolOf(parsing, parsing.parents[position]).name);
  return say`The lookahead is ${lookaheadText(step)}, as ${rule} expects, so the parser moves past it.`;
}

/** Undefined for a text that the grammar accepts. */
export function parseMistake(parsing: Parsing): Diagnostic | undefined {
  if (parsing.accepted) return undefined;
  const { token } = parseStepAt(parsing, parsing.moves);
  const [message, hint] = mistakeParts(parsing).map((part) => sentenceText(part, "'"));
  return error(token.kind === END ? 'unexpected-end' : 'unexpected-token', token, message, hint);
}
