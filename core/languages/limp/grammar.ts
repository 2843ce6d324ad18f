import type { GrammarDefinition } from '../../grammar';
import { NAME, type Token } from '../../syntax/scanner';
import { lexicon, lexpLexicon } from './lexicon';

const STATEMENTS = `
  statement      = basestatement { ";" basestatement } @left
  basestatement  = assignment | ifstatement | whilestatement | "skip" @skip
  assignment     = IDENTIFIER ":=" expression @assign
  ifstatement    = "if" expression "then" statement "else" statement "endif" @if
  whilestatement = "while" expression "do" statement "endwhile" @while`;

const EXPRESSIONS = `
  expression = term { "+" term } @left
  term       = factor { "-" factor } @left
  factor     = piece { "/" piece } @left
  piece      = element { "*" element } @left
  element    = "(" expression ")" | NUMBER | IDENTIFIER`;

const tokens = { IDENTIFIER: NAME, NUMBER: 'number' };

export const isLexp = (scanned: readonly Token[]): boolean =>
  scanned.length > 0 && !scanned.some(({ kind, category }) => category === 'keyword' || kind === ':=' || kind === ';');

export const grammars: readonly GrammarDefinition[] = [
  { id: 'limp', name: 'Limp', lexicon, text: STATEMENTS + EXPRESSIONS, tokens },
  { id: 'lexp', name: 'Lexp', lexicon: lexpLexicon, text: EXPRESSIONS, tokens, claims: isLexp },
];
