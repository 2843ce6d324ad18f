import * as vscode from 'vscode';
import { LANGUAGES } from '../core/languages';
import { readOwnFile } from './workspace-files';

/** The files in each folder of `examples/`, from the build. In a browser the extension's folders cannot be listed. */
declare const EXAMPLE_NAMES: Readonly<Record<string, readonly string[]>>;

export interface Example extends vscode.QuickPickItem {
  /** Its language's. */
  readonly id: string;
  readonly uri: vscode.Uri;
}

export const examplesOf = (id: string, extensionUri: vscode.Uri): Example[] =>
  EXAMPLE_NAMES[id].map((label) => ({ label, id, uri: vscode.Uri.joinPath(extensionUri, 'examples', id, label) }));

/** Opens a copy, so that it can be changed without touching the installed extension. */
export async function openExample(id: unknown, extensionUri: vscode.Uri): Promise<void> {
  const examples = LANGUAGES.flatMap((language) => examplesOf(language.id, extensionUri));
  const first = examples.find((example) => example.id === id && example.label.startsWith('factorial.'));
  const chosen = first ?? (await vscode.window.showQuickPick(examples, { placeHolder: 'Choose an example' }));
  if (!chosen) return;
  const content = await readOwnFile(chosen.uri);
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: chosen.id, content }));
}
