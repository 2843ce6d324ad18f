// Files as VS Code reaches them, whatever their scheme.
import * as vscode from 'vscode';
import { decodeText, Fault } from '../core/syntax';

/** In a browser, the extension's own files are fetched each time from the site that it was installed from. */
export async function readOwnFile(uri: vscode.Uri): Promise<string> {
  try {
    return decodeText(await vscode.workspace.fs.readFile(uri));
  } catch {
    const hint = 'Check that the place from which Unroll was installed can still be reached, or install it again.';
    throw new Fault('unreadable-file', `Unroll cannot read its own file ${uri.toString(true)}.`, hint);
  }
}

export const writeText = async (uri: vscode.Uri, text: string): Promise<void> =>
  vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));

export const exists = (uri: vscode.Uri): Thenable<boolean> =>
  vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
