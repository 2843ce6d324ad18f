// "New Language File": a copy of the starter under a name of the user's, with its types and a program.
import * as vscode from 'vscode';
import { LANGUAGES } from '../core/languages';
import { SETTING } from './language-files';
import { exists, readOwnFile, writeText } from './workspace-files';

const TYPES = 'unroll-language.d.ts';

const stemOf = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

const namesFor = (stem: string): [language: string, program: string] => [`${stem}.mjs`, `factorial.${stem}`];

async function objectionTo(name: string, folder: vscode.Uri): Promise<string | undefined> {
  const stem = stemOf(name);
  if (!/^[A-Za-z][\w +#.-]{0,39}$/.test(name)) return 'Give a short name that starts with a letter, such as Tally.';
  if (['mjs', 'js', 'ts', 'json', 'txt'].includes(stem) || LANGUAGES.some(({ extension }) => extension === `.${stem}`))
    return `Its programs would end in .${stem}, which is taken.`;
  for (const file of namesFor(stem))
    if (await exists(vscode.Uri.joinPath(folder, file))) return `There is already a file ${file}.`;
  return undefined;
}

export async function newLanguageFile(extensionUri: vscode.Uri): Promise<void> {
  const { workspace, window, Uri } = vscode;
  const folders = workspace.workspaceFolders ?? [];
  if (folders.length === 0) throw new Error('Open a folder first. The language file and its programs go into it.');
  if (!workspace.isTrusted) throw new Error('A language file is code, so this folder must be trusted first.');
  const folder = (folders.length > 1 ? await window.showWorkspaceFolderPick() : folders[0])?.uri;
  if (!folder) return;
  const typed = await window.showInputBox({
    title: 'Unroll: New Language File',
    prompt: "The language's name. For Tally, the file is tally.mjs, and programs end in .tally.",
    validateInput: (name) => objectionTo(name.trim(), folder),
  });
  if (typed === undefined) return;

  const name = typed.trim();
  const [language, program] = namesFor(stemOf(name));
  const copy = async (example: string, target: string, change = (text: string) => text): Promise<void> => {
    const text = await readOwnFile(Uri.joinPath(extensionUri, 'examples', 'languages', example));
    await writeText(Uri.joinPath(folder, target), change(text));
  };
  await copy('starter.mjs', language, (text) =>
    text.replace("'Starter'", `'${name}'`).replace("'.starter'", `'.${stemOf(name)}'`),
  );
  await copy('factorial.starter', program);
  if (!(await exists(Uri.joinPath(folder, TYPES)))) await copy(TYPES, TYPES);

  const settings = workspace.getConfiguration('unroll', folder);
  await settings.update(
    SETTING,
    [...[settings.get<unknown>(SETTING) ?? []].flat(), language],
    vscode.ConfigurationTarget.WorkspaceFolder,
  );
  for (const file of [program, language]) await window.showTextDocument(Uri.joinPath(folder, file), { preview: false });
}
