// What a command's result may do to a file that is there already.
import assert from 'node:assert/strict';
import {
  chmodSync,
  closeSync,
  linkSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { unroll } from '../support/cli';
import { example, folderWith } from '../support/files';

const FILES = {
  'a.limp': 'x := 1',
  'a.starter': example('languages/factorial.starter'),
  'starter.mjs': example('languages/starter.mjs'),
  'input.txt': '1 2',
  'one/main.mjs': '',
  'out/one.txt': '{}',
};
const OUTPUT = 'out/one.txt';
const GRADE = 'grade one --lang lexp --only add --command no-such-interpreter --reports out';

function folder() {
  const cwd = folderWith(FILES);
  return {
    cwd,
    at: (name: string) => join(cwd, name),
    text: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    run: (words: string, options = {}) => unroll(words.split(' '), { cwd, ...options }),
  };
}

describe("a result's file", () => {
  for (const words of [
    `page a.limp -o ${OUTPUT}`,
    `playground a.limp -o ${OUTPUT}`,
    `course limp a.limp ${OUTPUT}`,
    GRADE,
  ]) {
    it(`is refused if it is read-only, and else keeps its mode: ${words}`, () => {
      const { at, text, run } = folder();
      chmodSync(at(OUTPUT), 0o444);
      const { status, stdout, stderr } = run(words);
      assert.match(stderr, /^out.one\.txt: error: The file is read-only\.\nhint: /);
      assert.deepEqual([status, stdout, text(OUTPUT)], [2, '', FILES[OUTPUT]]);

      chmodSync(at(OUTPUT), words === GRADE ? 0o666 : 0o600);
      const { mode } = statSync(at(OUTPUT));
      run(words);
      assert.notEqual(text(OUTPUT), FILES[OUTPUT]);
      assert.deepEqual([statSync(at(OUTPUT)).mode, readdirSync(at('out'))], [mode, ['one.txt']]);
    });
  }

  for (const [words, file] of [
    ['page a.limp -o ./out/../a.limp', 'a.limp'],
    ['page a.limp --input input.txt -o input.txt', 'input.txt'],
    ['page a.starter --lang starter.mjs -o starter.mjs', 'starter.mjs'],
    ['playground a.starter a.limp -o a.limp', 'a.limp'],
    ['playground --lang starter.mjs -o starter.mjs', 'starter.mjs'],
    ['course limp a.limp a.limp', 'a.limp'],
    [`${GRADE} --commands ${OUTPUT}`, OUTPUT],
  ] as const) {
    it(`is none that the command reads: ${words}`, () => {
      const { text, run } = folder();
      const { status, stderr } = run(words);
      assert.match(stderr, /error: The result would overwrite a file that it is made from/);
      assert.deepEqual([status, text(file)], [2, FILES[file]]);
    });
  }

  it('is not the program by another name, nor on standard input', () => {
    const { at, text, run } = folder();
    linkSync(at('a.limp'), at('hard'));
    symlinkSync(at('a.limp'), at('soft'));
    const descriptor = openSync(at('a.limp'), 'r');
    const calls = [
      run('page a.limp -o hard'),
      run('page a.limp -o soft'),
      run('page - -o a.limp', { input: undefined, stdio: [descriptor] }),
    ];
    closeSync(descriptor);
    for (const { stderr } of calls) assert.match(stderr, /would overwrite/);
    assert.equal(text('a.limp'), FILES['a.limp']);
  });

  it('is written through a link, and may have the longest name', () => {
    const { at, text, run } = folder();
    const long = 'n'.repeat(255);
    symlinkSync(at(OUTPUT), at('link'));
    for (const output of ['link', long]) run(`course limp a.limp ${output}`);
    assert.ok(lstatSync(at('link')).isSymbolicLink());
    for (const name of [OUTPUT, long]) assert.match(text(name), /^Tokens:/);
  });

  it('is left alone by a second export of the built-in programs', () => {
    const { at, run } = folder();
    const words = 'compare --lang lexp --only add --export programs';
    run(words);
    chmodSync(at('programs/programs.json'), 0o444);
    assert.equal(run(words).status, 0);
  });
});
