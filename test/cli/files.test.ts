// Files as people save them, and files that are no programs.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkText } from '../../core/languages/loading';
import { textPieces } from '../../host/stream-text';
import { jsonLines, unroll, unrollInThread, unrollOn } from '../support/cli';
import { exampleLanguagePath } from '../support/described';
import { EXAMPLES, folderWith } from '../support/files';
import { run, shankStart } from '../support/programs';

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

const VARIANTS: Record<string, (text: string) => string | Buffer> = {
  'clean.txt': (text) => text,
  'bom.txt': (text) => `\ufeff${text}`,
  'utf-16le.txt': (text) => utf16(text.replaceAll('\n', '\r\n')),
  'utf-16be.txt': (text) => utf16(text).swap16(),
  'crlf.DAT': (text) => text.replaceAll('\n', '\r\n'),
  cr: (text) => text.replaceAll('\n', '\r'),
  'no final newline.TXT': (text) => text.trimEnd(),
  'no-break.txt': (text) => text.replace(/^ +| (?=:?=)/gm, (blanks) => '\u00a0'.repeat(blanks.length)),
  'windows-1252.txt': (text) =>
    Buffer.from(
      text.replace(/^ +/gm, (blanks) => '\u00a0'.repeat(blanks.length)),
      'latin1',
    ),
  "- é 漢 $(x) 'a' #1 %20.txt": (text) => text,
};

describe('a program as people save it', () => {
  for (const { name, text } of EXAMPLES) {
    it(`gives the same result: ${name}`, () => {
      const folder = folderWith(Object.fromEntries(Object.entries(VARIANTS).map(([file, save]) => [file, save(text)])));
      const paths = Object.keys(VARIANTS).map((file) => join(folder, file));
      const results = jsonLines(unroll(['run', '--json', '--seed', '1', ...paths], { input: '2 3 4' }).stdout);
      assert.equal(results[0].status, 'finished');
      assert.deepEqual(
        results,
        paths.map((file) => ({ ...results[0], file })),
      );
    });
  }

  it('has the curly quotes of Windows-1252', () => {
    assert.equal(
      unrollOn({ 'A.SHANK': Buffer.from(shankStart('Write \x93caf\xe9 \x80\x94'), 'latin1') }, 'run A.SHANK').stdout,
      'café €\n',
    );
  });

  it('has its lines counted alike for every line end', () => {
    for (const end of ['\n', '\r\n', '\r'])
      assert.equal(run('limp', `x := 1;${end}${end}y := z`).diagnostics[0].line, 3);
  });

  it('takes input with a BOM, or in UTF-16', () => {
    const cwd = folderWith({ 'a.desc': 'READ A; PRINT A .', 'in.txt': utf16('5\r\n') });
    for (const input of [Buffer.from('\ufeff5'), utf16('5\r\n')])
      assert.equal(unroll(['run', 'a.desc'], { cwd, input }).stdout, 'A=5.000000\n');
    assert.equal(unroll(['run', 'a.desc', '--input', 'in.txt'], { cwd }).stdout, 'A=5.000000\n');
  });
});

describe('bytes become the same text', () => {
  const WORDS = 'café “€”';
  const ENCODINGS: Record<string, (text: string) => Buffer> = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': utf16,
    'UTF-16BE': (text) => utf16(text).swap16(),
    'Windows-1252': (text) => Buffer.from(text.replaceAll('“€”', '\x93\x80\x94'), 'latin1'),
  };
  const ECHO = shankStart('variables a, b : string', 'Read var a, var b', 'Write a, b');

  for (const [name, encode] of Object.entries(ENCODINGS)) {
    it(`by every way in: ${name}`, () => {
      const program = encode(`print "${WORDS}";\r\n`);
      const input = encode(`${WORDS}\r\n`);
      const cwd = folderWith({ 'a.cs280': program, 'echo.shank': ECHO, 'in.txt': input });
      const printed = (words: string, input?: Buffer) => unroll(words.split(' '), { cwd, input }).stdout.trimEnd();
      assert.equal(printed('run a.cs280'), WORDS);
      assert.equal(printed('run - --lang cs280', program), WORDS);
      assert.equal(printed('course cs280-interpreter', program), WORDS);
      assert.equal(printed('run echo.shank --input in.txt'), WORDS);
      assert.equal(printed('run echo.shank', input), WORDS);
      assert.ok(printed('debug echo.shank', encode(`input ${WORDS}\r\ncontinue\r\n`)).includes(`\n${WORDS}\n`));
      for (const script of [
        ['process.stdout.write(fs.readFileSync("in.txt"))'],
        ['fs.copyFileSync("in.txt", process.argv[1])', '{out}'],
      ]) {
        const command = [process.execPath, '-e', ...script];
        // With a described language the command is started once, and not again for each probe of its layout.
        const call = ['compare', '--json', '--lang', exampleLanguagePath('cs280-2018-fall'), 'a.cs280'];
        const [{ got }] = jsonLines(unroll([...call, '--', ...command], { cwd }).stdout);
        assert.equal(got, WORDS);
      }
    });

    it(`in whole words, without waiting for more, however a stream is cut: ${name}`, async () => {
      // In UTF-16, each of these characters has a byte that is a blank in UTF-8.
      const last = name === 'Windows-1252' ? 'é' : 'Ġ😊—';
      const bytes = encode(`${WORDS}\n${last}`);
      const lineLength = encode(`${WORDS}\n`).length;
      for (let size = 1; size <= bytes.length; size++) {
        const pieces: string[] = [];
        const chunks = async function* () {
          for (let at = 0; at < bytes.length; at += size) {
            yield bytes.subarray(at, at + size);
            if (at + size >= lineLength) assert.equal(pieces.join(''), `${WORDS}\n`);
          }
        };
        for await (const piece of textPieces(chunks())) pieces.push(piece);
        assert.equal(pieces.pop(), last);
        for (const piece of pieces) assert.match(piece, /\s$/);
      }
    });
  }
});

describe('text pasted from a PDF or a word processor', () => {
  for (const [language, text, message, hint] of [
    ['limp', 'x := 5 – 3', /a dash \('–', U\+2013\)/, /Type - in its place/],
    ['limp', 'x := 5 × 3', /multiplication sign/, /Type \*/],
    ['limp', 'x\u200b := 5', /zero-width character \(U\+200B\)/, /Delete it/],
    ['limp', 'x := “5”', /curly quote/, /letters, digits/],
    ['cs280', 'print “a”;', /curly quote/, /Type "/],
    ['descartes', 'A := 1 ≤ 2 .', /less-or-equal sign/, /Type <=/],
    ['descartes', 'A := −1 .', /minus sign/, /Type -/],
    ['shank', shankStart('variables ﬁrst : integer', 'end'), /ligature/, /Type fi/],
  ] as const) {
    it(`names the character in ${JSON.stringify(text)}`, () => {
      const [first] = checkText(text, { language }).diagnostics;
      assert.match(first.message, message);
      assert.match(first.hint, hint);
    });
  }
});

describe('a file that is no program', () => {
  const cwd = folderWith({
    'empty.limp': '',
    'empty.txt': ' \n',
    'binary.limp': Buffer.from([0x7f, 0x45, 0, 1]),
    'prose.txt': 'Dear all, hello!',
  });
  mkdirSync(join(cwd, 'folder'));
  for (const [file, status, message] of [
    ['empty.limp', 1, /^empty\.limp:1:1: error: The program is empty/],
    ['empty.txt', 1, /^empty\.txt: error: The file is empty/],
    ['missing.limp', 2, /^missing\.limp: error: There is no such file/],
    ['folder', 2, /^folder: error: This is a folder/],
    ['binary.limp', 2, /^binary\.limp: error: This is a binary file/],
    ['prose.txt', 2, /^prose\.txt: error: This does not look like.*\n.*--lang/],
  ] as const) {
    it(`gets a message and a hint from every command: ${file}`, () => {
      for (const command of [['run'], ['check'], ['trace'], ['debug'], ['tree'], ['page', '-o', 'out.html']]) {
        const { stderr, stdout, status: exit } = unrollInThread([...command, file], { cwd });
        assert.match(stderr, message);
        assert.match(stderr, /\nhint: \S/);
        assert.deepEqual([exit, stdout], [status, '']);
      }
    });
  }
});

describe('control characters', () => {
  const files = { 'a.cs280': 's = "\x1b[2J\x07\x9b\u202e"; print s; print s / 2;', 'b\x1b.limp': 'x := \x1b[31m' };
  for (const words of [
    'check b\x1b.limp',
    'tokens b\x1b.limp',
    'tokens a.cs280',
    'tree a.cs280',
    'trace a.cs280',
    'trace a.cs280 --table s',
    'trace a.cs280 --format json',
    'trace a.cs280 --format markdown',
    'trace a.cs280 --format latex',
    'run --json a.cs280',
    'debug a.cs280',
  ]) {
    it(`never reach the terminal from ${JSON.stringify(words)}`, () => {
      const { stdout, stderr } = unrollInThread(words.split(' '), {
        cwd: folderWith(process.platform === 'win32' ? { 'a.cs280': files['a.cs280'] } : files),
        input: 'continue\nmemory\nprogram\nwhy s\n',
      });
      assert.notEqual(stdout + stderr, '');
      assert.doesNotMatch((stdout + stderr).replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
    });
  }
});
