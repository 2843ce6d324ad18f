import type { Diagnostic } from '../syntax/diagnostic';
import type { Lexicon, Token } from '../syntax/scanner';
import type { Source } from '../syntax/source';
import { buildGrammar, type Grammar } from './grammar';
import type { Sentence } from './sentence';
import type { Shape } from './shapes';

/** Tokens up to a mistake. If there is one, the last token is its place, and is `illegal`. */
export interface TokenList {
  readonly tokens: readonly Token[];
  readonly mistake?: Diagnostic;
}

/** What a language states of its syntax. Nothing is computed from it until it is asked for. */
export interface GrammarDefinition {
  readonly id: string;
  readonly name: string;
  readonly lexicon: Lexicon;
  /** The rules, in EBNF. */
  readonly text: string;
  /** The terminals that are not quoted words, each with its kind of token. */
  readonly tokens: Readonly<Record<string, string>>;
  /** What a reader must know beyond the rules. */
  readonly notes?: readonly string[];
  /** The shapes of the tags that only this grammar uses. */
  readonly shapes?: Readonly<Record<string, Shape>>;

  /** Set on a grammar for a part of a language: whether a text with these tokens is in that part. */
  claims?(tokens: readonly Token[]): boolean;
  /** Adds the tokens that stand for line ends and indentation. */
  withLayout?(tokens: readonly Token[], source: Source): TokenList;
  /** Explains a token for which the longest match is not the whole story. */
  explainToken?(tokens: readonly Token[], at: number, source: Source): Sentence | undefined;
  /** Why the language refuses a terminal where the rules allow it. `earlier(1)` names the terminal before it. */
  refusal?(terminal: string, earlier: (back: number) => string | undefined): string | undefined;
}

const built = new WeakMap<GrammarDefinition, Grammar>();

export function grammarOf(definition: GrammarDefinition): Grammar {
  const grammar = built.get(definition) ?? buildGrammar(definition.text, Object.keys(definition.tokens));
  built.set(definition, grammar);
  return grammar;
}
