import type { Analysis, Language, Query } from '../../machine/language';
import { type Diagnostic, inTextOrder, isError } from '../../syntax/diagnostic';
import { lexicalErrors, scan } from '../../syntax/scanner';
import { Source } from '../../syntax/source';
import { EMPTY_TREE, type Routine } from '../../syntax/tree';
import { DEBUGGER_EQUALITY, parseQuery } from '../query';
import { builtinNamed, SIGNATURES } from './builtins';
import { check, noEntry } from './checker';
import { otherDialect } from './dialects';
import { ExpressionChecker } from './expression-checker';
import { grammar } from './grammar';
import { lexicon } from './lexicon';
import { linesOf } from './lines';
import { marks, OPENING } from './marks';
import { label, statement } from './notation';
import { ShankParser } from './parser';
import { queryLexicon, ShankQueryParser } from './query-parser';
import { rules } from './rules';
import { samples } from './samples';
import { declarationText } from './signatures';
import { withWholeWords } from './split-words';
import { printValue, readValue, spellValue, spellValueExactly } from './values';

/** Keeps at most one warning of each kind on a line. */
function withoutRepeats(diagnostics: readonly Diagnostic[], source: Source): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter((diagnostic) => {
    if (isError(diagnostic)) return true;
    const key = `${diagnostic.code} ${source.position(diagnostic.span.start).line}`;
    const repeated = seen.has(key);
    seen.add(key);
    return !repeated;
  });
}

function analyse(text: string): Analysis {
  const source = new Source(text);
  const scanned = scan(text, lexicon);
  const illegal = lexicalErrors(scanned.tokens, lexicon);
  const lines = linesOf(illegal.length > 0 ? withWholeWords(scanned.tokens) : scanned.tokens, source);
  const parser = new ShankParser(source, lines);
  const routines = parser.program();
  const syntactic = inTextOrder([...illegal, ...parser.diagnostics]);
  const { entry, diagnostics: found } = check(text, routines ?? [], parser.damaged);

  // What was not parsed says nothing about its types.
  const lineOf = ({ span }: Diagnostic): number => source.position(span.start).line;
  const broken = new Set(syntactic.filter(isError).map(lineOf));
  const checks = inTextOrder(found.filter((diagnostic) => !broken.has(lineOf(diagnostic))));
  const lacksEntry = !entry && routines && broken.size === 0 ? [noEntry(routines)] : [];
  const all = broken.size > 0 ? [...syntactic, ...checks] : [...inTextOrder([...syntactic, ...checks]), ...lacksEntry];

  const dialect = all.some(isError) ? otherDialect(lines) : undefined;
  const diagnostics = dialect ? [dialect] : withoutRepeats(all, source);
  return { ...scanned, tree: routines ? { routines, entry } : EMPTY_TREE, diagnostics };
}

function query(text: string, routine: Routine | undefined): Query {
  const parsed = parseQuery(text, queryLexicon, (_, tokens) => new ShankQueryParser(text, tokens, routine));
  if (!parsed.node || !routine || parsed.diagnostics.some(isError)) return parsed;
  const checker = new ExpressionChecker(routine, []);
  checker.anyValue(parsed.node);
  return { node: parsed.node, diagnostics: checker.diagnostics };
}

export const shank: Language = {
  id: 'shank',
  name: 'Shank',
  extension: '.shank',
  lexicon,
  grammars: [grammar],
  rules,
  analyse,
  query,
  marks,
  opening: OPENING,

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
  samples: { shank: samples },
  memorySeparator: ' = ',
  reading: { word: /[^ \t\r\n]+/, parse: readValue },
  calls: {
    builtins: SIGNATURES,
    builtinNamed,
    // A call is a whole line.
    startBefore: (offset, source) => offset - source.position(offset).column + 1,
  },
};
