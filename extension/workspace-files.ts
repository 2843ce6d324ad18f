// Files as VS Code reaches them, whatever their scheme.
import * as vscode from 'vscode';
import { decodeText } from '../core/syntax';

export const readText = async (uri: vscode.Uri): Promise<string> => decodeText(await vscode.workspace.fs.readFile(uri));

export const writeText = async (uri: vscode.Uri, text: string): Promise<void> =>
  vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));

export const exists = (uri: vscode.Uri): Thenable<boolean> =>
  vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
