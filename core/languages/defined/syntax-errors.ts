// Wording a syntax error: what could have come, and what was found.
import { inGrammarOrder, type GrammarSymbol, type Terminal } from '../../grammar';
import { type Diagnostic, error, type Fix, replaceFix } from '../../syntax/diagnostic';
import { END } from '../../syntax/parser';
import type { Token } from '../../syntax/scanner';
import { listed, quoted } from '../../syntax/text';
import type { Syntax } from './syntax';

/** A message names no more than these. Its hint names all. */
const MOST_NAMED = 5;

function terminalText(terminal: Terminal, { moves, description }: Syntax): string {
  if (terminal.word !== undefined) return quoted(terminal.word);
  if (terminal === moves.endOfText) return `the ${END}`;
  const names = description.tokens.filter(({ value }) => !value);
  return names.length === 1 && names[0].name === terminal.name ? 'a name' : terminal.name;
}

/** Like the terminals, but with one phrase for all operators, and for all that starts an expression or a statement. */
function inBrief(found: Token, due: readonly GrammarSymbol[], syntax: Syntax): string[] {
  const { moves, description, outline } = syntax;
  const { first } = moves.grammar;
  const starts = ({ index }: GrammarSymbol): Terminal[] => inGrammarOrder(first[index]);
  const operator = description.operators.has(found.kind) ? 'another operator' : 'an operator';
  const phrases = due.flatMap((symbol) => {
    const own = starts(symbol);
    if (own.length > 1 && outline.expressions.some((rule) => rule === symbol)) return 'an expression';
    if (own.length > 2 && outline.startsStatement(symbol)) return 'a statement';
    return own.map((each) => (description.operators.has(each.word ?? '') ? operator : terminalText(each, syntax)));
  });
  return [...new Set(phrases)];
}

export function unexpected(found: Token, due: readonly GrammarSymbol[], syntax: Syntax, fix?: Fix): Diagnostic {
  const { first } = syntax.moves.grammar;
  const all = inGrammarOrder(new Set(due.flatMap(({ index }) => [...first[index]]))).map((each) =>
    terminalText(each, syntax),
  );
  const brief = all.length > 2 ? inBrief(found, due, syntax) : all;
  const named = brief.length > MOST_NAMED ? [...brief.slice(0, MOST_NAMED - 1), 'more'] : brief;
  const message = `Expected ${listed(named)}, but found ${found.kind === END ? `the ${END}` : quoted(found.text)}.`;
  const advice = fix ? `${fix.title}.` : 'The mistake is here, or just before.';
  const hint = named.join() === all.join() ? advice : `What could have come is ${listed(all)}.`;
  return error(found.kind === END ? 'unexpected-end' : 'unexpected-token', found, message, hint, fix);
}

export function misspeltWord(found: Token, word: string): Diagnostic {
  const fix = replaceFix(found, word);
  if (found.text.toLowerCase() === word.toLowerCase())
    return error(
      'keyword-case',
      found,
      `Letter case matters: write ${word}.`,
      `As written, ${quoted(found.text)} is a name.`,
      fix,
    );
  return error(
    'misspelt-keyword',
    found,
    `${quoted(found.text)} is not a keyword.`,
    `Did you mean ${quoted(word)}?`,
    fix,
  );
}
