import { CodeActionKind, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver';
import type { ClientFeatures } from './client';
import { APPLY_FIX, fixesByCommand } from './quick-fixes';
import { LEGEND } from './semantic-tokens';

/** The protocol allows the options of code actions and of renaming only where the client has declared them. */
export const capabilitiesFor = (client: ClientFeatures): ServerCapabilities => ({
  textDocumentSync: TextDocumentSyncKind.Incremental,
  codeActionProvider: client.actionLiterals ? { codeActionKinds: [CodeActionKind.QuickFix] } : fixesByCommand(client),
  executeCommandProvider: fixesByCommand(client) ? { commands: [APPLY_FIX] } : undefined,
  hoverProvider: true,
  completionProvider: {},
  signatureHelpProvider: { triggerCharacters: [' ', ','] },
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: client.preparesRename ? { prepareProvider: true } : true,
  documentSymbolProvider: true,
  inlineValueProvider: true,
  semanticTokensProvider: client.semanticTokens ? { legend: LEGEND, full: true } : undefined,
});
