// Each answer keeps to what the client has declared.
import assert from 'node:assert/strict';
import { CompletionItemKind, ErrorCodes, SymbolKind } from 'vscode-languageserver/node';
import { LspClient, RICH_CLIENT } from '../support/lsp';

const at = (line: number, character: number) => ({ line, character });
const range = (line: number, from: number, to: number) => ({ start: at(line, from), end: at(line, to) });

const SHANK = [
  'define f(min : integer; n : integer)',
  'constants s = "a*b"',
  '  Write s',
  'define start()',
  '  f 1, 2',
  '  f 1, 2, 3',
].join('\n');
const ON_S = { position: at(2, 8) };
const SLIP = 'x = 1';
const FIX = [{ range: range(0, 2, 3), newText: ':=' }];

describe('the language server, for a client that declares', () => {
  const clients: LspClient[] = [];
  afterEach(() => clients.splice(0).forEach(({ child }) => child.kill()));

  async function serve(declared: object, language: string, text: string, options?: object) {
    const client = new LspClient();
    clients.push(client);
    const { capabilities } = await client.start(declared, options);
    const { uri, diagnostics } = await client.open(language, text);
    const ask = async (method: string, params: object = {}) => {
      const { result, error } = await client.request(`textDocument/${method}`, { textDocument: { uri }, ...params });
      assert.equal(error, undefined);
      return result;
    };
    const fixes = (only?: string[]) => ask('codeAction', { range: range(0, 2, 2), context: { diagnostics, only } });
    const published = client.received.find(({ method }) => method === 'textDocument/publishDiagnostics').params;
    return { client, capabilities, uri, diagnostics, published, ask, fixes };
  }

  const both = (language: string, text: string) =>
    Promise.all([serve({}, language, text), serve(RICH_CLIENT, language, text)]);

  it('no related information or versions: puts the hint in the message', async () => {
    const [bare, rich] = await both('limp', SLIP);
    const [{ relatedInformation, message, ...rest }] = rich.diagnostics;
    assert.deepEqual(bare.published, {
      uri: bare.uri,
      diagnostics: [{ ...rest, message: `${message} ${relatedInformation[0].message}` }],
    });
    assert.equal(rich.published.version, 1);
  });

  it('no symbol trees: lists the symbols flat, each with its container', async () => {
    const [bare, rich] = await both('shank', SHANK);
    const symbols = await bare.ask('documentSymbol');
    assert.deepEqual(
      symbols.map(({ name, containerName }: any) => [name, containerName]),
      [
        ['f', undefined],
        ['min', 'f'],
        ['n', 'f'],
        ['s', 'f'],
        ['start', undefined],
      ],
    );
    const location = { uri: bare.uri, range: range(1, 10, 11) };
    assert.deepEqual(symbols[3], { name: 's', kind: SymbolKind.Constant, location, containerName: 'f' });
    assert.deepEqual(
      (await rich.ask('documentSymbol')).map(({ children }: any) => children.length),
      [3, 0],
    );
  });

  it('no symbol trees: lists loops that are nested to the limit', async () => {
    const loops = Array.from({ length: 998 }, (_, depth) => `LOOP L${depth}: `);
    const { ask } = await serve({}, 'descartes', `${loops.join('')}BREAK${' REPEAT'.repeat(998)} .`);
    assert.equal((await ask('documentSymbol')).at(-1).containerName, 'L996');
  });

  const [CODE, PROSE] = ['s : string = "a*b"', 'A constant. Declared on line 2.'];
  for (const [contentFormat, contents] of [
    [undefined, [{ language: 'shank', value: CODE }, PROSE]],
    [['plaintext'], { kind: 'plaintext', value: `${CODE}\n\n${PROSE}` }],
    [['plaintext', 'markdown'], { kind: 'plaintext', value: `${CODE}\n\n${PROSE}` }],
    [['html', 'markdown'], { kind: 'markdown', value: `\`\`\`shank\n${CODE}\n\`\`\`\n\n${PROSE}` }],
  ]) {
    it(`hovers in ${contentFormat ?? 'no format'}: uses the first that it knows`, async () => {
      const { ask } = await serve({ textDocument: { hover: { contentFormat } } }, 'shank', SHANK);
      assert.deepEqual((await ask('hover', ON_S)).contents, contents);
    });
  }

  it('plain hovers: neither marks nor escapes a rule', async () => {
    const { ask } = await serve({ textDocument: { hover: { contentFormat: ['plaintext'] } } }, 'limp', 'x := 1 + 2');
    assert.match((await ask('hover', { position: at(0, 7) })).contents.value, /^add: .* after \*, \/ and -\./);
  });

  it('no completion kinds: keeps to the first 18, and to plain text', async () => {
    const [bare, rich] = await Promise.all((await both('shank', SHANK)).map(({ ask }) => ask('completion', ON_S)));
    const kindOfS = (items: any[]) => items.find(({ label }) => label === 's').kind;
    assert.deepEqual([kindOfS(bare), kindOfS(rich)], [CompletionItemKind.Variable, CompletionItemKind.Constant]);
    for (const { label, kind, detail = '', documentation = '', ...rest } of bare) {
      assert.ok(kind <= CompletionItemKind.Reference, label);
      assert.deepEqual([typeof detail, typeof documentation, rest], ['string', 'string', {}]);
    }
  });

  it('label offsets, or none: names the parameters so', async () => {
    const [bare, rich] = await both('shank', SHANK);
    const labels = async ({ ask }: typeof bare) =>
      (await ask('signatureHelp', { position: at(4, 8) })).signatures[0].parameters.map(({ label }: any) => label);
    assert.deepEqual(await labels(bare), ['min : integer', 'n : integer']);
    assert.deepEqual(await labels(rich), [
      [2, 15],
      [17, 28],
    ]);
    const surplus = async ({ ask }: typeof bare) =>
      (await ask('signatureHelp', { position: at(5, 11) })).activeParameter;
    assert.deepEqual([await surplus(bare), await surplus(rich)], [2, null]);
  });

  it('nothing: offers no options, links or fixes that it cannot take', async () => {
    const [bare, rich] = await both('limp', `${SLIP}; y := x`);
    const offers = ({ capabilities: offered }: typeof bare) => [
      offered.renameProvider,
      offered.codeActionProvider,
      offered.executeCommandProvider,
    ];
    assert.deepEqual(offers(bare), [true, false, undefined]);
    assert.deepEqual(offers(rich), [{ prepareProvider: true }, { codeActionKinds: ['quickfix'] }, undefined]);
    assert.deepEqual(await bare.fixes(), []);
    assert.deepEqual(await bare.ask('definition', { position: at(0, 12) }), { uri: bare.uri, range: range(0, 0, 1) });
  });

  it('code action literals: prefers a fix only if it may, and keeps to `only`', async () => {
    const { codeActionLiteralSupport } = RICH_CLIENT.textDocument.codeAction;
    const { uri, diagnostics, fixes } = await serve(
      { textDocument: { codeAction: { codeActionLiteralSupport } } },
      'limp',
      SLIP,
    );
    const action = { title: "Change to ':='", kind: 'quickfix', diagnostics, edit: { changes: { [uri]: FIX } } };
    for (const only of [undefined, ['quickfix'], ['source', 'quickfix'], ['']])
      assert.deepEqual(await fixes(only), [action]);
    for (const only of [['source.fixAll'], ['refactor'], ['quick'], ['quickfix.other'], []])
      assert.deepEqual(await fixes(only), []);
    assert.equal((await (await serve(RICH_CLIENT, 'limp', SLIP)).fixes())[0].isPreferred, true);
  });

  it('a command for mistakes: offers it on a syntax error, and on no other', async () => {
    const offers = async (language: string, text: string, line: number) => {
      const { uri, ask } = await serve(RICH_CLIENT, language, text, { mistakeCommand: 'step' });
      const actions = await ask('codeAction', { range: range(line, 0, 5000), context: { diagnostics: [] } });
      const commands = actions.flatMap(({ command }: any) => command ?? []);
      for (const { command, arguments: given } of commands) assert.deepEqual([command, given], ['step', [uri]]);
      return commands.map(({ title }: any) => title);
    };
    assert.deepEqual(await offers('limp', SLIP, 0), ['Step up to the mistake']);
    assert.deepEqual(await offers('limp', 'x := ;\ny := ;\nskip', 1), ['Step up to the first mistake']);
    assert.deepEqual(await offers('shank', 'define start()\n  Write n\n  Write (\n', 1), []);
    assert.deepEqual(await offers('limp', `x := ${'('.repeat(2000)}1${')'.repeat(2000)}`, 0), []);
  });

  it('no literals, but that it applies edits: makes a fix by a command', async () => {
    const { client, capabilities, uri, fixes } = await serve({ workspace: { applyEdit: true } }, 'limp', SLIP);
    const [command] = await fixes();
    assert.deepEqual(
      [capabilities.codeActionProvider, capabilities.executeCommandProvider.commands],
      [true, [command.command]],
    );
    for (const applied of [true, false]) {
      const response = client.request('workspace/executeCommand', command);
      const { id, params } = await client.take(({ method }) => method === 'workspace/applyEdit');
      assert.deepEqual(params.edit, { changes: { [uri]: FIX } });
      client.sendText(JSON.stringify({ jsonrpc: '2.0', id, result: { applied } }));
      assert.equal('error' in (await response), !applied);
    }
    for (const wrong of [{ ...command, command: 'other' }, { command: command.command }])
      assert.equal((await client.request('workspace/executeCommand', wrong)).error.code, ErrorCodes.InvalidParams);
  });

  it('document changes: says which version an edit is for', async () => {
    const declared = { ...RICH_CLIENT, workspace: { workspaceEdit: { documentChanges: true } } };
    const { client, uri, ask, fixes } = await serve(declared, 'limp', '');
    await client.change(uri, 7, [{ text: SLIP }]);
    const edit = (edits: object[]) => ({ documentChanges: [{ textDocument: { uri, version: 7 }, edits }] });
    assert.deepEqual((await fixes())[0].edit, edit(FIX));
    assert.deepEqual(
      await ask('rename', { position: at(0, 0), newName: 'y' }),
      edit([{ range: range(0, 0, 1), newText: 'y' }]),
    );
  });
});
