import assert from 'node:assert/strict';
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';
import { createSyncFn } from 'synckit';
import { CLI, fileWith, folderWith } from './files';

export const COUNTDOWN = { 'a.txt': 'x := 2; while x do x := x - 1 endwhile' };
export const GROWING = 'x := 1; while x do x := x + 1 endwhile';

const CRASH = /\n\s+at .*:\d+:\d+|itself went wrong/;

export function unroll(args: string[], options: SpawnSyncOptions & { node?: string[] } = {}) {
  const result = spawnSync(process.execPath, [...(options.node ?? []), CLI, ...args], {
    input: '',
    timeout: 100_000,
    maxBuffer: 2 ** 29,
    ...options,
    encoding: 'utf8',
  });
  assert.ifError(result.error);
  assert.doesNotMatch(result.stderr, CRASH);
  return result;
}

type InThread = (args: string[], input: string) => { status: number; stdout: string; stderr: string };

/** For tests of what a command prints: it spares them a start of Node. Pipes, signals and limits need `unroll`. */
export function unrollInThread(args: string[], { input = '', cwd = '.' } = {}) {
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const result = createSyncFn<InThread>(join(__dirname, 'command-thread.mjs'), { timeout: 100_000 })(args, input);
    assert.doesNotMatch(result.stderr, CRASH);
    return result;
  } finally {
    process.chdir(before);
  }
}

/** Runs the command in a new folder with the given files. Its words are split at spaces. */
export const unrollOn = (files: Record<string, string | Uint8Array>, words: string, input = '') =>
  unroll(words.split(' '), { cwd: folderWith(files), input });

/** In a process whose memory is capped, and whose stack is a little short. */
export const runCapped = (extension: string, text: string, command = ['run', '--json']) =>
  unroll([...command, fileWith(`a.${extension}`, text)], { node: ['--max-old-space-size=2048', '--stack-size=850'] });

/** What `unroll tree` gives, which must be small however large the tree is. */
export function drawn(file: string, words: string) {
  const { status, stdout } = unroll(['tree', file, ...words.split(' ')]);
  assert.equal(status, 0);
  assert.ok(stdout.length < 1_000_000, `${stdout.length} characters for ${words}`);
  if (words.includes('svg')) assert.ok(Number(/ width="(.+?)"/.exec(stdout)?.[1]) <= 3400);
  return stdout;
}

export const jsonLines = (text: string): any[] =>
  text
    .trimEnd()
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
