import * as vscode from 'vscode';
import { recogniseWithConfidence } from '../core/languages';
import { isEditable, languageFiles } from './documents';

/** Sooner than VS Code's own guess at an untitled file's language. */
const TYPING_PAUSE_MS = 150;

function isAssociated(document: vscode.TextDocument): boolean {
  const patterns = Object.keys(vscode.workspace.getConfiguration('files', document).get<object>('associations') ?? {});
  return patterns.some(
    (pattern) => vscode.languages.match({ pattern: pattern.includes('/') ? pattern : `**/${pattern}` }, document) > 0,
  );
}

/** Gives plain text that is clearly a program its language mode, unless the user has chosen one. */
export function registerRecognition(): vscode.Disposable {
  /** The mode that each document should have if the user has not touched it. */
  const expected = new Map<string, string>();
  const timers = new Map<string, ReturnType<typeof setTimeout>>();

  function consider(document: vscode.TextDocument): void {
    const key = document.uri.toString();
    if (document.isClosed || !isEditable(document.uri)) return;
    if (!expected.has(key))
      expected.set(key, document.languageId === 'plaintext' && !isAssociated(document) ? 'plaintext' : '');
    if (document.languageId !== expected.get(key)) return void expected.set(key, '');
    if (!vscode.workspace.getConfiguration('unroll').get<boolean>('recogniseLanguages')) return;
    if (languageFiles.choose(document.uri.path)) return;
    const id = recogniseWithConfidence(document.getText())?.id;
    if (id === undefined || id === document.languageId) return;
    expected.set(key, id);
    void vscode.languages.setTextDocumentLanguage(document, id);
  }

  vscode.workspace.textDocuments.forEach(consider);
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(consider),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      const key = document.uri.toString();
      if (!expected.get(key)) return;
      clearTimeout(timers.get(key));
      timers.set(key, setTimeout(consider, TYPING_PAUSE_MS, document));
    }),
    // A change of mode also closes a document, and opens it again at once.
    vscode.workspace.onDidCloseTextDocument((document) => {
      if (!document.isClosed) return;
      expected.delete(document.uri.toString());
      timers.delete(document.uri.toString());
    }),
  );
}
