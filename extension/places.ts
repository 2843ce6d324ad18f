// Places in a program: as the editor counts them, and as links.
import * as vscode from 'vscode';
import type { Range } from '../core/syntax/source';

export const editorRange = ({ line, column, endLine, endColumn }: Range): vscode.Range =>
  new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);

/**
 * The adapter's link to an error is a file URL, which a remote window would look for on the wrong machine. It goes in
 * base 64, since a command's arguments are percent-decoded more than once on their way.
 */
export const linkToPlace = (url: string): string =>
  `command:unroll.showPlace?${encodeURIComponent(JSON.stringify([Buffer.from(url).toString('base64url')]))}`;

export async function showPlace(encodedUrl: unknown): Promise<void> {
  const url = Buffer.from(String(encodedUrl), 'base64url').toString();
  const [, uri, line, column] = /^(.*)#L(\d+),(\d+)$/.exec(url) ?? [];
  const position = new vscode.Position(Number(line) - 1, Number(column) - 1);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), { selection: new vscode.Range(position, position) });
}
