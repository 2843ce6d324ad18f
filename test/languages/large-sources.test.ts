import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { checkText } from '../../core/languages';
import { childrenOf, LIMITS, printNode, scan } from '../../core/syntax';
import { mostTokensIn } from '../../core/syntax/source-room';
import { copyOf } from '../../core/syntax/tree';
import { readLanguageFile } from '../../host/language-file';
import { CLI, fileWith, ROOT } from '../support/files';

const languageFile = (name: string) => join(ROOT, 'examples/languages', name);

function underSmallHeap(...args: string[]) {
  const options = { encoding: 'utf8', input: '', maxBuffer: Infinity } as const;
  return spawnSync(process.execPath, ['--max-old-space-size=64', CLI, ...args], options);
}

describe('large sources', () => {
  it('keep one object for all tokens that read the same', () => {
    const text = 'x := x + 1; '.repeat(1000);
    const { stored, tokens } = scan(text, checkText('skip', { language: 'limp' }).language.lexicon);
    assert.deepEqual([stored.tokens.length, stored.tokens.models.length], [6000, 5]);
    for (const token of tokens) assert.equal(text.slice(token.start, token.end), token.text);
  });

  it('keep apart more different tokens than 16 bits can count', () => {
    const words = Array.from({ length: 70_000 }, (_, at) => `x${at}`);
    const { tokens } = scan(words.join(' '), checkText('skip', { language: 'limp' }).language.lexicon);
    assert.deepEqual(
      tokens.map(({ text }) => text),
      words,
    );
  });

  it('give a copy of a node its token', () => {
    const { analysis } = checkText('X := 1; X := X * -2.', { language: 'descartes' });
    const assignment = analysis.tree.entry!.body.statements[1];
    const [, product] = childrenOf(assignment);
    const tokens = [assignment, product, ...childrenOf(product)].map((node: any) => copyOf(node).token);
    assert.deepEqual(
      tokens.map(({ text, start, end }) => `${text} ${start} ${end}`),
      [':= 10 12', '* 15 16', 'X 13 14', '2 18 19'],
    );
  });

  it('keep each statement of a long list in a described language', () => {
    const { language } = readLanguageFile(languageFile('imp.mjs'));
    const statements = Array.from({ length: 500 }, (_, at) => `x := ${at}`).join('; ');
    const text = `while true do ( ${statements} ); ${statements}`;
    assert.equal(printNode(checkText(text, { language }).analysis.tree.entry!.body, language), text);
  });

  it('may have a token for each character, under a heap of 4 GiB', () => {
    assert.ok(mostTokensIn(';'.repeat(LIMITS.sourceBytes)) >= LIMITS.sourceBytes);
  });

  describe('under a small heap', () => {
    const counting = (statements: number) => fileWith('long.cs280', `x=1;${'x=x+1;'.repeat(statements)}print x;`);

    for (const [command, limit] of Object.entries({ run: 48, check: 48, tokens: 40, tree: 40, trace: 40, debug: 40 }))
      it(`are refused by name in ${command}`, () => {
        const { status, stderr } = underSmallHeap(command, counting(100_000));
        assert.ok(stderr.includes(`would take more than the limit of ${limit} MiB of memory before it runs.`), stderr);
        assert.equal(status, 2);
      });

    it('run just below that limit', () => {
      const { status, stdout } = underSmallHeap('run', counting(39_000));
      assert.deepEqual([status, stdout], [0, '39001']);
    });

    it('are refused if the tree fits and the instructions do not', () => {
      const choices = fileWith('long.desc', `X:=1;${`X:=X${' OR X'.repeat(50)};`.repeat(1400)}X:=1.`);
      const { stdout } = underSmallHeap('run', '--json', counting(50_000), choices, counting(1));
      assert.match(stdout, /^(.*"language":"(cs280|descartes)".*"memory-limit".*\n){2}.*"finished".*\n$/);
    });

    it('are drawn as a tree whose text is larger than the heap', () => {
      const { status, stdout } = underSmallHeap('tree', fileWith('a.limp', `x:=x${'*x'.repeat(900)};`.repeat(30)));
      assert.deepEqual([status, stdout.length > 2 ** 26], [0, true]);
    });

    it('are refused in a described language, and the next file still runs', () => {
      const files = [fileWith('long.imp', `${'x := 1;'.repeat(100_000)} skip`), fileWith('short.imp', 'x := 1')];
      const { stdout } = underSmallHeap('run', '--json', '--lang', languageFile('imp.mjs'), ...files);
      assert.match(stdout, /^.*"memory-limit".*\n.*"finished".*\n$/);
    });
  });
});
