// The scanner as steps: one for each token. A position is the number of steps that have been made.
import { illegalReporter, type Token } from '../syntax/scanner';
import type { Source } from '../syntax/source';
import { type GrammarDefinition, grammarOf, type TokenList } from './definition';
import type { Grammar } from './grammar';
import type { Terminal } from './productions';

/** The step from position `n` makes `tokens[n]`. */
export interface Scanning extends TokenList {
  readonly definition: GrammarDefinition;
  readonly grammar: Grammar;
  readonly source: Source;
  /** By the kind of token. */
  readonly terminals: ReadonlyMap<string, Terminal>;
}

/** The parts of a checked text that scanning needs. The text may be a rejected one. */
export interface ScannedText {
  readonly language: { readonly grammars: readonly GrammarDefinition[] };
  readonly analysis: { readonly tokens: readonly Token[] };
  readonly source: Source;
}

/** The name of the terminal, and of the kind, of a token that is a mistake. */
export const ERROR = 'error';

function terminalsByKind({ terminals }: Grammar, { tokens }: GrammarDefinition): Map<string, Terminal> {
  return new Map(terminals.slice(0, -1).map((terminal) => [terminal.word ?? tokens[terminal.name], terminal]));
}

function upToMistake(list: TokenList, { lexicon }: GrammarDefinition): TokenList {
  const at = list.tokens.findIndex(({ category }) => category === 'illegal');
  if (at < 0 || (list.mistake && at === list.tokens.length - 1)) return list;
  return { tokens: list.tokens.slice(0, at + 1), mistake: illegalReporter(lexicon)(list.tokens[at]) };
}

export function scanningOf({ language: { grammars }, analysis: { tokens }, source }: ScannedText): Scanning {
  const definition = grammars.find((each) => each.claims?.(tokens)) ?? grammars[0];
  const grammar = grammarOf(definition);
  const list = upToMistake(definition.withLayout?.(tokens, source) ?? { tokens }, definition);
  return { ...list, definition, grammar, source, terminals: terminalsByKind(grammar, definition) };
}

/** What the grammar calls the token. One that no rule uses goes by its kind. */
export const terminalName = ({ terminals }: Scanning, { kind, category }: Token): string =>
  category === 'illegal' ? ERROR : (terminals.get(kind)?.name ?? kind);
