import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { COUNTDOWN, GROWING, jsonLines, unrollInThread } from '../support/cli';
import { CLI, fileWith } from '../support/files';

describe('unroll trace', () => {
  const trace = (text: string, words = '') =>
    jsonLines(
      unrollInThread(['trace', '-', '--format', 'json', ...words.split(' ').filter(Boolean)], { input: text }).stdout,
    );

  it('prints a line of JSON for each rewrite', () => {
    const rows = trace(COUNTDOWN['a.txt']);
    assert.deepEqual(rows[5], {
      step: 6,
      rule: 'subtract',
      line: 1,
      column: 27,
      redex: '2 - 1',
      result: '1',
      program: 'x := 1; while x do x := x - 1 endwhile',
      changes: {},
      output: '',
    });
    assert.equal(rows[2].program, 'while x ⟨2⟩ do x := x - 1 endwhile');
    assert.deepEqual(
      [rows.length, rows[6].changes, rows[15].rule, rows[15].program],
      [16, { x: '1' }, 'while-exit', ''],
    );
  });

  it('unrolls a repeat', () =>
    assert.equal(trace('repeat 3 begin print 1 end;')[0].program, 'print 1; repeat 2 begin print 1 end;'));

  it('gives the value of an expression with its last rewrite', () => {
    assert.deepEqual(
      trace('1 + 2 * 3').map(({ result, program, output }) => [result, program, output]),
      [
        ['6', '1 + 6', ''],
        ['7', '', '7\n'],
      ],
    );
  });

  it('has fewer rows with their true numbers', () => {
    const steps = (words: string) => trace(COUNTDOWN['a.txt'], words).map(({ step }) => step);
    assert.deepEqual(steps('--from 3 --to 5'), [3, 4, 5]);
    assert.deepEqual(steps('--by statement'), [1, 4, 7, 10, 13, 16]);
    assert.deepEqual(steps('--by pass'), [1, 7, 13, 16]);
    assert.deepEqual(steps('--hide lookup,while-clone --to 9'), [1, 4, 6, 7]);
    assert.deepEqual(
      trace(COUNTDOWN['a.txt'], '--by pass --table x').map(({ table }) => table.x),
      ['2', '1', '0', '0'],
    );
  });

  it('stops at a proof, unless it is told where to stop', () => {
    assert.equal(unrollInThread(['trace', '-'], { input: 'while 1 do skip endwhile' }).status, 3);
    assert.equal(trace('while 1 do skip endwhile', '--from 5000 --to 5001').length, 2);
  });

  it('shortens what is long, and keeps the redex in sight', () => {
    const [row] = trace(
      `x := ${'1'.repeat(90)} * ${'2'.repeat(90)} * ${'3'.repeat(90)}${'; skip'.repeat(9000)}`,
      '--from 2 --to 2',
    );
    assert.deepEqual(
      [row.result.length, row.result.at(-1), row.program.length, row.program.at(-1)],
      [200, '…', 20_000, '…'],
    );
  });

  it('ends at once when its pipe closes', async () => {
    const child = spawn(process.execPath, [CLI, 'trace', fileWith('a.limp', GROWING)]);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    assert.deepEqual(await Promise.all([once(child, 'exit'), child.stderr.toArray()]), [[0, null], []]);
  });

  for (const format of ['text', 'json', 'markdown', 'latex']) {
    it(`gives no answer away in an exercise: ${format}`, () => {
      const handout = (...words: string[]) =>
        unrollInThread(['trace', '-', '--format', format, ...words], { input: 'x = 61 * 7; y = x + 1; println y;' })
          .stdout;
      assert.match(handout(), /427[^]*428/);
      for (const table of [[], ['--table', 'x,y'], ['--by', 'statement']])
        assert.doesNotMatch(handout('--blank', 'result', ...table), /42[78]/);
      assert.doesNotMatch(handout('--blank', 'rule'), /multiply|lookup/);
    });
  }

  it('blanks memory', () => assert.deepEqual(trace('x := 5', '--blank memory')[0].changes, { x: '____' }));

  it("keeps a program's strings as text in Markdown and LaTeX", () => {
    const handout = (...words: string[]) =>
      unrollInThread(['trace', '-', '--format', ...words], { input: 'print "</script> `a|b` [x](y) \\\\input{z} $&";' })
        .stdout;
    // The listing is an indented block, in which nothing is markup.
    assert.doesNotMatch(handout('markdown').replace(/\n\n {4}print .*\n\n/, ''), /<\/script>|a\|b|\]\(|\\/);
    assert.doesNotMatch(handout('latex'), /\\input|\{z\}|\$&/);
    assert.match(handout('latex'), /^\\documentclass[^]*\\end\{document\}\n$/);
    assert.doesNotMatch(handout('latex', '--fragment'), /document/);
  });
});
