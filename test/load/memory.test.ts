// The limit on memory, mostly under a small heap, where it is lower and comes sooner.
import assert from 'node:assert/strict';
import { jsonLines, unroll } from '../support/cli';
import { DapClient } from '../support/dap';
import { CLI, fileWith, folderWith } from '../support/files';
import { FRUGAL, HUNGRY, MISSED_BASE_CASE } from '../support/hungry-programs';
import { shankStart } from '../support/programs';

const SMALL_HEAP = '--max-old-space-size=256';

const runAll = (files: Record<string, string>, heap = SMALL_HEAP) =>
  jsonLines(unroll(['run', '--json', ...Object.keys(files)], { cwd: folderWith(files), node: [heap] }).stdout);

const errorOf = ({ diagnostics }: any) => diagnostics.find(({ severity }: any) => severity === 'error');

describe('the limit on memory', () => {
  it('ends a missed base case, and lets the batch go on', () => {
    const files = { 'a.limp': 'x := 1', 'pad.shank': MISSED_BASE_CASE, 'b.limp': 'y := 2' };
    const results = runAll(files, '--max-old-space-size=4096');
    assert.deepEqual(
      results.map(({ status }) => status),
      ['finished', 'failed', 'finished'],
    );
    const { code, message, line } = errorOf(results[1]);
    assert.deepEqual([code, line], ['memory-limit', 3]);
    assert.match(message, /limit of 512 MiB/);
  });

  it('holds under a small heap, whatever takes the memory', () => {
    const results = runAll({
      ...HUNGRY,
      'array-in-a-call.shank': `define f()\nvariables a : array from 1 to 10000000 of boolean\n  Write 1\n${shankStart('f')}`,
    });
    assert.equal(results.length, Object.keys(HUNGRY).length + 1);
    for (const result of results)
      assert.match(errorOf(result)?.message ?? '', /limit of 32 MiB of memory/, result.file);
  });

  it('refuses an array that is too large before the first step', () => {
    const file = fileWith('a.shank', shankStart('variables a : array from 1 to 10000000 of boolean', 'Write 1'));
    const { stderr, status } = unroll(['run', file], { node: [SMALL_HEAP] });
    assert.match(stderr, /a\.shank:2:11: error: .*limit of 32 MiB of memory[^]*smaller arrays.*heap is small/);
    assert.equal(status, 1);
  });

  it('names the lower limit on one string', () => {
    const [fits, longer] = runAll({ 'a.cs280': `s = "a" * ${2 ** 21};`, 'b.cs280': `s = "a" * ${2 ** 21 + 1};` });
    assert.equal(fits.status, 'finished');
    assert.match(errorOf(longer).message, /limit of 2,097,152 characters for a string/);
  });

  it('counts a string once, and by its own length', () => {
    const results = runAll(Object.fromEntries(Object.entries(FRUGAL).map(([name, [text]]) => [name, text])));
    assert.deepEqual(
      results.map(({ file, status, output }) => [file, status, output]),
      Object.entries(FRUGAL).map(([name, [, output]]) => [name, 'finished', output]),
    );
  });

  it('lowers the limit on gathered output too', () => {
    const [result] = runAll({ 'flood.cs280': 'repeat 2000000000 begin print "a" end;' });
    assert.equal(result.status, 'limit');
    assert.match(errorOf(result).message, /The output is longer than the limit of 8,388,608 characters/);
  });

  it('and the limit on input, which takes the most as many short words', () => {
    const file = fileWith('a.desc', 'LOOP L: READ A REPEAT .');
    const { stderr } = unroll(['run', file], { node: [SMALL_HEAP], input: '12 '.repeat(2 ** 23 / 3 + 1) });
    assert.match(stderr, /The input is longer than the limit of 8 MiB/);
  });

  for (const name of ['missed-base-case.shank', 'long-elements.shank', 'small-arrays.shank'] as const) {
    it(`stops the debugger at the same step as a run, and lets it go back: ${name}`, async () => {
      const [{ steps }] = runAll({ [name]: HUNGRY[name] });
      const client = new DapClient(process.execPath, [SMALL_HEAP, CLI, 'dap']);
      try {
        await client.launch({ program: fileWith(name, HUNGRY[name]), stopOnEntry: false });
        assert.equal((await client.stopped()).reason, 'exception');
        assert.equal((await client.state()).step, steps);
        await client.move('unroll/seek', { step: steps >> 1 });
        assert.equal((await client.move('continue')).reason, 'exception');
        assert.equal((await client.state()).step, steps);
      } finally {
        client.child.kill();
      }
    });
  }
});
