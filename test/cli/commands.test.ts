import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { COUNTDOWN, unroll, unrollInThread, unrollOn } from '../support/cli';
import { folderWith } from '../support/files';

describe('unroll', () => {
  it('has --help and --version', () => {
    assert.equal(unroll(['--version']).stdout, `${version}\n`);
    for (const command of [
      'run',
      'debug',
      'trace',
      'page',
      'playground',
      'check',
      'tokens',
      'tree',
      'compare',
      'course',
      'dap',
      'lsp',
    ]) {
      assert.match(unrollInThread([command, '--help']).stdout, new RegExp(`^Usage: unroll ${command}`));
    }
  });

  for (const words of [
    '',
    'walk',
    'run',
    'run a.txt --fast',
    'run a.txt --lang c',
    'run a.txt --max-steps -1',
    'run a.txt --timeout 0',
    'run a.txt --set x',
    'run a.txt --set y=1',
    'run a.txt --set x=-1',
    'run a.txt --input none',
    'trace a.txt --hide nope',
    'trace a.txt --table nope',
    'trace a.txt --blank x',
    'trace a.txt --from 3 --to 2',
    'page a.txt',
    'page a.txt -o a.txt',
    'playground',
    'playground a.txt -o a.txt',
    'playground --lang c -o out.html',
    'course limp a.txt ./a.txt',
    'page a.txt -o no/out.html',
    'compare a.txt',
    'compare -- node',
  ]) {
    it(`refuses the call "${words}" with status 2`, () => {
      const { status, stderr, stdout } = unrollInThread(words.split(' ').filter(Boolean), {
        cwd: folderWith(COUNTDOWN),
      });
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /error|Usage/);
    });
  }
});

describe('the thread that other tests run the command in', () => {
  for (const words of ['trace a.txt --format latex', 'tree - --lang cs280', 'grammar --lang nothing']) {
    it(`gives what a process gives: ${words}`, () => {
      const options = { cwd: folderWith(COUNTDOWN), input: 'print é;' };
      const { status, stdout, stderr } = unroll(words.split(' '), options);
      assert.deepEqual(unrollInThread(words.split(' '), options), { status, stdout, stderr });
    });
  }
});

describe('unroll check, tokens and tree', () => {
  it('check prints a list', () => {
    const [good, bad] = JSON.parse(unrollOn({ a: 'x := 1 / 0', b: 'x := ' }, 'check a b --json').stdout);
    assert.deepEqual(good, { file: 'a', language: 'limp', diagnostics: [] });
    assert.deepEqual(Object.keys(bad.diagnostics[0]), ['severity', 'code', 'line', 'column', 'message', 'hint']);
  });

  it('tokens lists them with their places', () =>
    assert.equal(
      unrollOn({ a: 'x :=\n 1' }, 'tokens a').stdout,
      '1:1     name    x\n1:3     symbol  :=\n2:2     number  1\n',
    ));

  it('tree draws how an expression groups', () =>
    assert.equal(unrollOn({ a: '12 / 2 * 3' }, 'tree a').stdout, '/\n├─ 12\n└─ *\n   ├─ 2\n   └─ 3\n'));
});

describe('unroll debug', () => {
  it('obeys commands with and without their colon, until quit', () => {
    const { stdout, stderr, status } = unrollOn(
      COUNTDOWN,
      'debug a.txt',
      'break 1:27 if x == 1\ncontinue\nx * 10\n:back 2\ndelete 1\nwatch x\nreverse\nprogram\ndelete 9\nquit\nmemory\n',
    );
    assert.match(
      stdout,
      /Breakpoint 1 at line 1, column 27\.\nStep 11, line 1 \(breakpoint 1\)[^]*subtract: 1 - 1 → 0\n1 - 1 is 0\.\n10\nStep 9[^]*Step 6, line 1 \(breakpoint 2\)[^]*\nx := 1; while x do x := x - 1 endwhile\n$/,
    );
    assert.match(stderr, /no breakpoint '9'/);
    assert.equal(status, 0);
  });

  it('asks for input, prints nothing twice, and stays at the end', () => {
    const { stdout } = unrollOn(
      { 'a.desc': 'READ step; PRINT step .' },
      'debug a.desc',
      'continue\n7\ngoto 0\ncontinue\ncontinue\nstep + 1\n',
    );
    assert.deepEqual(
      [/waiting for input/g, /step=7\.000000\n/g, /Finished/g].map((pattern) => stdout.match(pattern)?.length),
      [1, 1, 3],
    );
    assert.match(stdout, /\n8\n$/);
  });
});

describe('unroll page', () => {
  it('writes one file under 400 kB', () => {
    const cwd = folderWith(COUNTDOWN);
    assert.equal(unroll(['page', 'a.txt', '-o', 'a.html'], { cwd }).status, 0);
    assert.ok(readFileSync(join(cwd, 'a.html')).length < 400_000);
    assert.deepEqual(readdirSync(cwd).sort(), ['a.html', 'a.txt']);
  });

  it('writes a page that scans or parses a rejected program, and still reports its error', () => {
    const cwd = folderWith({ 'a.limp': 'x := ' });
    const { status, stderr } = unroll(['page', 'a.limp', '--phase', 'parse', '-o', 'a.html'], { cwd });
    assert.deepEqual([status, existsSync(join(cwd, 'a.html'))], [0, true]);
    assert.match(stderr, /a\.limp:1/);
  });

  it('leaves everything as it was for a rejected program', () => {
    const cwd = folderWith({ 'a.limp': 'x := ', 'old.html': 'old' });
    for (const page of ['old.html', 'new.html'])
      assert.equal(unroll(['page', 'a.limp', '-o', page], { cwd }).status, 1);
    assert.deepEqual([readFileSync(join(cwd, 'old.html'), 'utf8'), existsSync(join(cwd, 'new.html'))], ['old', false]);
  });
});
