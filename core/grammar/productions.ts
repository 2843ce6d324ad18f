// From EBNF to plain productions: each bracket becomes a nonterminal of its own.
import { spanOf } from '../syntax/source';
import { quoted } from '../syntax/text';
import {
  type Alternative,
  type Atom,
  type Bracket,
  EMPTY,
  type GrammarProblem,
  isBracket,
  itemText,
  type Rule,
} from './rule';

export const END_OF_TEXT = '$';

export interface Terminal {
  readonly kind: 'terminal';
  /** Its place in the grammar's `symbols`. */
  readonly index: number;
  /** No two symbols have the same name. A word is named by its text, and keeps its quotes only where that would clash. */
  readonly name: string;
  /** The text of a quoted word. */
  readonly word?: string;
}

export interface Nonterminal {
  readonly kind: 'nonterminal';
  readonly index: number;
  readonly name: string;
  readonly rule: Rule;
  /** Set on an extra nonterminal, such as `term.1`, which stands for this part of its rule. */
  readonly bracket?: Bracket;
  readonly productions: Production[];
}

export type GrammarSymbol = Terminal | Nonterminal;

export interface Production {
  /** Its place in the grammar's `productions`, from 0. */
  readonly number: number;
  readonly left: Nonterminal;
  readonly right: readonly GrammarSymbol[];
  /** What it was written as. The production that passes an option or a repetition by has none. */
  readonly alternative?: Alternative;
}

export interface Productions {
  readonly symbols: readonly GrammarSymbol[];
  /** In the order in which the productions first use them. The last is the end of the text. */
  readonly terminals: readonly Terminal[];
  /** Each rule, followed by its extra nonterminals. The first is the start. */
  readonly nonterminals: readonly Nonterminal[];
  readonly productions: readonly Production[];
}

export const isExtra = (symbol: GrammarSymbol): boolean =>
  symbol.kind === 'nonterminal' && symbol.bracket !== undefined;

export const namesOf = (symbols: readonly GrammarSymbol[]): string[] => symbols.map(({ name }) => name);

const rightText = ({ right }: Production): string => namesOf(right).join(' ') || EMPTY;

export const productionText = (production: Production): string => `${production.left.name} → ${rightText(production)}`;

/** A round of a repetition ends with the next round, which a tag must not take in. So a tagged one gets a group. */
const asRound = (alternative: Alternative): Alternative =>
  alternative.tag === undefined
    ? alternative
    : { ...spanOf(alternative), items: [{ kind: 'group', alternatives: [alternative], ...spanOf(alternative) }] };

export function productionsOf(
  rules: readonly Rule[],
  tokens: readonly string[],
): Productions & { readonly problems: GrammarProblem[] } {
  const symbols: GrammarSymbol[] = [];
  const nonterminals: Nonterminal[] = [];
  const productions: Production[] = [];
  const problems: GrammarProblem[] = [];
  const byName = new Map<string, GrammarSymbol>();
  const reserved = new Set([...rules.map(({ name }) => name), ...tokens, END_OF_TEXT, EMPTY]);

  function add<Kind extends GrammarSymbol>(symbol: Kind): Kind {
    symbols.push(symbol);
    byName.set(symbol.name, symbol);
    return symbol;
  }

  const terminal = (name: string, word?: string): Terminal =>
    add({ kind: 'terminal', index: symbols.length, name, word });

  const nonterminal = (name: string, rule: Rule, bracket?: Bracket): Nonterminal =>
    add({ kind: 'nonterminal', index: symbols.length, name, rule, bracket, productions: [] });

  function symbolFor(atom: Atom): GrammarSymbol {
    const { kind, text } = atom;
    if (kind === 'word') {
      const name = reserved.has(text) || /.\.\d|^["']./.test(text) ? itemText(atom) : text;
      return byName.get(name) ?? terminal(name, text);
    }
    if (!reserved.has(text)) {
      const message = `${quoted(text)} is neither a rule nor a token. If it is a word, put it in quotes.`;
      problems.push({ kind: 'unknown-name', ...spanOf(atom), message });
    }
    return byName.get(text) ?? terminal(text);
  }

  function expand(own: Nonterminal): void {
    const family = [own];
    const extra = (bracket: Bracket): Nonterminal => {
      family.push(nonterminal(`${own.name}.${family.length}`, own.rule, bracket));
      return family[family.length - 1];
    };
    // The loop also reaches the extra nonterminals that it adds.
    for (const left of family) {
      const produce = (right: GrammarSymbol[], alternative?: Alternative): void => {
        const production = { number: productions.length, left, right, alternative };
        productions.push(production);
        left.productions.push(production);
      };
      const repeats = left.bracket?.kind === 'repetition';
      for (const written of (left.bracket ?? left.rule).alternatives) {
        const alternative = repeats ? asRound(written) : written;
        const right = alternative.items.map((item) => (isBracket(item) ? extra(item) : symbolFor(item)));
        produce(repeats ? [...right, left] : right, alternative);
      }
      if (left.bracket && left.bracket.kind !== 'group') produce([]);
      nonterminals.push(left);
    }
  }

  const distinct: Nonterminal[] = [];
  for (const rule of rules) {
    if (byName.has(rule.name) || tokens.includes(rule.name)) {
      const message = `There is already a ${byName.has(rule.name) ? 'rule' : 'token'} ${quoted(rule.name)}.`;
      problems.push({ kind: 'defined-twice', ...spanOf(rule), message });
    } else distinct.push(nonterminal(rule.name, rule));
  }
  distinct.forEach(expand);
  terminal(END_OF_TEXT);
  const terminals = symbols.filter((symbol) => symbol.kind === 'terminal');
  return { symbols, terminals, nonterminals, productions, problems };
}
