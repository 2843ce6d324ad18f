// Places in a program, as the editor counts them.
import * as vscode from 'vscode';
import type { Range } from '../core/syntax';

export const editorRange = ({ line, column, endLine, endColumn }: Range): vscode.Range =>
  new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);

/** The command behind the adapter's link to an error. */
export async function showPlace(encodedUrl: unknown): Promise<void> {
  const url = Buffer.from(String(encodedUrl), 'base64url').toString();
  const [, uri, line, column] = /^(.*)#L(\d+),(\d+)$/.exec(url) ?? [];
  const position = new vscode.Position(Number(line) - 1, Number(column) - 1);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), { selection: new vscode.Range(position, position) });
}
