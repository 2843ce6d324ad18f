import * as vscode from 'vscode';
import { LANGUAGES } from '../core/languages';
import { decodeText } from '../core/syntax';
import { fileNameOf } from './documents';

export interface Example extends vscode.QuickPickItem {
  /** Its language's. */
  readonly id: string;
  readonly uri: vscode.Uri;
}

export async function examplesOf(id: string, extensionUri: vscode.Uri): Promise<Example[]> {
  const folder = vscode.Uri.joinPath(extensionUri, 'examples', id);
  const names = (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name);
  return names.map((name) => vscode.Uri.joinPath(folder, name)).map((uri) => ({ label: fileNameOf(uri), id, uri }));
}

/** Opens a copy, so that it can be changed without touching the installed extension. */
export async function openExample(id: unknown, extensionUri: vscode.Uri): Promise<void> {
  const examples = (await Promise.all(LANGUAGES.map((language) => examplesOf(language.id, extensionUri)))).flat();
  const first = examples.find((example) => example.id === id && example.label.startsWith('factorial.'));
  const chosen = first ?? (await vscode.window.showQuickPick(examples, { placeHolder: 'Choose an example' }));
  if (!chosen) return;
  const content = decodeText(await vscode.workspace.fs.readFile(chosen.uri));
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: chosen.id, content }));
}
