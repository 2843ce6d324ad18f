import type { Analysis, Language } from '../../machine/language';
import { type Diagnostic, error, inTextOrder, replaceFix } from '../../syntax/diagnostic';
import { block, form, type Word } from '../../syntax/notation';
import { illegalReporter, makeToken, scan, type Token } from '../../syntax/scanner';
import { globalScope } from '../../syntax/scope';
import { spanOf } from '../../syntax/source';
import { EMPTY_TREE, type Write } from '../../syntax/tree';
import { DEBUGGER_COMPARISONS } from '../comparisons';
import { DEBUGGER_EQUALITY, uncheckedQuery } from '../query';
import { grammar } from './grammar';
import { lexicon, queryLexicon, spellString, spellStringExactly } from './lexicon';
import { marks, OPENING } from './marks';
import { otherTerm } from './other-terms';
import { Cs280Parser } from './parser';
import { rules } from './rules';

// For the commands that print in the course's own format.
export { integerValue, stringValue, UNCLOSED_STRING } from './lexicon';

function analyse(text: string): Analysis {
  const scanned = scan(text, lexicon);
  const illegal = illegalReporter(lexicon);
  const lexical: Diagnostic[] = [];
  const tokens: Token[] = [];
  for (let at = 0; at < scanned.tokens.length; at++) {
    const token = scanned.tokens[at];
    if (token.text === ':' && text[token.end] === '=') {
      const span = spanOf(token, scanned.tokens[++at]);
      const message = "An assignment is written '=', not ':='.";
      lexical.push(error('colon-equals', span, message, 'Remove the colon.', replaceFix(span, '=')));
      tokens.push(makeToken('=', 'symbol', '=', span));
      continue;
    }
    if (token.category === 'illegal') lexical.push(illegal(token));
    tokens.push(token);
  }
  const parser = new Cs280Parser(text, tokens);
  const body = parser.program();
  return {
    ...scanned,
    tree: body ? globalScope(body) : EMPTY_TREE,
    diagnostics: inTextOrder([...lexical, ...parser.diagnostics]),
  };
}

export const cs280: Language = {
  id: 'cs280',
  name: 'CS 280',
  extension: '.cs280',
  lexicon,
  grammars: [grammar],
  rules,
  analyse,
  query: uncheckedQuery(queryLexicon, (text, tokens) => new Cs280Parser(text, tokens, DEBUGGER_COMPARISONS)),
  marks,
  opening: OPENING,
  relative: otherTerm,

  print: (value) => String(value),
  spell: (value) => (typeof value === 'string' ? spellString(value) : String(value)),
  spellExactly: (value) => (typeof value === 'string' ? spellStringExactly(value) : String(value)),
  typeOf: (value) => (typeof value === 'string' ? 'string' : 'integer'),
  // Its token is the `;` or `end` that closes it.
  label: (node) => (node.kind === 'discard' ? 'discard' : undefined),
  statement(node) {
    if (node.kind === 'repeat') return form`repeat ${node.count} begin${block(node.body)}end`;
    const keyword: Word = { text: node.token.text, category: 'keyword' };
    return form`${keyword} ${(node as Write).values[0]}`;
  },
  terminated: true,

  isTrue: (value) => value !== 0 && value !== '',
  variableType: 'integer or string',
  equalitySymbol: DEBUGGER_EQUALITY,
  listsMemory: 'never',
  memorySeparator: ' = ',
};
