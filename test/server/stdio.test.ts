import assert from 'node:assert/strict';
import fc from 'fast-check';
import { unroll } from '../support/cli';
import { EXAMPLES } from '../support/files';
import { cases } from '../support/generators';
import { LspClient } from '../support/lsp';

const at = (line: number, character: number) => ({ line, character });
const range = (line: number, from: number, to: number) => ({ start: at(line, from), end: at(line, to) });

describe('the bundled language server', () => {
  let client: LspClient;
  before(() => (client = new LspClient()).start());
  after(async () => {
    await client.request('shutdown');
    client.notify('exit');
    assert.deepEqual([await client.exited, client.stderr], [0, '']);
  });

  const ask = (method: string, uri: string, params: object) =>
    client.request(`textDocument/${method}`, { textDocument: { uri }, ...params });

  it('reports what unroll check does, follows edits, and clears on closing', async () => {
    const text = 'A = 1;\r\nPRINT 😀 A';
    const { uri, diagnostics } = await client.open('plaintext', `B := 1; IF B THEN FI;\n${text}`);
    const [checked] = JSON.parse(unroll(['check', '--json', '-'], { input: `B := 1; IF B THEN FI;\n${text}` }).stdout);
    assert.deepEqual(
      diagnostics.map(({ range: { start }, code, message, relatedInformation }) => ({
        line: start.line + 1,
        column: start.character + 1,
        code,
        message,
        hint: relatedInformation[0].message,
      })),
      checked.diagnostics.map(({ line, column, code, message, hint }: any) => ({ line, column, code, message, hint })),
    );

    const [action] = (await ask('codeAction', uri, { range: range(1, 2, 2), context: { diagnostics: [] } })).result;
    const changes = action.edit.changes[uri].map(({ range, newText }: any) => ({ range, text: newText }));
    assert.deepEqual(await client.change(uri, 2, changes), diagnostics.slice(1));
    client.notify('textDocument/didClose', { textDocument: { uri } });
    assert.deepEqual(await client.diagnostics(uri), []);
  });

  it('answers each kind of request', async () => {
    const { uri } = await client.open('shank', 'define start()\nconstants s = "``` <b>"\n  Write s\n');
    const position = at(2, 8);
    assert.match(
      (await ask('hover', uri, { position })).result.contents.value,
      /^````shank\ns : string = "``` <b>"\n````\n/,
    );
    assert.deepEqual((await ask('definition', uri, { position })).result, { uri, range: range(1, 10, 11) });
    assert.deepEqual((await ask('references', uri, { position, context: { includeDeclaration: false } })).result, [
      { uri, range: range(2, 8, 9) },
    ]);
    assert.equal((await ask('rename', uri, { position, newName: 't' })).result.changes[uri].length, 2);
    assert.match((await ask('rename', uri, { position, newName: 'if' })).error.message, /keyword/);
    assert.equal((await ask('completion', uri, { position })).result[0].label, 's');
    assert.match((await ask('signatureHelp', uri, { position })).result.signatures[0].label, /^Write/);
    assert.equal((await ask('documentSymbol', uri, {})).result[0].children[0].name, 's');
    const values = await ask('inlineValue', uri, {
      range: range(2, 0, 9),
      context: { frameId: 1, stoppedLocation: range(2, 8, 9) },
    });
    assert.deepEqual(values.result, [{ range: range(2, 8, 9), expression: 's' }]);
    assert.equal((await ask('hover', 'file:///not-open', { position })).result, null);
  });

  for (const { language, name, text } of EXAMPLES) {
    it(`fails no request on a prefix of ${name}`, async () => {
      const { uri } = await client.open(language, '');
      let version = 1;
      const property = fc.asyncProperty(fc.noBias(fc.integer({ min: 1, max: text.length })), async (length) => {
        const lines = text.slice(0, length).split('\n');
        const position = at(lines.length - 1, lines.at(-1)!.length);
        const whole = { start: at(0, 0), end: position };
        const params = {
          position,
          range: whole,
          context: { diagnostics: [], includeDeclaration: true, stoppedLocation: whole },
        };
        await client.change(uri, ++version, [{ text: lines.join('\n') }]);
        const methods = [
          'hover',
          'completion',
          'signatureHelp',
          'definition',
          'references',
          'documentSymbol',
          'codeAction',
          'inlineValue',
        ];
        for (const response of await Promise.all(methods.map((method) => ask(method, uri, params))))
          assert.equal(response.error, undefined);
        client.received.length = 0;
      });
      await fc.assert(property, cases(Math.ceil(text.length / 6)));
    });
  }
});
