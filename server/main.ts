// The language server. Loading this bundle starts it, on standard input and output.
import {
  createConnection,
  LSPErrorCodes,
  ResponseError,
  SemanticTokensRequest,
  type TextDocumentIdentifier,
  TextDocuments,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { callHelpAt, declarationOf, hoverAt, namesToShow, rename, renameTarget, suggestionsAt } from '../core/editor';
import { Fault, internalError } from '../core/syntax';
import { version } from '../package.json';
import { capabilitiesFor } from './capabilities';
import { clientWith } from './client';
import { diagnosticsFor } from './diagnostics';
import { analyse, languageFiles, OpenDocument } from './documents';
import { editOfCommand, quickFixes } from './quick-fixes';
import { semanticTokens } from './semantic-tokens';
import { languageFilesIn, rootOf } from './settings';
import { documentSymbols } from './symbols';
import { completionItem, hoverContents, signatureHelp, workspaceEdit } from './translation';

const connection = createConnection(process.stdin, process.stdout);
const documents = new TextDocuments(TextDocument);
let client = clientWith();
let root = '.';

/** Answers null for a text that is not open or not ours, and turns a refusal into the protocol's error. */
const answering =
  <Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (opened: OpenDocument, params: Params) => Result | undefined,
  ) =>
  (params: Params): Result | null | ResponseError => {
    try {
      const document = documents.get(params.textDocument.uri);
      const opened = document && analyse(document);
      return (opened instanceof OpenDocument ? answer(opened, params) : undefined) ?? null;
    } catch (thrown) {
      return new ResponseError(
        LSPErrorCodes.RequestFailed,
        (thrown instanceof Fault ? thrown : internalError(thrown)).message,
      );
    }
  };

/** The texts whose diagnostics are about to be published. */
const stale = new Set<string>();

/** Changes that come in a burst are analysed once, after the last. */
function publishSoon(uri: string): void {
  if (stale.has(uri)) return;
  stale.add(uri);
  setImmediate(() => {
    stale.delete(uri);
    const document = documents.get(uri);
    void connection.sendDiagnostics({
      uri,
      version: client.diagnosticVersions ? document?.version : undefined,
      diagnostics: document ? diagnosticsFor(analyse(document), client) : [],
    });
  });
}

connection.onInitialize((params) => {
  client = clientWith(params.capabilities, params.initializationOptions);
  root = rootOf(params);
  languageFiles.paths = languageFilesIn(params.initializationOptions, root) ?? [];
  return { capabilities: capabilitiesFor(client), serverInfo: { name: 'unroll', version } };
});
// A language file is read anew whenever it is needed, so the same list also serves to say that one was saved.
connection.onDidChangeConfiguration(({ settings }) => {
  const paths = languageFilesIn((settings as { unroll?: unknown } | null)?.unroll, root);
  if (!paths) return;
  languageFiles.paths = paths;
  for (const uri of documents.keys()) publishSoon(uri);
  if (client.refreshesSemanticTokens) void connection.languages.semanticTokens.refresh();
});
documents.onDidChangeContent(({ document }) => publishSoon(document.uri));
documents.onDidClose(({ document }) => publishSoon(document.uri));

connection.onCodeAction(answering((opened, params) => quickFixes(opened, params, client)));

connection.onExecuteCommand(async (params) => {
  const { applied, failureReason } = await connection.workspace.applyEdit({ edit: editOfCommand(params, client) });
  return applied
    ? null
    : new ResponseError(LSPErrorCodes.RequestFailed, failureReason ?? 'The editor did not make the fix.');
});

connection.onHover(
  answering((opened, { position }) => {
    const hover = hoverAt(opened, opened.offset(position));
    return (
      hover && {
        range: opened.range(hover.span),
        contents: hoverContents(hover.paragraphs, opened.checked.language.id, client),
      }
    );
  }),
);

connection.onCompletion(
  answering((opened, { position }) =>
    suggestionsAt(opened, opened.offset(position)).map((suggestion) => completionItem(suggestion, client)),
  ),
);

connection.onSignatureHelp(
  answering((opened, { position }) => {
    const help = callHelpAt(opened, opened.offset(position));
    return help && signatureHelp(help, client);
  }),
);

connection.onDefinition(
  answering((opened, { position }) => {
    const occurrence = opened.occurrenceAt(opened.offset(position));
    const declaration = occurrence && declarationOf(occurrence.referent);
    return declaration && { uri: opened.uri, range: opened.range(declaration) };
  }),
);

connection.onReferences(
  answering((opened, { position, context }) => {
    const referent = opened.occurrenceAt(opened.offset(position))?.referent;
    if (!referent) return undefined;
    const excluded = context?.includeDeclaration === false ? declarationOf(referent)?.start : undefined;
    return opened
      .occurrencesOf(referent)
      .flatMap((token) => (token.start === excluded ? [] : { uri: opened.uri, range: opened.range(token) }));
  }),
);

connection.onPrepareRename(
  answering((opened, { position }) => opened.range(renameTarget(opened, opened.offset(position)).token)),
);

connection.onRenameRequest(
  answering((opened, { position, newName }) =>
    workspaceEdit(rename(opened, opened.offset(position), newName), opened, client),
  ),
);

connection.onDocumentSymbol(answering((opened) => documentSymbols(opened, client)));

connection.languages.inlineValue.on(
  answering((opened, { range, context }) =>
    namesToShow(opened, opened.span(range), opened.span(context.stoppedLocation)).map((token) => ({
      range: opened.range(token),
      expression: token.text,
    })),
  ),
);

// A built-in language has a TextMate grammar, which tells more apart than its scanner does.
connection.onRequest(
  SemanticTokensRequest.type,
  answering((opened) =>
    languageFiles.choose(opened.uri, documents.get(opened.uri)?.languageId) ? semanticTokens(opened) : undefined,
  ),
);

documents.listen(connection);
connection.listen();
