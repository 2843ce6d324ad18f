import assert from 'node:assert/strict';
import { runCapped as run, unroll } from '../support/cli';
import { exampleLanguagePath } from '../support/described';
import { fileWith } from '../support/files';

const MiB = 2 ** 20;

const underSmallHeap = (...args: string[]) => unroll(args, { node: ['--max-old-space-size=64'] });

describe('the command', () => {
  for (const [what, extension, piece, status] of [
    ['statements', 'limp', 'x:=1;', 0],
    ['operators', 'limp', '1+', 1],
    ['illegal characters', 'desc', '$', 1],
    ['mistakes', 'cs280', '5;', 1],
    ['one string', 'cs280', '"\\', 1],
    ['overloads', 'shank', 'define f(a : real)\n  f 1\n', 1],
    ['open comments', 'shank', '{', 1],
    ['unknown names', 'txt', 'x y\n', 2],
  ] as const) {
    it(`takes 8 MiB of ${what}`, () =>
      assert.equal(run(extension, piece.repeat((8 * MiB) / piece.length), ['run']).status, status));
  }

  it('names the limit on a derivation', () => {
    const { status, stderr } = unroll([
      'trace',
      '--phase',
      'parse',
      fileWith('a.desc', `A := ${'('.repeat(3_000_000)}`),
    ]);
    assert.equal(status, 2);
    assert.match(stderr, /more nodes than the limit of 33,554,432/);
  });
});

describe('large sources under a small heap', () => {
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
    const { stdout } = underSmallHeap('run', '--json', '--lang', exampleLanguagePath('imp'), ...files);
    assert.match(stdout, /^.*"memory-limit".*\n.*"finished".*\n$/);
  });
});
