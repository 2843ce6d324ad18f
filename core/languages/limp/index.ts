import type { Analysis, Language } from '../../machine/language';
import { type Diagnostic, inTextOrder, warning } from '../../syntax/diagnostic';
import { block, cloneOf, form } from '../../syntax/notation';
import { scan, type Token, withScan } from '../../syntax/scanner';
import { globalScope } from '../../syntax/scope';
import { EMPTY_TREE, type Sequence } from '../../syntax/tree';
import { DEBUGGER_COMPARISONS } from '../comparisons';
import { printInteger } from '../print-integer';
import { DEBUGGER_EQUALITY, uncheckedQuery } from '../query';
import { mendForeignSyntax } from './foreign-syntax';
import { grammars, isLexp } from './grammar';
import { groupingNotices } from './grouping';
import { lexicon, LONGEST_TOKEN } from './lexicon';
import { marks, OPENING } from './marks';
import { LimpParser } from './parser';
import { rules } from './rules';

// For the commands that print in the course's own format.
export { lexpLexicon, LONGEST_TOKEN } from './lexicon';
export { LimpParser } from './parser';

function longToken(token: Token): Diagnostic {
  const message = `This token is longer than ${LONGEST_TOKEN} characters.`;
  return warning('long-token', token, message, 'Other interpreters may refuse it.');
}

function analyse(text: string): Analysis {
  const { stored } = scan(text, lexicon);
  const { tokens, lexical, syntactic } = mendForeignSyntax(text, stored.tokens);
  const parser = new LimpParser(text, tokens);
  const body = isLexp(tokens.models) ? parser.wholeExpression() : parser.statements();
  const long = Array.from(
    tokens.where((token) => token.text.length > LONGEST_TOKEN),
    longToken,
  );
  const diagnostics = [...lexical, ...inTextOrder([...syntactic, ...parser.diagnostics, ...long])];
  return withScan(stored, { tree: body ? globalScope(body) : EMPTY_TREE, diagnostics });
}

export const limp: Language = {
  id: 'limp',
  name: 'Limp',
  extension: '.limp',
  lexicon,
  grammars,
  rules,
  analyse,
  notices: (analysis, text) => groupingNotices(analysis, text, limp),
  query: uncheckedQuery(lexicon, (text, tokens) => new LimpParser(text, tokens, DEBUGGER_COMPARISONS)),
  marks,
  opening: OPENING,

  print: printInteger,
  spell: printInteger,
  typeOf: () => 'integer',
  statement(node) {
    if (node.kind === 'while') return form`while ${node.condition}${cloneOf(node.clone)} do${block(node.body)}endwhile`;
    if (node.kind !== 'if') return form`skip`;
    return form`if ${node.condition} then${block(node.body)}else${block(node.otherwise as Sequence)}endif`;
  },
  binarySequence: true,

  isTrue: (value) => value !== 0,
  variableType: 'integer',
  equalitySymbol: DEBUGGER_EQUALITY,
  listsMemory: 'always',
  memorySeparator: ' = ',
};
