// From a text to its tree and its problems, in whichever dialect it is.
import type { Analysis } from '../../machine/language';
import { type Diagnostic, inTextOrder, isError } from '../../syntax/diagnostic';
import { isIllegal, lexicalErrors, type Lexicon, scan, type Scan } from '../../syntax/scanner';
import { Source } from '../../syntax/source';
import { TokenStore } from '../../syntax/token-store';
import { EMPTY_TREE } from '../../syntax/tree';
import { check, noEntry } from './checker';
import { type Dialect, laterDialect } from './dialects';
import { IndentedParser } from './indented-parser';
import { lexicon } from './lexicon';
import { Lines } from './lines';
import { hasBrackets, lacksBegin, withBrackets } from './older/brackets';
import { olderLexicon } from './older/lexicon';
import { OlderParser } from './older/parser';
import { withWholeWords } from './split-words';

interface Scanned {
  readonly stored: Scan['stored'];
  readonly dialect: Dialect;
  readonly illegal: readonly Diagnostic[];
  readonly lines: Lines;
}

function scanWith(words: Lexicon, source: Source): Omit<Scanned, 'dialect'> {
  const { stored } = scan(source.text, words);
  const illegal = lexicalErrors(stored.tokens.where(isIllegal), words);
  return { stored, illegal, lines: new Lines(withWholeWords(stored.tokens), source) };
}

function scanned(source: Source): Scanned {
  // Only a text with that word is scanned twice.
  const older = /begin/i.test(source.text) ? scanWith(olderLexicon, source) : undefined;
  if (!older || !hasBrackets(older.lines)) return { ...scanWith(lexicon, source), dialect: 'indented' };
  return inOlderDialect(older, source);
}

function inOlderDialect({ stored, illegal, lines }: Omit<Scanned, 'dialect'>, source: Source): Scanned {
  const storeOf = (all: Lines): TokenStore => TokenStore.of(withBrackets(all), all.tokens.length);
  const mended = storeOf(lines);
  const tokens = illegal.length > 0 ? storeOf(new Lines(stored.tokens, source)) : mended;
  return { stored: { ...stored, tokens }, illegal, lines: new Lines(mended, source), dialect: 'older' };
}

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

type ShankAnalysis = Pick<Analysis, 'stored' | 'tree' | 'diagnostics'> & { readonly dialect: Dialect };

function analysisOf({ dialect, stored, illegal, lines }: Scanned, source: Source): ShankAnalysis {
  const { text } = source;
  const parser = dialect === 'older' ? new OlderParser(source, lines) : new IndentedParser(source, lines);
  const routines = parser.program();
  const syntactic = inTextOrder([...illegal, ...parser.diagnostics]);
  const { entry, diagnostics: found } = check(text, routines ?? [], parser.damaged, dialect);

  // What was not parsed says nothing about its types.
  const lineOf = ({ span }: Diagnostic): number => source.position(span.start).line;
  const broken = new Set(syntactic.filter(isError).map(lineOf));
  const checks = inTextOrder(found.filter((diagnostic) => !broken.has(lineOf(diagnostic))));
  const lacksEntry = !entry && routines && broken.size === 0 ? [noEntry(routines)] : [];
  const all = broken.size > 0 ? [...syntactic, ...checks] : [...inTextOrder([...syntactic, ...checks]), ...lacksEntry];

  const later = dialect === 'indented' && all.some(isError) ? laterDialect(lines) : undefined;
  const diagnostics = later ? [later] : withoutRepeats(all, source);
  return { dialect, stored, tree: routines ? { routines, entry } : EMPTY_TREE, diagnostics };
}

export function analyse(text: string): ShankAnalysis {
  const source = new Source(text);
  const found = scanned(source);
  const analysis = analysisOf(found, source);
  const first = analysis.diagnostics.find(isError);
  if (found.dialect === 'older' || !first || first.code === 'other-dialect' || !lacksBegin(found.lines))
    return analysis;
  // It is rejected either way, and only the older dialect's parser can say that a `begin` is what is wrong.
  const older = analysisOf(inOlderDialect(scanWith(olderLexicon, source), source), source);
  return older.diagnostics.some(isError) ? older : analysis;
}
