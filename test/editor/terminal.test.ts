// The command in a real terminal, and the adapter under a real terminal editor.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { CLI, example, folderWith, ROOT } from '../support/files';
import { comesToMatch } from '../support/polling';
import { tool } from './tools';

describe('in a terminal', () => {
  let socket: string;
  const tmux = (...args: string[]) => execFileSync(tool('tmux'), ['-u', '-S', socket, ...args], { encoding: 'utf8' });
  const keys = (...names: string[]) => tmux('send-keys', ...names);
  const enter = (line: string) => (keys('-l', line), keys('Enter'));
  const screen = (...flags: string[]) => tmux('capture-pane', '-p', '-J', ...flags);
  const shows = (pattern: RegExp) => comesToMatch(screen, pattern);

  function open(files: Record<string, string>) {
    const folder = folderWith({ ...files, 'bin/unroll': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n` });
    execFileSync('chmod', ['+x', join(folder, 'bin/unroll')]);
    socket = join(folder, 'socket');
    const path = [join(folder, 'bin'), dirname(tool('hx')), process.env.PATH].join(delimiter);
    tmux(
      'new-session',
      '-d',
      '-x',
      '130',
      '-y',
      '40',
      '-c',
      folder,
      'env',
      '-u',
      'NO_COLOR',
      `PATH=${path}`,
      `XDG_CONFIG_HOME=${folder}`,
      `XDG_CACHE_HOME=${folder}`,
      'sh',
    );
  }

  afterEach(() => socket && tmux('kill-server'));

  it('a long run shows its progress, and Ctrl-C says where it was', async () => {
    open({ 'a.limp': 'x := 1;\nwhile x do x := x + 1 endwhile' });
    enter('unroll run a.limp');
    await shows(/step [\d,]+ at a\.limp:2:\d+ \(Ctrl-C stops\)/);
    keys('C-c');
    await shows(/a\.limp:2:\d+: interrupted at step [\d,]+/);
  });

  for (const [prefix, coloured] of [
    ['', true],
    ['NO_COLOR=1 ', false],
  ] as const) {
    it(`"${prefix}unroll check" is ${coloured ? 'coloured' : 'plain'}`, async () => {
      open({ 'a.limp': 'x = 1' });
      enter(`${prefix}unroll check a.limp`);
      await shows(/hint:/);
      assert.equal(screen('-e').includes('\x1b['), coloured);
    });
  }

  it('the debugger asks for input, completes, and is paused by Ctrl-C', async () => {
    open({ 'a.desc': 'READ TOTAL; LOOP L: TOTAL := TOTAL + 1 REPEAT .' });
    enter('unroll debug a.desc');
    await shows(/\(unroll\)/);
    enter('continue');
    await shows(/input>/);
    enter('5');
    await shows(/Ctrl-C pauses/);
    keys('C-c');
    await shows(/\(pause\)/);
    keys('why TO', 'Tab');
    await shows(/why TOTAL/);
    keys('Enter');
    await shows(/TOTAL = \d+ {2}step/);
  });

  it('Helix, set up as the docs say, sets a breakpoint, steps, and steps back', async () => {
    const setup = /```toml\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/other-editors.md'), 'utf8'))![1];
    open({ 'a.limp': example('limp/factorial.limp'), 'helix/languages.toml': setup });
    enter('hx a.limp');
    await shows(/endwhile/);
    keys('4', 'g', 'g', 'Space', 'G', 'b', 'Escape');
    await shows(/[●◯] +4/);
    enter(':debug-start launch a.limp');
    await shows(/because of breakpoint lookup: product · step 5/);
    keys('Space', 'G', 'i', 'Escape');
    await shows(/because of step lookup: n · step 6/);
    enter(':debug-eval ":back 2"');
    await shows(/while-unroll.* · step 4/);
  });
});
