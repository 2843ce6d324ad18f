import { CLI } from './files';
import { Wire } from './wire';

/** All that the server makes use of, but for edits with versions. */
export const RICH_CLIENT = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    completion: { completionItemKind: { valueSet: Array.from({ length: 25 }, (_, at) => at + 1) } },
    signatureHelp: {
      signatureInformation: { parameterInformation: { labelOffsetSupport: true }, noActiveParameterSupport: true },
    },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } }, isPreferredSupport: true },
    rename: { prepareSupport: true },
  },
};

/** A client of the bundled language server, started as VS Code starts it. */
export class LspClient extends Wire {
  private id = 0;
  private documents = 0;

  constructor(cli = CLI) {
    super(process.execPath, [cli, 'lsp', '--stdio', `--clientProcessId=${process.pid}`]);
  }

  notify(method: string, params?: unknown) {
    this.sendText(JSON.stringify({ jsonrpc: '2.0', method, params }));
  }

  /** Gives the whole response. */
  request(method: string, params?: unknown) {
    const id = ++this.id;
    this.sendText(JSON.stringify({ jsonrpc: '2.0', id, method, params }));
    return this.take((message) => message.id === id && !message.method);
  }

  async start(capabilities: object = RICH_CLIENT, initializationOptions?: object) {
    const { result } = await this.request('initialize', {
      processId: null,
      rootUri: null,
      capabilities,
      initializationOptions,
    });
    this.notify('initialized', {});
    return result;
  }

  async diagnostics(uri: string): Promise<any[]> {
    return (await this.take(({ method, params }) => method === 'textDocument/publishDiagnostics' && params.uri === uri))
      .params.diagnostics;
  }

  async open(languageId: string, text: string) {
    const uri = `file:///course/program${++this.documents}.txt`;
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
    return { uri, diagnostics: await this.diagnostics(uri) };
  }

  change(uri: string, version: number, contentChanges: object[]) {
    this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    return this.diagnostics(uri);
  }
}
