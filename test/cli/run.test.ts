import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { COUNTDOWN, GROWING, jsonLines, unroll, unrollOn } from '../support/cli';
import { CLI, fileWith } from '../support/files';

describe('unroll run', () => {
  it('prints one object for a file', () => {
    assert.equal(
      unrollOn(COUNTDOWN, 'run a.txt --json').stdout,
      '{"file":"a.txt","language":"limp","status":"finished","output":"","memory":{"x":"0"},"steps":16,"diagnostics":[]}\n',
    );
  });

  it('lists memory for Limp, and for a Descartes-2 program that printed nothing', () => {
    const printed = (text: string) => unroll(['run', '-'], { input: text }).stdout;
    assert.deepEqual(['z := 1; a := 2', '1 + 2', 'A := 1 .', 'A := 1; B := A; PRINT B .', 'x = 1;'].map(printed), [
      'z = 1\na = 2\n',
      '3\n',
      'A=1.000000\n',
      'B=1.000000\n',
      '',
    ]);
  });

  it('shows an error with its line, a marker and a hint, and without colour', () => {
    const { status, stderr } = unrollOn({ 'a.limp': 'x := 1;\n\ty := total / 0' }, 'run a.limp');
    assert.equal(
      stderr,
      'a.limp:2:7: error: total has no value.\n 2 |     y := total / 0\n   |          ^^^^^\nhint: Assign to it first, or check its spelling.\n',
    );
    assert.equal(status, 1);
  });

  it('finishes exactly at the step limit, and not one step under it', () => {
    const at = (limit: number) => unrollOn(COUNTDOWN, `run a.txt --json --max-steps ${limit}`);
    assert.deepEqual(
      [16, 15].map(at).map(({ stdout, status }) => [JSON.parse(stdout).status, JSON.parse(stdout).steps, status]),
      [
        ['finished', 16, 0],
        ['limit', 15, 3],
      ],
    );
  });

  it('names a loop that it proves endless', () => {
    const { status, stderr } = unrollOn(
      { 'a.limp': 'n := 3;\nwhile n do\n  k := 5; while k do k := k - 1 endwhile\nendwhile' },
      'run a.limp',
    );
    assert.match(stderr, /^a\.limp:2:1: error: The loop 'while n' never ends/);
    assert.equal(status, 3);
  });

  it('makes warnings errors under --strict', () => {
    assert.deepEqual(
      ['run a.limp', 'run a.limp --strict', 'check a.limp', 'check a.limp --strict'].map(
        (words) => unrollOn({ 'a.limp': 'x := 1;' }, words).status,
      ),
      [0, 1, 0, 1],
    );
  });

  it('takes settings, arguments and a seed', () => {
    const files = {
      'a.shank':
        'define start(args : array of string)\nvariables n, r : integer\nvariables s : string\n  GetRandom var r\n  Write args[0], args[1], n, s, r',
    };
    const output = (seed: number) =>
      unrollOn(files, `run a.shank --set n=2*3 --set s=hi --seed ${seed} -- --json b`).stdout;
    assert.match(output(1), /^--json b 6 hi \d+\n$/);
    assert.equal(output(1), output(1));
    assert.notEqual(output(1), output(2));
  });

  it('gives each of many files its own result, limits, settings and input', () => {
    const files = {
      'slow.limp': `n := n; ${GROWING}`,
      'bad.limp': 'n := ',
      'fails.limp': 'n := n / 0',
      'other.limp': 'q := 1',
      'a.desc': 'READ A; A := A + n .',
      'b.desc': 'READ A; A := A * n .',
    };
    const { stdout, status, stderr } = unrollOn(
      files,
      'run slow.limp bad.limp missing fails.limp other.limp a.desc b.desc --json --timeout 2 --set n=3',
      '5',
    );
    assert.deepEqual(
      jsonLines(stdout).map(({ file, status, diagnostics, memory }) => [
        file,
        status,
        diagnostics[0]?.code ?? memory.A,
      ]),
      [
        ['slow.limp', 'limit', 'time-limit'],
        ['bad.limp', 'rejected', 'unexpected-end'],
        ['missing', 'rejected', 'unreadable-file'],
        ['fails.limp', 'failed', 'division-by-zero'],
        ['other.limp', 'rejected', 'bad-setting'],
        ['a.desc', 'finished', '8.000000'],
        ['b.desc', 'finished', '15.000000'],
      ],
    );
    assert.deepEqual([status, stderr], [3, '']);
    assert.equal(unrollOn({ a: 'print 1;', b: 'x := 2' }, 'run a b').stdout, '==> a <==\n1\n==> b <==\nx = 2\n');
  });

  it('heeds its time limit on huge numbers, and while it waits for input', async () => {
    const huge =
      'x := 3; n := 18; while n do x := x * x; n := n - 1 endwhile; while 1 do y := x * x / x; n := n + 1 endwhile';
    assert.equal(unrollOn({ 'a.limp': huge }, 'run a.limp --timeout 0.3').status, 3);
    const waiting = spawn(process.execPath, [CLI, 'run', '--timeout', '0.2', fileWith('a.desc', 'READ A .')]);
    assert.deepEqual(await once(waiting, 'exit'), [3, null]);
  });

  it('reads input only as it needs it', async () => {
    const child = spawn(process.execPath, [CLI, 'run', fileWith('a.desc', 'READ A; PRINT A; READ A; PRINT A .')]);
    child.stdin.write('1\n2');
    assert.equal(String((await once(child.stdout, 'data'))[0]), 'A=1.000000\n');
    child.stdin.write('3\n');
    assert.equal(String((await once(child.stdout, 'data'))[0]), 'A=23.000000\n');
    assert.deepEqual(await once(child, 'exit'), [0, null]);
  });

  it('delivers the whole object to a slow reader', async () => {
    const child = spawn(process.execPath, [CLI, 'run', '--json', fileWith('a.cs280', 'print "x" * 1000000;')]);
    await sleep(1000);
    assert.equal(JSON.parse((await child.stdout.toArray()).join('')).output.length, 1_000_000);
  });
});
