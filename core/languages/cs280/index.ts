import type { Analysis, Language } from '../../machine/language';
import { type Diagnostic, error, inTextOrder, replaceFix } from '../../syntax/diagnostic';
import { block, form, type Word } from '../../syntax/notation';
import { illegalReporter, isIllegal, makeToken, scan, type Token, withScan } from '../../syntax/scanner';
import { globalScope } from '../../syntax/scope';
import { spanOf } from '../../syntax/source';
import { TokenStore } from '../../syntax/token-store';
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

/** Reports the illegal tokens, and reads `:=` as `=`. */
function* mended(text: string, scanned: TokenStore, errors: Diagnostic[]): Generator<Token> {
  const illegal = illegalReporter(lexicon);
  for (let at = 0; at < scanned.length; at++) {
    const token = scanned.at(at) as Token;
    if (token.text === ':' && text[token.end] === '=') {
      const span = spanOf(token, scanned.at(++at));
      const message = "An assignment is written '=', not ':='.";
      errors.push(error('colon-equals', span, message, 'Remove the colon.', replaceFix(span, '=')));
      yield makeToken('=', 'symbol', '=', span);
      continue;
    }
    if (isIllegal(token)) errors.push(illegal(token));
    yield token;
  }
}

function analyse(text: string): Analysis {
  const { stored } = scan(text, lexicon);
  const lexical: Diagnostic[] = [];
  const tokens = stored.tokens.models.some(isIllegal)
    ? TokenStore.of(mended(text, stored.tokens, lexical), stored.tokens.length)
    : stored.tokens;
  const parser = new Cs280Parser(text, tokens);
  const body = parser.program();
  return withScan(stored, {
    tree: body ? globalScope(body) : EMPTY_TREE,
    diagnostics: inTextOrder([...lexical, ...parser.diagnostics]),
  });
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
