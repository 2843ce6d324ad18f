// All that parsing a described language needs, made once from its description.
import type { Grammar, Terminal } from '../../grammar';
import type { Lexicon } from '../../syntax/scanner';
import type { TextbookWhile } from '../../syntax/tree';
import type { Description } from './description';
import { kindOfToken, lexiconOf } from './lexicon';
import { borrowedWays, type Outline, outlineOf } from './outline';
import { Moves } from './parse-stack';
import { Spellings } from './parts';
import { isParenthesis, type Way } from './ways';

export interface Syntax {
  readonly description: Description;
  readonly outline: Outline;
  /** How the `if` and the `skip` are written that the textbook's `while` becomes, and what names them in a tree. */
  readonly borrowed: { readonly if: Way; readonly skip: Way; readonly labels: TextbookWhile['words'] };
  readonly words: readonly string[];
  readonly lexicon: Lexicon;
  readonly moves: Moves;
  readonly spellings: Spellings;
  /** By the kind of token. */
  readonly terminals: ReadonlyMap<string, Terminal>;
}

const firstWordOf = (way: Way): string | undefined =>
  way.flatMap((each) => (typeof each === 'string' || isParenthesis(each.word) ? [] : each.word)).at(0);

export function syntaxOf(description: Description, grammar: Grammar): Syntax {
  const outline = outlineOf(grammar, description);
  const terminals = grammar.terminals.slice(0, -1);
  const words = terminals.flatMap(({ word }) => word ?? []);
  // The debugger needs a sign for assigning, even where the language has none.
  const assignment = outline.assignment ?? (description.operators.has('=') ? ':=' : '=');
  const { if: choice = [], skip = [] } = outline.tags.has('while-textbook') ? borrowedWays(grammar, description) : {};
  return {
    description,
    outline,
    borrowed: { if: choice, skip, labels: { if: firstWordOf(choice) ?? 'if', skip: firstWordOf(skip) ?? 'skip' } },
    words,
    lexicon: lexiconOf(description, words, assignment),
    moves: new Moves(grammar),
    spellings: new Spellings(),
    terminals: new Map(terminals.map((each) => [each.word ?? kindOfToken(each.name), each])),
  };
}
