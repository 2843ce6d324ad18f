// The setting that starts a program when its workspace opens.
import * as vscode from 'vscode';
import { start } from './launching';
import { showError } from './messages';

/** A virtual folder's settings may come so long after activation. A later change is the user's own. */
const LATE_SETTINGS_MS = 15_000;

async function debugOnOpen(): Promise<void> {
  const path = vscode.workspace.getConfiguration('unroll').get<string>('debugOnOpen');
  const folder = vscode.workspace.workspaceFolders?.at(0);
  if (!path || !folder || vscode.debug.activeDebugSession) return;
  const { document } = await vscode.window.showTextDocument(vscode.Uri.joinPath(folder.uri, path), {
    viewColumn: vscode.ViewColumn.One,
  });
  await start(document.uri, false);
}

export function registerDebugOnOpen(): vscode.Disposable {
  const isVirtual = vscode.workspace.workspaceFolders?.at(0)?.uri.scheme !== 'file';
  const until = Date.now() + LATE_SETTINGS_MS;
  debugOnOpen().catch(showError);
  return vscode.workspace.onDidChangeConfiguration((change) => {
    if (isVirtual && Date.now() < until && change.affectsConfiguration('unroll.debugOnOpen'))
      debugOnOpen().catch(showError);
  });
}
