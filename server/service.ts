// The language server, on whatever connection it is handed.
import { type Connection, LSPErrorCodes, ResponseError, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../package.json';
import { capabilitiesFor } from './capabilities';
import { clientWith } from './client';
import { diagnosticsFor } from './diagnostics';
import { analyse, languageFiles } from './documents';
import { answerFeatures } from './features';
import type { Platform } from './platform';
import { editOfCommand } from './quick-fixes';
import { languageFilesIn, rootOf } from './settings';

export function serve(connection: Connection, platform: Platform): void {
  const documents = new TextDocuments(TextDocument);
  let client = clientWith();
  let root: string | undefined;

  /** The texts whose diagnostics are about to be published. */
  const stale = new Set<string>();

  /** Changes that come in a burst are analysed once, after the last. */
  function publishSoon(uri: string): void {
    if (stale.has(uri)) return;
    stale.add(uri);
    platform.clock.later(() => {
      stale.delete(uri);
      const document = documents.get(uri);
      void connection.sendDiagnostics({
        uri,
        version: client.diagnosticVersions ? document?.version : undefined,
        diagnostics: document ? diagnosticsFor(analyse(document), client) : [],
      });
    });
  }

  const list = (paths: readonly string[]): void =>
    languageFiles.set(
      paths.map((path) => platform.resolve(path, root)),
      platform.readLanguageFile,
    );

  connection.onInitialize((params) => {
    client = clientWith(params.capabilities, params.initializationOptions);
    root = rootOf(params);
    list(languageFilesIn(params.initializationOptions) ?? []);
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'unroll', version } };
  });
  // A language file is read anew whenever it is needed, so the same list also serves to say that one was saved.
  connection.onDidChangeConfiguration(({ settings }) => {
    const paths = languageFilesIn((settings as { unroll?: unknown } | null)?.unroll);
    if (!paths) return;
    list(paths);
    for (const uri of documents.keys()) publishSoon(uri);
    if (client.refreshesSemanticTokens) void connection.languages.semanticTokens.refresh();
  });
  documents.onDidChangeContent(({ document }) => publishSoon(document.uri));
  documents.onDidClose(({ document }) => publishSoon(document.uri));

  connection.onExecuteCommand(async (params) => {
    const { applied, failureReason } = await connection.workspace.applyEdit({ edit: editOfCommand(params, client) });
    return applied
      ? null
      : new ResponseError(LSPErrorCodes.RequestFailed, failureReason ?? 'The editor did not make the fix.');
  });

  answerFeatures(connection, documents, () => client);
  documents.listen(connection);
  connection.listen();
}
