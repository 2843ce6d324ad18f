// Places in a program, as the editor counts them.
import { fromBase64url } from '@exodus/bytes/base64.js';
import * as vscode from 'vscode';
import type { Range } from '../core/syntax';

export const editorRange = ({ line, column, endLine, endColumn }: Range): vscode.Range =>
  new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);

/** The command behind the adapter's link to an error. */
export const showPlace = (encodedUrl: unknown): Promise<void> =>
  showUrl(new TextDecoder().decode(fromBase64url(String(encodedUrl))));

/** The URL ends with its line and column. */
export async function showUrl(url: string): Promise<void> {
  const [, uri, line, column] = /^(.*)#L(\d+),(\d+)$/.exec(url) ?? [];
  const position = new vscode.Position(Number(line) - 1, Number(column) - 1);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), { selection: new vscode.Range(position, position) });
}
