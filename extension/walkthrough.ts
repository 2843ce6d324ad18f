import * as vscode from 'vscode';
import { LANGUAGES } from '../core/languages';
import { fileNameOf } from './documents';
import type { Runs } from './runs';

async function examplesOf(
  id: string,
  extensionUri: vscode.Uri,
): Promise<(vscode.QuickPickItem & { id: string; uri: vscode.Uri })[]> {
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
  const content = Buffer.from(await vscode.workspace.fs.readFile(chosen.uri)).toString();
  const document = await vscode.workspace.openTextDocument({ language: chosen.id, content });
  await vscode.window.showTextDocument(document, vscode.window.activeTextEditor ? undefined : vscode.ViewColumn.Beside);
}

/** Ticks off the walkthrough's steps as the user really does them. */
export function registerWalkthrough(runs: Runs): vscode.Disposable {
  let last: { id?: string; step: number; rule?: string } = { step: 0 };
  return runs.onDidChange(() => {
    const { session, picture } = runs.active ?? {};
    if (!picture) return;
    const tick = (key: string): void => void vscode.commands.executeCommand('setContext', key, true);
    if (last.id === session?.id && picture.step > last.step && last.rule?.endsWith('-unroll'))
      tick('unroll.sawUnrolling');
    if (last.id === session?.id && picture.step < last.step) tick('unroll.steppedBack');
    last = { id: session?.id, step: picture.step, rule: picture.coming?.rule };
  });
}
