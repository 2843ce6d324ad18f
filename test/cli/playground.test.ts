import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unrollInThread } from '../support/cli';
import { built, example, EXAMPLES, folderWith } from '../support/files';

const dataOf = (html: string) => JSON.parse(/<script id="program"[^>]*>(.*)<\/script>/.exec(html)![1]);

function write(files: Record<string, string | Uint8Array>, words: string) {
  const cwd = folderWith(files);
  const { status, stderr } = unrollInThread(['playground', ...words.split(' ').filter(Boolean), '-o', 'out.html'], {
    cwd,
  });
  const path = join(cwd, 'out.html');
  return { status, stderr, html: existsSync(path) ? readFileSync(path, 'utf8') : undefined };
}

describe('unroll playground', () => {
  it('writes what the build writes: one file under 1 MB, with every example', () => {
    const { status, html } = write({}, '');
    assert.equal(status, 0);
    assert.ok(html === built('playground.html') && Buffer.byteLength(html) < 1_000_000);
    const { language, examples } = dataOf(html);
    assert.deepEqual([language, examples[0].name], ['limp', 'factorial.limp']);
    for (const { language, text } of [...EXAMPLES, { language: 'imp.mjs', text: example('languages/gcd.imp') }])
      assert.ok(examples.some((each: any) => each.language === language && each.text === text));
  });

  it('has a policy that allows only its own script and style', () => {
    const policy = /Content-Security-Policy" content="([^"]*)"/.exec(built('playground.html'))![1];
    assert.equal(
      policy.replace(/'sha256-[^']+'/g, 'HASH'),
      "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; script-src HASH HASH; style-src HASH",
    );
  });

  it('takes files as they are saved, in place of the examples, and keeps one with a mistake', () => {
    const files = { 'a.txt': Buffer.from('\uFEFFREAD N;\r\nPRINT N .', 'utf16le'), 'b.limp': 'x = 1', 'c.imp': 'skip' };
    const { status, stderr, html } = write(files, 'a.txt b.limp c.imp');
    assert.equal(status, 0);
    assert.match(stderr, /b\.limp:1:3/);
    assert.deepEqual(dataOf(html!), {
      language: 'descartes',
      examples: [
        { name: 'a.txt', language: 'descartes', text: 'READ N;\nPRINT N .' },
        { name: 'b.limp', language: 'limp', text: 'x = 1' },
        { name: 'c.imp', language: 'imp.mjs', text: 'skip' },
      ],
    });
  });

  it('goes by an extension before --lang, and says when it has guessed the language of a faulty file', () => {
    const files = { 'a.limp': 'x := 1', 'b.txt': 'print 1;', 'c.tick': 'let x = 1; print x;' };
    const { examples } = dataOf(write(files, 'a.limp b.txt --lang cs280').html!);
    assert.deepEqual(
      examples.map(({ language }: any) => language),
      ['limp', 'cs280'],
    );
    assert.match(write(files, 'c.tick').stderr, /c\.tick was taken for CS 280.*--lang/);
  });

  it('says that the folder to write to is missing', () =>
    assert.match(
      unrollInThread(['playground', '-o', 'site/p.html'], { cwd: folderWith() }).stderr,
      /folder does not exist/,
    ));

  for (const [name, content, message] of [
    ['missing.limp', undefined, /missing\.limp/],
    ['tick.mjs', 'export default {};', /Name a language file with --lang/],
    ['prose.txt', 'Dear class,', /does not look like/],
    ['long.limp', 'x := 1;\n'.repeat(13_000), /at most 100,000 characters/],
  ] as const) {
    it(`writes nothing for ${name}`, () => {
      const { status, stderr, html } = write(content ? { [name]: content } : {}, name);
      assert.notEqual(status, 0);
      assert.match(stderr, message);
      assert.equal(html, undefined);
    });
  }
});
