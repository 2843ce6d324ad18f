import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, ROOT } from './files';

export const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** In a transcript, … stands for anything. At the end of a line it may also stand for more lines. */
const patternOf = (shown: string) =>
  new RegExp(`^${shown.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/…\n?/g, '[^]*?')}$`);

type Shell = (words: string, options: { cwd: string; input: string }) => { stdout: string; stderr: string };

/** A test for each `$ unroll` line of the pages. */
export function checkTranscripts(pages: readonly string[], shell: Shell) {
  const cwd = folderWith();
  for (const folder of ['examples', 'docs']) cpSync(join(ROOT, folder), join(cwd, folder), { recursive: true });
  for (const page of pages) {
    // A block whose fence names a file is that file, for the commands below it.
    let files: Record<string, string> = {};
    for (const [, kind, name, text] of read(page).matchAll(/```(\w+) ?(.*)\n([^]*?)```/g)) {
      const saved = (files = name ? { ...files, [name]: text } : files);
      if (kind !== 'console') continue;
      for (const [, words, rest] of text.matchAll(/^\$ unroll (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        it(`show what "unroll ${words}" prints`, () => {
          for (const [file, content] of Object.entries(saved)) writeFileSync(join(cwd, file), content);
          const input = (rest.match(/(?<=^\(unroll\) ).*\n/gm) ?? []).join('');
          const { stdout, stderr } = shell(words, { cwd, input });
          assert.match(stdout + stderr, patternOf(rest.replace(/^\(unroll\) .*\n/gm, '')));
        });
      }
    }
  }
}
