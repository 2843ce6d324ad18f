// Makes a language of what a language file exports.
import { buildGrammar, excerpt, type GrammarDefinition, say } from '../../grammar';
import type { Analysis, Language, Reading } from '../../machine/language';
import { inTextOrder, isSyntaxProblem } from '../../syntax/diagnostic';
import { isIllegal, lexicalErrors, scan, withScan } from '../../syntax/scanner';
import { EMPTY_TREE } from '../../syntax/tree';
import { DEBUGGER_EQUALITY } from '../query';
import { type Description, readDescription } from './description';
import { noteDoubts } from './doubts';
import { checkGrammar } from './grammar-check';
import { kindOfToken } from './lexicon';
import { described, isRecord, type Mistake, Mistakes } from './mistakes';
import { notationOf } from './notation';
import { parse } from './parser';
import { bodyOf } from './parts';
import { queryFor } from './query';
import { rulesOf } from './rules';
import { type Syntax, syntaxOf } from './syntax';
import { readPlainly, valueFrom } from './values';
import { scopeOf } from './variables';

function analyse(text: string, syntax: Syntax): Analysis {
  const { stored } = scan(text, syntax.lexicon);
  const { part, diagnostics } = parse(syntax, stored.tokens, syntax.moves.grammar.nonterminals[0]);
  const found = [...lexicalErrors(stored.tokens.where(isIllegal), syntax.lexicon), ...diagnostics];
  const scope = part?.sort === 'S' ? scopeOf(bodyOf(part), syntax) : undefined;
  // A declaration may be what did not parse.
  const ofNames = found.some(({ code }) => isSyntaxProblem(code)) ? [] : (scope?.diagnostics ?? []);
  return withScan(stored, { tree: scope?.tree ?? EMPTY_TREE, diagnostics: inTextOrder([...found, ...ofNames]) });
}

const readingOf = ({ read = (item) => readPlainly(item as string) }: Description): Reading => ({
  word: /\S+/,
  parse: (item, type) => valueFrom(() => read(item, type), ['read'], 'bad-input'),
});

const grammarDefinitionOf = (id: string, { description, lexicon }: Syntax): GrammarDefinition => ({
  id,
  name: description.name,
  lexicon,
  text: description.grammar,
  tokens: Object.fromEntries(description.tokens.map(({ name }) => [name, kindOfToken(name)])),
  notes: description.tokens.map(({ name }) => lexicon.describe?.(kindOfToken(name)) ?? ''),
  explainToken(tokens, at) {
    const token = tokens[at];
    if (!lexicon.constants?.includes(token.kind)) return undefined;
    const name = description.tokens.find((each) => kindOfToken(each.name) === token.kind)?.name ?? '';
    return say`${excerpt(token.text)} is a literal, the longest text here that fits the pattern of ${name}.`;
  },
});

function languageOf(syntax: Syntax): Language {
  const { description, outline, lexicon } = syntax;
  const { name, extension, isTrue } = description;
  const id =
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'described';
  return {
    ...notationOf(syntax),
    id,
    name,
    extension,
    lexicon,
    grammars: [grammarDefinitionOf(id, syntax)],
    rules: rulesOf(syntax),
    analyse: (text) => analyse(text, syntax),
    query: queryFor(syntax),
    isTrue,
    variableType: 'any value',
    equalitySymbol: DEBUGGER_EQUALITY,
    listsMemory: outline.tags.has('write') || outline.tags.has('writeln') ? 'never' : 'always',
    memorySeparator: ' = ',
    reading: outline.tags.has('read') ? readingOf(description) : undefined,
  };
}

/** There is a language only if there are no mistakes, and only then are there doubts. */
export interface Definition {
  readonly language?: Language;
  readonly mistakes: readonly Mistake[];
  readonly doubts: readonly Mistake[];
}

export function defineLanguage(exported: unknown): Definition {
  const [mistakes, doubts] = [new Mistakes(), new Mistakes()];
  const found = { mistakes: mistakes.found, doubts: doubts.found };
  if (!isRecord(exported)) {
    const message = `The file's default export must be an object, but it is ${described(exported)}.`;
    mistakes.add([], message, 'A language file ends in export default { format: 1, … }.');
    return found;
  }
  const description = readDescription(exported, mistakes);
  const grammar = buildGrammar(
    description.grammar,
    description.tokens.map(({ name }) => name),
  );
  if (description.grammar !== '') checkGrammar(grammar, description, mistakes);
  if (mistakes.found.length > 0) return found;
  noteDoubts(grammar, description, doubts);
  return { ...found, language: languageOf(syntaxOf(description, grammar)) };
}
