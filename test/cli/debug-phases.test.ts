import assert from 'node:assert/strict';
import { unroll } from '../support/cli';
import { nested } from '../support/deep-programs';
import { fileWith } from '../support/files';

const debug = (phase: string, text: string, lines: string[], name = 'a.limp') =>
  unroll(['debug', fileWith(name, text), '--phase', phase], { input: lines.join('\n') });

const headings = (output: string) => output.match(/^Step .*/gm);

describe('unroll debug --phase', () => {
  it('steps into, over and out of nonterminals, and back', () => {
    const { stdout, stderr, status } = debug('parse', 'x := 1 * 2', [
      'break piece',
      'continue',
      'step',
      'next',
      'out',
      'previous',
      'back 2',
      'reverse',
    ]);
    assert.deepEqual([stderr, status], ['', 0]);
    assert.deepEqual(
      headings(stdout)?.map((heading) => heading.replace(', line 1', '')),
      [
        'Step 0 (entry)',
        'Step 8 (breakpoint 1)',
        'Step 9',
        'Step 11',
        'Step 16',
        'Step 8 (breakpoint 1)',
        'Step 6',
        'Step 0 (entry)',
      ],
    );
    assert.match(stdout, /^in: +piece < factor < .* < statement\nstack: element .*\npredict: element → NUMBER\n/m);
  });

  it('breaks at a terminal as a program or the grammar spells it', () => {
    for (const phase of ['scan', 'parse']) {
      const { stdout, stderr } = debug(
        phase,
        'A := 1 + 2 .',
        ['break :=', 'break "+"', 'continue', 'continue'],
        'a.desc',
      );
      assert.equal(stderr, '');
      assert.match(stdout, /breakpoint 1\)\n.*\n {3}\| {3}\^\^\n[^]*breakpoint 2\)\n.*\n {3}\| {8}\^\n/);
    }
  });

  it("scans Shank's line ends and indentation", () => {
    const { stdout } = debug(
      'scan',
      'define start()\n  Write 1\n',
      ['break INDENT', 'continue', 'continue'],
      'a.shank',
    );
    assert.match(stdout, /scan: INDENT\nThis line is indented by 2.*\nScanned 10 tokens\. You can still go back\.\n$/);
  });

  it('stops at the mistake of a rejected program, and goes back from it', () => {
    const { stdout, stderr, status } = debug('parse', 'x := ;', ['continue', 'step', 'back']);
    assert.equal(status, 0);
    assert.deepEqual(headings(stdout)?.slice(1), [
      'Step 5, line 1 (exception)',
      'Step 5, line 1 (exception)',
      'Step 4, line 1',
    ]);
    assert.match(stdout, /What could have come is/);
    assert.match(stderr, /^\S*a\.limp:1:6: error: The grammar does not allow ';' here\./);
  });

  it('refuses what only a run has, and a phase that there is not', () => {
    const { stdout, stderr } = debug('parse', 'x := 1', ['x + 1', ':watch x', 'break 1 if x', 'help']);
    assert.equal(stderr.match(/^error: .*only a run|^error: .*only in a run/gim)?.length, 3);
    assert.doesNotMatch(stdout, /watch|memory|rewrite|CONDITION/);
    const wrong = debug('lex', 'x := 1', []);
    assert.equal(wrong.status, 2);
    assert.match(wrong.stderr, /scan, parse, run/);
  });

  it('keeps each stop short in a deeply nested program', () => {
    const { stdout, stderr } = debug('parse', `x := ${nested('(', '1', ')', 100_000)}`, [
      'break NUMBER',
      'continue',
      'out',
      'previous',
      'continue',
    ]);
    assert.equal(stderr, '');
    assert.match(stdout, /^in: +element < piece .* < …$/m);
    assert.ok(stdout.length < 4000);
  });
});
