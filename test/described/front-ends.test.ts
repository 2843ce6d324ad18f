import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { useAdapters } from '../support/adapter';
import { jsonLines, unroll, unrollInThread, unrollOn } from '../support/cli';
import { CLI, example, fileWith, folderWith, ROOT } from '../support/files';
import { LspClient, RICH_CLIENT } from '../support/lsp';
import { comesToMatch } from '../support/polling';

const STARTER = example('languages/starter.mjs');
const FILES = { 'l.mjs': STARTER, 'a.starter': 'n := 1 + 2;\nprint n;\n' };

describe('a language file on the command line', () => {
  const COMMANDS: [string, RegExp][] = [
    ['run a.starter', /^3\n$/],
    ['run a.starter --json --set n=-4', /"language":"starter","status":"finished"/],
    ['check a.starter --json', /"diagnostics":\[\]/],
    ['tokens a.starter', /^1:1 +name +n\n1:3 +symbol +:=\n1:6 +number +1\n/],
    ['trace a.starter', /add: 1 \+ 2 → 3/],
    ['trace a.starter --phase scan', /`1` is a literal.* INTEGER/],
    ['trace a.starter --phase parse', /Stmt → NAME := Expr/],
    ['trace a.starter --format latex --blank result', /\\begin\{document\}/],
    ['tree a.starter', /:=[^]*\+[^]*print/],
    ['tree a.starter --derivation --format svg', /<svg[^]*Product/],
    ['grammar', /The grammar of Starter[^]*NAME is \/\[A-Za-z\][^]*FOLLOW/],
    ['grammar --json', /"table":\{"Block"/],
  ];
  for (const [words, pattern] of COMMANDS) {
    it(`serves unroll ${words}`, () => {
      const { status, stdout, stderr } = unrollInThread(`${words} --lang l.mjs`.split(' '), { cwd: folderWith(FILES) });
      assert.deepEqual([status, stderr], [0, '']);
      assert.match(stdout, pattern);
    });
  }

  it('serves the debugger in the terminal', () =>
    assert.match(unrollOn(FILES, 'debug a.starter --lang l.mjs', ':step 2\nn * 2\n').stdout, /^6$/m));

  it('serves compare, on given programs only', () => {
    const cwd = folderWith({ ...FILES, 'wrong.mjs': STARTER.replace('a + b', 'a - b') });
    const against = (file: string, ...programs: string[]) =>
      unroll(
        [
          'compare',
          ...programs,
          '--lang',
          'l.mjs',
          '--json',
          '--',
          process.execPath,
          CLI,
          'run',
          '{in}',
          '--lang',
          join(cwd, file),
        ],
        { cwd },
      );
    assert.equal(against('l.mjs', 'a.starter').status, 0);
    const [{ agrees, rule }] = jsonLines(against('wrong.mjs', 'a.starter').stdout);
    assert.deepEqual([agrees, rule], [false, 'add']);
    assert.match(against('l.mjs').stderr, /no built-in programs/);
  });

  it('is never loaded for lying beside a program', () => {
    const { status, stderr } = unrollOn({ ...FILES, 'starter.mjs': STARTER, 'a.starter': '?' }, 'run a.starter');
    assert.equal(status, 2);
    assert.match(stderr, /does not look like/);
  });

  it('is a wrong call, told once, if it is missing or has mistakes', () => {
    const wrong = { ...FILES, 'l.mjs': STARTER.replace('@read', '@raed').replace('format: 1', 'format: 2') };
    const { status, stdout, stderr } = unrollOn(wrong, 'run a.starter a.starter --json --lang l.mjs');
    assert.deepEqual([status, stdout, stderr.match(/^l\.mjs:\d+/gm)], [2, '', ['l.mjs:6', 'l.mjs:20']]);
    const missing = unrollOn(FILES, 'run a.starter --lang nothing.mjs');
    assert.equal(missing.status, 2);
    assert.match(missing.stderr, /The language file nothing\.mjs cannot be read\. There is no such file/);
  });

  it('is read again by :reload in the terminal', async () => {
    const cwd = folderWith(FILES);
    const child = spawn(process.execPath, [CLI, 'debug', 'a.starter', '--lang', 'l.mjs'], { cwd });
    let printed = '';
    child.stdout.on('data', (chunk) => (printed += chunk));
    child.stdin.write(':continue\n');
    await comesToMatch(() => printed, /^3$/m);
    writeFileSync(join(cwd, 'l.mjs'), STARTER.replace('a + b', 'a - b'));
    child.stdin.end(':reload\n');
    await comesToMatch(() => printed, /^-1$/m);
  });

  it('has its doubts told as warnings, and runs', () => {
    const { status, stdout, stderr } = unrollOn(
      { ...FILES, 'l.mjs': STARTER.replace('/#.*/', '/#.*$/') },
      'run a.starter --lang l.mjs',
    );
    assert.deepEqual([status, stdout], [0, '3\n']);
    assert.match(stderr, /^l\.mjs:9:14: warning: With \$, comments\[0\] fits only at the end/);
  });

  it('logs to standard error', () => {
    const logging = STARTER.replace('(a, b) => a + b', '(a, b) => (console.log(a), a + b)');
    const { stdout, stderr } = unrollOn({ ...FILES, 'l.mjs': logging }, 'run a.starter --lang l.mjs');
    assert.deepEqual([stdout, stderr], ['3\n', '1n\n']);
  });
});

describe('a language file in the adapter', () => {
  const { adapter, debug } = useAdapters();

  it('starts at cwd, and is read again at a reload', async () => {
    const cwd = folderWith(FILES);
    const client = await debug('a.starter', FILES['a.starter'], { cwd, language: 'l.mjs' }, [{ line: 2 }]);
    const n = async () => (await client.ask('evaluate', { expression: 'n', context: 'watch' })).result;
    assert.equal(await n(), '3');
    writeFileSync(join(cwd, 'l.mjs'), STARTER.replace('a + b', 'a - b'));
    await client.ask('unroll/reload', {});
    await client.stopped();
    assert.equal(await n(), '-1');
  });

  it('fails the launch at its first mistake', async () => {
    const client = adapter();
    await client.ask('initialize', { adapterID: 'unroll' });
    const language = fileWith('l.mjs', STARTER.replace('@read', '@raed').replace('@if', '@fi'));
    const { success, message, body } = await client.send('launch', { program: fileWith('a', ''), language });
    assert.equal(success, false);
    assert.match(body.error.url, /l\.mjs#L20,/);
    assert.match(message, /^l\.mjs:20:\d+: In Stmt, @raed is no tag\. Did you mean @read\?$/);
  });
});

describe('a language file in the language server', () => {
  let client: LspClient;
  beforeEach(() => (client = new LspClient()));
  afterEach(() => client.child.kill());

  it('gives colours and diagnostics, and follows a save', async () => {
    const path = fileWith('l.mjs', STARTER.replace('[/#.*/]', '[/#[^#]*#/]'));
    const textDocument = { ...RICH_CLIENT.textDocument, semanticTokens: {} };
    const { capabilities } = await client.start({ textDocument }, { languageFiles: [path] });
    const uri = pathToFileURL(join(path, '../a.starter')).href;
    client.notify('textDocument/didOpen', {
      textDocument: { uri, languageId: 'other', version: 1, text: '# a\r\nb # print "c";' },
    });
    assert.deepEqual(await client.diagnostics(uri), []);
    const { result } = await client.request('textDocument/semanticTokens/full', { textDocument: { uri } });
    const { tokenTypes } = capabilities.semanticTokensProvider.legend;
    const pieces = result.data.flatMap((type: number, at: number) =>
      at % 5 === 3 ? `${result.data[at - 1]} ${tokenTypes[type]}` : [],
    );
    assert.deepEqual(pieces, ['3 comment', '3 comment', '5 keyword', '3 string', '1 operator']);

    writeFileSync(path, 'export default {');
    client.notify('workspace/didChangeConfiguration', { settings: { unroll: { languageFiles: [path] } } });
    assert.match((await client.diagnostics(uri))[0].message, /^Its language file cannot be used\. .*l\.mjs:1:17/);
  });
});

describe("a language file's published types", () => {
  const folder = join(ROOT, 'examples/languages');

  function errorsIn(files: string[]) {
    const options = { allowJs: true, strict: true, noEmit: true, types: [], lib: ['lib.es2023.d.ts'] };
    const program = ts.createProgram(files, {
      ...options,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
    });
    return ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  }

  it('fit every example', () =>
    assert.deepEqual(
      errorsIn(readdirSync(folder).flatMap((name) => (name.endsWith('.mjs') ? join(folder, name) : []))),
      [],
    ));

  it('know the fields, and the types of the operands', () => {
    const wrong = folderWith({
      'unroll-language.d.ts': example('languages/unroll-language.d.ts'),
      'a.mjs': STARTER.replace('comments:', 'comment:'),
      'b.mjs': STARTER.replace('a * b', 'a * 2'),
    });
    const errors = errorsIn([join(wrong, 'a.mjs'), join(wrong, 'b.mjs')]);
    assert.match(errors.join('\n'), /'comment' does not exist[^]*'bigint' and '(number|2)'/);
  });
});
