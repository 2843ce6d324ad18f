// How settings, launch.json and the adapter name a file: by its path if its scheme is `file`, and else by its URI.
import * as vscode from 'vscode';

/** One letter before a colon is a drive, and no scheme. */
const isUri = (path: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(path);

export const uriOfProgram = (path: string): vscode.Uri =>
  isUri(path) ? vscode.Uri.parse(path) : vscode.Uri.file(path);

export const pathOfProgram = (uri: vscode.Uri): string => (uri.scheme === 'file' ? uri.fsPath : uri.toString());

export const isRooted = (path: string): boolean => /^(?:[\\/]|[a-z]:)/i.test(path);

/** On Windows VS Code writes backslashes into the paths of every scheme. */
const joined = (folder: vscode.Uri, path: string): string =>
  pathOfProgram(vscode.Uri.joinPath(folder, folder.scheme === 'file' ? path : path.replaceAll('\\', '/')));

/** `${workspaceFolder}` and `${file}` give only a path, so one in a virtual folder needs its scheme back. */
function inVirtualFolder(path: string): string | undefined {
  for (const { uri } of vscode.workspace.workspaceFolders ?? []) {
    const root = uri.path.replace(/\/?$/, '/');
    if (uri.scheme !== 'file' && `${path.replaceAll('\\', '/')}/`.startsWith(root))
      return joined(uri, path.slice(root.length));
  }
  return undefined;
}

export function resolvedFrom(folder: vscode.Uri | undefined, path: string): string {
  if (isRooted(path)) return inVirtualFolder(path) ?? path;
  return folder && !isUri(path) ? joined(folder, path) : path;
}
