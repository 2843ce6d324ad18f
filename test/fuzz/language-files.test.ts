// Damaged grammars and language files: each is refused with a place and a cause, or is a language that works.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { diagnosticsOf, Document } from '../../core/editor';
import { buildGrammar, grammarOf, parsingOf, productionText, rulesText, scanningOf } from '../../core/grammar';
import { checkText, defineLanguage, LanguageFileFault } from '../../core/languages';
import type { Language } from '../../core/machine';
import { explain } from '../../core/machine/inspection/explanation';
import { isStuck } from '../../core/machine/inspection/rewrite';
import { remainingText } from '../../core/run/remaining-text';
import { startRun } from '../../core/run/start';
import { attempt, Fault, isSyntaxProblem } from '../../core/syntax';
import { readLanguageFile } from '../../host/language-file';
import { CURLY, exampleLanguage, inWordy, WORDY } from '../support/described';
import { example, fileWith, ROOT } from '../support/files';
import { cases, INPUT } from '../support/generators';
import { mutated } from '../support/mutations';
import { load } from '../support/programs';
import { sentences, SPELLINGS } from '../support/sentences';

const UNWORDED = /undefined|\[object|itself went wrong/;

/** Checks the text, and steps through it if it is accepted. Gives whether it is. */
function tryOut(language: Language, text: string) {
  const checked = attempt(() => checkText(text, { language }));
  if (checked instanceof Fault) return false;
  diagnosticsOf(new Document(checked));
  const parsing = parsingOf(scanningOf(checked));
  if (checked.rejected) return false;
  assert.ok(parsing.accepted || checked.diagnostics.some(({ code }) => isSyntaxProblem(code)), text);
  const timeline = startRun(load(language, text), { seed: 7, input: INPUT }, () => {});
  timeline.io.input.closed = true;
  for (let step = 0; step < 40; step++) {
    assert.doesNotMatch(remainingText(timeline.program, timeline.present), UNWORDED, text);
    const rewrite = timeline.rewrite(timeline.present);
    if (!rewrite || isStuck(rewrite)) break;
    assert.doesNotMatch(explain(rewrite, timeline.program), UNWORDED, text);
  }
  return true;
}

/** A run in which all cases are refused, or none, has tried too little. */
const assertBothKinds = (outcomes: Set<boolean>) => assert.equal(outcomes.size, 2);

describe('random grammars', () => {
  const { row } = fc.letrec<{ row: string; choice: string; item: string }>((tie) => ({
    row: fc.array(tie('item'), { maxLength: 3 }).map((items) => items.join(' ')),
    choice: fc.array(tie('row'), { minLength: 1, maxLength: 2 }).map((rows) => rows.join(' | ')),
    item: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: fc.constantFrom('A', 'B', 'ID', '"a"', '"b"', "'\"'", '"|"', '"A"', '"ε"', '"@"'), weight: 4 },
      fc.tuple(fc.constantFrom('()', '[]', '{}'), tie('choice')).map(([pair, inner]) => pair[0] + inner + pair[1]),
    ),
  }));
  const grammars = fc
    .tuple(row, row, row, row, row)
    .map(([s, a, otherA, b, otherB]) => `S = A ${s} B\nA = "a" ${a} | ${otherA}\nB = "b" ${b} | ${otherB}`);

  it('have a problem in their text, or are printed as they are read and have a table that fits their sets', () => {
    const outcomes = new Set<boolean>();
    const property = fc.property(grammars, (text) => {
      const { problems, rules, productions, nonterminals, terminals, table, first, follow, nullable } = buildGrammar(
        text,
        ['ID'],
      );
      outcomes.add(problems.length === 0);
      for (const { start, end, message } of problems)
        assert.ok(start <= end && end <= text.length && !UNWORDED.test(message), message);
      if (problems.length > 0) return;
      const again = buildGrammar(rulesText(rules).join('\n'), ['ID']);
      assert.deepEqual(again.productions.map(productionText), productions.map(productionText));
      for (const each of nonterminals) {
        const expected = new Set([...first[each.index], ...(nullable.has(each) ? follow[each.index] : [])]);
        const filled = terminals.filter(({ index }) => table[each.index][index]);
        assert.deepEqual(new Set(filled), expected, each.name);
      }
    });
    fc.assert(property, cases(150));
    assertBothKinds(outcomes);
  });
});

const DESCRIPTIONS = [
  [CURLY, 'int a = 1, b; float c = 2; repeat (3) { a += b || -1; } if (a < 2 ^ 2) put(a, "s"); else c = 0.5;'],
  [WORDY, inWordy('a: integer := 1; c: real', 'read(c); for c := 2 downto a do if true then writeln(a + c) else null')],
] as const;

for (const [description, program] of DESCRIPTIONS) {
  describe(`the description of ${description.name}`, () => {
    function defined(changed: object) {
      const { language, mistakes, doubts } = defineLanguage(changed);
      assert.equal(language === undefined, mistakes.length > 0);
      for (const { message, hint } of [...mistakes, ...doubts])
        assert.doesNotMatch(`${message} ${hint}`, /\[object|itself went wrong/);
      return language;
    }

    it('with a damaged grammar is refused, or runs what that grammar derives', () => {
      // Damage to a whole word leaves more grammars that are right than damage to a character does.
      const words = description.grammar.match(/\S+/g)!;
      const swapped = fc
        .array(fc.tuple(fc.nat(words.length - 1), fc.constantFrom('', ...words)), { minLength: 1, maxLength: 2 })
        .map((changes) => Object.assign([...words], Object.fromEntries(changes)).join(' '));
      const outcomes = new Set<boolean>();
      const texts = fc.oneof({ arbitrary: fc.noBias(swapped), weight: 4 }, mutated([description.grammar], words));
      const property = fc.property(texts, fc.nat(), (text, seed) => {
        const language = defined({ ...description, grammar: text });
        outcomes.add(language === undefined);
        if (!language) return;
        tryOut(language, program);
        const grammar = grammarOf(language.grammars[0]);
        const derived = fc.sample(sentences(grammar, grammar.nonterminals[0].name, SPELLINGS), { seed, numRuns: 4 });
        for (const each of derived) tryOut(language, each);
      });
      fc.assert(property, cases(80));
      assertBothKinds(outcomes);
    });

    it('with any value in any field is refused, or can be used', () => {
      const isTable = (value: any) => Array.isArray(value) || value?.constructor === Object;
      const pathsIn = (value: any): string[][] =>
        Object.keys(isTable(value) ? value : {}).flatMap((key) => [
          [key],
          ...pathsIn(value[key]).map((rest) => [key, ...rest]),
        ]);
      const withField = (whole: any, [key, ...rest]: string[], value: unknown): object =>
        Object.assign(Array.isArray(whole) ? [...whole] : { ...whole }, {
          [key]: rest.length > 0 ? withField(whole[key], rest, value) : value,
        });
      const results = [undefined, null, true, 0, NaN, 1n, '', 'a', '+', 'add', 'constructor', [], [null], {}, Symbol()];
      const patterns = [/(?:)/, /a*/g, /./sy, /(?=a)/, /\s+/, /(?<a>a)\1/u];
      const functions = [...results.map((result) => () => result), (same: unknown) => same, () => assert.fail('mine')];
      const values = fc.noBias(fc.constantFrom<unknown>(...results, ...patterns, ...functions));
      const outcomes = new Set<boolean>();
      const property = fc.property(fc.noBias(fc.constantFrom(...pathsIn(description))), values, (path, value) => {
        const language = defined(withField(description, path, value));
        outcomes.add(language !== undefined && tryOut(language, program));
      });
      fc.assert(property, cases(80));
      assertBothKinds(outcomes);
    });
  });
}

describe('a damaged language file', () => {
  const files = readdirSync(join(ROOT, 'examples/languages'));
  const VOCABULARY = [
    'export',
    'default',
    'import',
    'const',
    'await',
    '`',
    '${',
    '/',
    '...',
    '=>',
    'null',
    '@left',
    '|',
  ];

  it('is refused at a place in its text, or can be used', () => {
    const examples = files
      .filter((name) => name.endsWith('.mjs'))
      .map((name) => {
        const { extension } = exampleLanguage(name.replace('.mjs', ''));
        const program = example(`languages/${files.find((file) => file.endsWith(extension))}`);
        return fc.tuple(mutated([example(`languages/${name}`)], VOCABULARY), fc.constant(program));
      });
    const path = fileWith('damaged.mjs', '');
    const outcomes = new Set<boolean>();
    const property = fc.property(fc.oneof(...examples), ([text, program]) => {
      writeFileSync(path, text);
      const file = attempt(() => readLanguageFile(path));
      outcomes.add(!(file instanceof Fault) && tryOut(file.language, program));
      if (!(file instanceof LanguageFileFault)) return;
      for (const { span, message } of file.mistakes)
        assert.ok(span.start <= span.end && span.end <= file.source.text.length && message !== '', message);
    });
    fc.assert(property, cases(80));
    assertBothKinds(outcomes);
  });
});
