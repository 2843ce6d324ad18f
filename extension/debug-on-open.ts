// The setting that starts a program when its workspace opens.
import * as vscode from 'vscode';
import { start } from './launching';
import { showError } from './messages';

/** Settings may come so long after trust, or after a virtual folder has opened. A later change is the user's own. */
const LATE_SETTINGS_MS = 15_000;

async function debug(program: vscode.Uri): Promise<void> {
  if (vscode.debug.activeDebugSession) return;
  const { document } = await vscode.window.showTextDocument(program, { viewColumn: vscode.ViewColumn.One });
  await start(document.uri, false);
}

export function registerDebugOnOpen(): vscode.Disposable {
  const { workspace } = vscode;
  const folder = workspace.workspaceFolders?.at(0)?.uri;
  let awaitedUntil = 0;

  function look(): void {
    const path = workspace.getConfiguration('unroll').get<string>('debugOnOpen');
    if (!path || !folder) return;
    awaitedUntil = 0;
    debug(vscode.Uri.joinPath(folder, path)).catch(showError);
  }

  function awaitSettings(): void {
    awaitedUntil = Date.now() + LATE_SETTINGS_MS;
    look();
  }

  // VS Code holds back only the workspace's setting, and the user's own would make it ask for trust again.
  if (workspace.isTrusted) {
    if (folder?.scheme === 'file') look();
    else awaitSettings();
  }
  return vscode.Disposable.from(
    workspace.onDidGrantWorkspaceTrust(awaitSettings),
    workspace.onDidChangeConfiguration((change) => {
      if (Date.now() < awaitedUntil && change.affectsConfiguration('unroll.debugOnOpen')) look();
    }),
  );
}
