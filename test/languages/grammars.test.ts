import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as oniguruma from 'vscode-oniguruma';
import * as textmate from 'vscode-textmate';
import { LANGUAGES } from '../../core/languages/list';
import { EXAMPLES, ROOT } from '../support/files';
import { olderStart, run, shankStart } from '../support/programs';
import manifest from '../../package.json';
import { samplesOf } from '../support/samples';

const readJson = (path: string) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

const SCOPES: Record<string, RegExp | undefined> = {
  keyword: /^(keyword\.(control|other)|storage|constant\.language)/,
  number: /^constant\.numeric/,
  string: /^(string|constant\.character)/,
  comment: /^comment/,
  name: /^(variable|entity)/,
};

const AWKWARD: Record<string, string | string[]> = {
  limp: 'whiley := 0; while 0do if1 := 1 endwhile',
  cs280: 'x = 3--2; printer = x -1; print -3; print "a\\"//"; // "b',
  descartes: 'IFX := 1.5; IF 2THEN BREAK FI; Loop := 1.',
  shank: [
    shankStart('{ a { b }', " c } Write '{', “(*”, .5, 5. (* x (* y *) *)", 'format := true'),
    olderStart(
      'variables begin, if_1 : integer',
      'begin := if_1',
      'if true then',
      'BEGIN { a }',
      'End (* b *)',
      'End if',
    ),
  ],
};

describe('the TextMate grammars', () => {
  const registry = new textmate.Registry({
    onigLib: oniguruma
      .loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
      .then(() => oniguruma),
    loadGrammar: async (scope) =>
      readJson(manifest.contributes.grammars.find(({ scopeName }) => scopeName === scope)!.path),
  });

  for (const language of LANGUAGES) {
    it(`agree with the scanner of ${language.name}`, async () => {
      const grammar = (await registry.loadGrammar(`source.${language.id}`))!;
      const texts = [...EXAMPLES.filter((each) => each.language === language.id), ...samplesOf(language.id)].map(
        ({ text }) => text,
      );
      for (const text of [...texts, AWKWARD[language.id]].flat()) {
        let stack = textmate.INITIAL;
        const scopes = text.split('\n').flatMap((line) => {
          const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
          stack = ruleStack;
          return [...`${line}\n`].map((_, at) =>
            (tokens.find(({ endIndex }) => endIndex > at) ?? tokens.at(-1)!).scopes.at(-1)!,
          );
        });
        const { tokens, comments } = language.analyse(text);
        for (const { category, start, end, text: written } of [...tokens, ...comments]) {
          // Shank's `end` is a name to the scanner, but a statement to the reader.
          const wanted = language.id === 'shank' && written === 'end' ? undefined : SCOPES[category];
          if (wanted)
            for (const scope of scopes.slice(start, end)) assert.match(scope, wanted, `${written} in ${text}`);
        }
      }
    });
  }
});

describe('the manifest', () => {
  for (const { id, name, extension } of LANGUAGES) {
    it(`has every entry for ${name}, and its snippets parse`, () => {
      const { languages, breakpoints, debuggers, snippets, menus, configurationDefaults } = manifest.contributes;
      const declared = languages.find((each) => each.id === id)!;
      assert.deepEqual([declared.aliases, declared.extensions], [[name], [extension]]);
      for (const pattern of Object.values<string>(readJson(declared.configuration).indentationRules))
        assert.ok(new RegExp(pattern));
      assert.ok(
        breakpoints.some((each) => each.language === id) &&
          debuggers[0].languages.includes(id) &&
          `[${id}]` in configurationDefaults,
      );
      assert.ok(menus['editor/title'].every(({ when }) => when.includes(id)));

      const always = Object.values<any>(readJson(snippets.find((each) => each.language === id)!.path));
      const byDialect = Object.values<any>(readJson('syntaxes/dialect-snippets.json')[id] ?? {}).flat();
      for (const { body } of [...always, ...byDialect]) {
        let text: string = body.join('\n').replace(/\$\d/g, '');
        while (text.includes('${')) text = text.replace(/\$\{\d:([^${}]*)\}/g, '$1');
        if (id === 'shank' && !text.startsWith('define')) {
          const start = text.includes('begin') ? olderStart : shankStart;
          text = start('variables i : integer', ...text.split('\n'));
        }
        const errors = run(id, text, { maxSteps: 0 }).diagnostics.filter(
          ({ severity, code }) => severity === 'error' && !['step-limit', 'no-start'].includes(code),
        );
        assert.deepEqual(errors, [], text);
      }
    });
  }
});
