// Wildcards that no shell has expanded. test/editor/windows.test.ts has Windows's own paths.
import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileNamed, filesNamed, foldersNamed } from '../../cli/wildcards';
import { unroll } from '../support/cli';
import { folderWith } from '../support/files';

describe('a wildcard', () => {
  const ODD = ['(1)', '[x]', '{a,b}', '!a', '+(a)', 'a$^b', "it's @(1)"];
  const names = [
    'b.limp',
    'a.limp',
    'ab.limp',
    '.hidden.limp',
    'folder.limp/c.limp',
    ...ODD.map((odd) => `odd/${odd}/${odd}.txt`),
  ];
  const cwd = folderWith(Object.fromEntries(names.map((name) => [name, 'x := 1'])));
  const within = (...paths: string[]) => paths.map((path) => join(cwd, path));

  it('gives files in order, and leaves a name that fits nothing', () =>
    assert.deepEqual(
      filesNamed(within('*.limp', '?.limp', '*/c.*', '*.shank', 'none/*')),
      within('a.limp', 'ab.limp', 'b.limp', 'a.limp', 'b.limp', 'folder.limp/c.limp', '*.shank', 'none/*'),
    ));

  it('goes to any depth with **, but not into links or hidden folders', () => {
    const names = ['a.limp', 'one/b.limp', 'one/deep/c.limp', 'two/d.limp'];
    const all = folderWith(Object.fromEntries([...names, '.git/e.limp'].map((name) => [name, ''])));
    symlinkSync(all, join(all, 'one/again'), 'junction');
    for (const pattern of ['**/*.limp', '**'])
      assert.deepEqual(
        filesNamed([join(all, pattern)]),
        names.map((name) => join(all, name)),
      );
  });

  it('says when it fits nothing, and the other files still run', () => {
    const { status, stdout, stderr } = unroll(['run', '*.shank', 'a.limp'], { cwd });
    assert.match(stderr, /^\*\.shank: error: No file fits this pattern\./);
    assert.match(stdout, /x = 1/);
    assert.equal(status, 2);
  });

  it('gives folders where a command takes those, linked ones too', () => {
    const all = folderWith({ 'one/a': '', 'list.txt': '' });
    symlinkSync(join(all, 'one'), join(all, 'two'), 'junction');
    symlinkSync(cwd, join(all, 'zed'), 'junction');
    assert.deepEqual(
      foldersNamed([join(all, '*')]),
      ['one', 'two', 'zed'].map((name) => join(all, name)),
    );
  });

  for (const odd of ODD) {
    it(`is only * or ?, so ${odd} means itself`, () => {
      for (const pattern of [`odd/${odd}/*`, `o*/${odd}/*.txt`, `odd/*/${odd}.*`, `odd/${odd}/${odd}*`])
        assert.deepEqual(filesNamed(within(pattern)), within(`odd/${odd}/${odd}.txt`), pattern);
    });
  }

  if (process.platform !== 'win32')
    it("is none in a file's own name", () => {
      const own = join(folderWith({ 'a.limp': '' }), '?.limp');
      writeFileSync(own, '');
      assert.deepEqual(filesNamed([own]), [own]);
    });

  it('must fit one file where a command takes one', () => {
    assert.equal(fileNamed(join(cwd, 'b*')), join(cwd, 'b.limp'));
    const { status, stderr } = unroll(['trace', '*.limp'], { cwd });
    assert.match(stderr, /'\*\.limp' fits 3 files, and this command takes one\.\nhint: Name one, such as 'a\.limp'/);
    assert.equal(status, 2);
  });

  it("is expanded by the command, but not in a program's arguments", () => {
    const cwd = folderWith({ 'a.shank': 'define start(args : array of string)\n  Write args[0]\n' });
    assert.equal(unroll(['run', '*.shank', '--', '*.shank'], { cwd }).stdout, '*.shank\n');
  });
});
