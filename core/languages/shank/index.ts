import type { Language } from '../../machine/language';
import { isError } from '../../syntax/diagnostic';
import { type Lexicon, withScan } from '../../syntax/scanner';
import { DEBUGGER_EQUALITY, parseQuery } from '../query';
import { analyse } from './analysis';
import { builtinNamed, SIGNATURES } from './builtins';
import type { Dialect } from './dialects';
import { ExpressionChecker } from './expression-checker';
import { grammar } from './grammar';
import { lexicon } from './lexicon';
import { marks, OPENING } from './marks';
import { label, statement } from './notation';
import { BRACKETS } from './older/brackets';
import { olderGrammar } from './older/grammar';
import { olderIndentation } from './older/indentation';
import { olderLexicon } from './older/lexicon';
import { olderRules } from './older/rules';
import { forQueries, ShankQueryParser } from './query-parser';
import { rules } from './rules';
import { declarationText } from './signatures';
import { printValue, readValue, spellValue, spellValueExactly } from './values';

const queryIn =
  (dialect: Dialect, words: Lexicon): Language['query'] =>
  (text, routine) => {
    const parsed = parseQuery(text, forQueries(words), (_, tokens) => new ShankQueryParser(text, tokens, routine));
    if (!parsed.node || !routine || parsed.diagnostics.some(isError)) return parsed;
    const checker = new ExpressionChecker(routine, [], dialect);
    checker.anyValue(parsed.node);
    return { node: parsed.node, diagnostics: checker.diagnostics };
  };

export const shank: Language = {
  id: 'shank',
  name: 'Shank',
  extension: '.shank',
  lexicon,
  grammars: [grammar, olderGrammar],
  rules,
  analyse(text) {
    const { stored, tree, diagnostics, dialect } = analyse(text);
    return withScan(stored, { tree, diagnostics, dialect: dialect === 'older' ? olderShank : shank });
  },
  query: queryIn('indented', lexicon),
  marks,
  opening: OPENING,
  indentation: olderIndentation,

  print: printValue,
  spell: spellValue,
  spellExactly: spellValueExactly,
  typeOf: (_, type) => type ?? '',
  arrayType: ({ low, high }, element) => `array from ${low} to ${high} of ${element}`,
  declaration: declarationText,
  referenceWord: 'var',
  label,
  statement,
  indented: true,

  isTrue: (value) => value === true,
  conditionType: 'boolean',
  equalitySymbol: DEBUGGER_EQUALITY,
  listsMemory: 'never',
  memorySeparator: ' = ',
  reading: { word: /[^ \t\r\n]+/, parse: readValue },
  calls: {
    builtins: SIGNATURES,
    builtinNamed,
    // A call is a whole line.
    startBefore: (offset, source) => offset - source.position(offset).column + 1,
  },
};

/** The dialect whose blocks stand between `begin` and `end`. */
export const olderShank: Language = {
  ...shank,
  lexicon: olderLexicon,
  rules: olderRules,
  query: queryIn('older', olderLexicon),
  brackets: BRACKETS,
};
