// Starting a run, with or without a launch.json.
import * as vscode from 'vscode';
import type { PhaseChoice } from '../adapter/protocol';
import { LANGUAGES, namesLanguageFile } from '../core/languages';
import { Fault } from '../core/syntax';
import { DESCRIBED_MODE, type Listed, noLanguageFile } from '../host/language-list';
import { DEBUG_TYPE } from './debug-runs';
import { editorInSight, fileNameOf, isEditable, isOurs, languageFileOf, languageFiles } from './documents';
import type { LanguageFiles } from './language-files';
import { showError } from './messages';
import { isRooted, pathOfProgram, resolvedFrom, uriOfProgram } from './paths';

const configurationFor = (uri: vscode.Uri): vscode.DebugConfiguration => ({
  type: DEBUG_TYPE,
  request: 'launch',
  name: fileNameOf(uri),
  program: pathOfProgram(uri),
});

/** A language file that cannot be used has no name or extension. To choose it leads to its mistake. */
const choiceOf = ({ path, outcome }: Listed): vscode.QuickPickItem & { id: string } =>
  outcome instanceof Fault
    ? { id: DESCRIBED_MODE, label: fileNameOf(uriOfProgram(path)), description: 'must be mended first' }
    : { id: DESCRIBED_MODE, label: outcome.language.name, description: outcome.language.extension };

/** Asks for the language of plain text, and tells whether the run can go ahead. */
export async function hasLanguage(document: vscode.TextDocument): Promise<boolean> {
  const { languageId, uri } = document;
  if (languageFileOf(uri, document)) return true;
  if (languageId === DESCRIBED_MODE) showError(noLanguageFile());
  if (languageId !== 'plaintext') return languageId !== DESCRIBED_MODE;
  const only = languageFiles.choose(uri.path, DESCRIBED_MODE);
  const described = only ? [choiceOf(only)] : [];
  const chosen = await vscode.window.showQuickPick(
    [...described, ...LANGUAGES.map(({ id, name, extension }) => ({ id, label: name, description: extension }))],
    { title: `Unroll: which language is ${fileNameOf(document.uri)} in?`, placeHolder: 'Choose its language' },
  );
  if (chosen) await vscode.languages.setTextDocumentLanguage(document, chosen.id);
  return chosen !== undefined;
}

/** `${file}` gives only a path, also for an untitled text or one that lies outside the workspace. */
function activeFileAt(path: unknown): string | undefined {
  const uri = vscode.window.activeTextEditor?.document.uri;
  return uri && uri.scheme !== 'file' && uri.fsPath === path && isEditable(uri) ? pathOfProgram(uri) : undefined;
}

const providerFor = (files: LanguageFiles): vscode.DebugConfigurationProvider => ({
  async resolveDebugConfiguration(_, configuration) {
    // Debugging opens the console only when there is something in it.
    const internalConsoleOptions = configuration.noDebug ? 'openOnSessionStart' : 'neverOpen';
    if (configuration.program) return { internalConsoleOptions, ...configuration };
    const document = editorInSight()?.document;
    if (!document)
      return void vscode.window.showErrorMessage('Open a program first, or give "program" in launch.json.');
    if (!configuration.language && !(await hasLanguage(document))) return undefined;
    return { internalConsoleOptions, ...configurationFor(document.uri), ...configuration };
  },

  async resolveDebugConfigurationWithSubstitutedVariables(folder, configuration) {
    const cwd = typeof configuration.cwd === 'string' ? resolvedFrom(folder?.uri, configuration.cwd) : undefined;
    const resolved = (path: unknown): string => resolvedFrom(cwd ? uriOfProgram(cwd) : folder?.uri, String(path));
    const program = activeFileAt(configuration.program) ?? resolved(configuration.program);
    const launch: vscode.DebugConfiguration = { ...configuration, program };
    // A relative one starts at the program's folder, which the adapter sees to.
    if (typeof launch.inputFile === 'string' && isRooted(launch.inputFile))
      launch.inputFile = resolved(launch.inputFile);
    if (typeof configuration.language !== 'string' || !namesLanguageFile(configuration.language)) return launch;
    const language = resolved(configuration.language);
    // Its programs then get colours and breakpoints, as if the settings listed it.
    await files.addLaunched(language);
    return { ...launch, language };
  },
});

export function registerLaunching(files: LanguageFiles): vscode.Disposable {
  const update = (): void => {
    const editor = editorInSight();
    const beside = editor !== undefined && editor !== vscode.window.activeTextEditor && isOurs(editor.document);
    void vscode.commands.executeCommand('setContext', 'unroll.programBeside', beside);
  };
  update();
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, providerFor(files)),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.onDidChangeVisibleTextEditors(update),
    vscode.workspace.onDidOpenTextDocument(update),
  );
}

/** F5 beside the program. With a launch.json that is VS Code's own F5, whose `${file}` is the editor with the focus. */
export async function startInSight(noDebug: boolean): Promise<void> {
  const editor = editorInSight();
  const configurations = vscode.workspace.getConfiguration('launch', editor?.document).get<unknown[]>('configurations');
  if (!configurations?.length) return start(undefined, noDebug);
  if (editor) await vscode.window.showTextDocument(editor.document, editor.viewColumn);
  await vscode.commands.executeCommand(`workbench.action.debug.${noDebug ? 'run' : 'start'}`);
}

export async function start(uri: unknown, noDebug: boolean, choice: PhaseChoice = {}): Promise<void> {
  const document = uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : editorInSight()?.document;
  if (!document) return void vscode.window.showErrorMessage('Open a program first.');
  if (!(await hasLanguage(document))) return;
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  const editor = editorInSight();
  // VS Code asks for a name for an untitled program, unless its editor is the active one.
  if (editor?.document === document) await vscode.window.showTextDocument(document, editor.viewColumn);
  await vscode.debug.startDebugging(folder, { ...configurationFor(document.uri), ...choice, noDebug }, { noDebug });
}
