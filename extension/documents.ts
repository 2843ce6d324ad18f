// Programs as VS Code has them: their documents, editors and names.
import * as vscode from 'vscode';
import type { EditorCopy } from '../adapter/protocol';
import { languageWithId } from '../core/languages';
import { DESCRIBED_MODE, LanguageList, type Listed } from '../host/language-list';
import { pathOfProgram } from './paths';

/** `language-files.ts` keeps it up to date. */
export const languageFiles = new LanguageList();

export const isOurs = ({ languageId }: vscode.TextDocument): boolean =>
  languageId === DESCRIBED_MODE || languageWithId(languageId) !== undefined;

export const languageFileOf = (uri: vscode.Uri, document: vscode.TextDocument | undefined): Listed | undefined =>
  languageFiles.choose(uri.path, document?.languageId);

/** Unlike an old version from git, or an output channel. */
export const isEditable = ({ scheme }: vscode.Uri): boolean =>
  scheme === 'file' || scheme === 'untitled' || vscode.workspace.fs.isWritableFileSystem(scheme) === true;

export const isSame = (a: vscode.Uri, b: vscode.Uri): boolean => a.toString() === b.toString();

export const fileNameOf = ({ path }: vscode.Uri): string => path.replace(/^.*\//, '');

export const documentAt = (uri: vscode.Uri): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find((document) => isSame(document.uri, uri));

export const editorsOf = (uri: vscode.Uri): vscode.TextEditor[] =>
  vscode.window.visibleTextEditors.filter(({ document }) => isSame(document.uri, uri));

/** The program that the user is looking at, even while the Rewrite view or the walkthrough has the focus. */
export const editorInSight = (): vscode.TextEditor | undefined =>
  vscode.window.activeTextEditor?.viewColumn
    ? vscode.window.activeTextEditor
    : vscode.window.visibleTextEditors.find(({ document }) => isOurs(document));

/**
 * What the editor knows better than the disk: the language mode, and text that has been typed. `isDirty` alone would
 * miss a key that was pressed during a save.
 */
export const editorCopyOf = (uri: vscode.Uri, document: vscode.TextDocument | undefined): EditorCopy => ({
  path: pathOfProgram(uri),
  language: languageFileOf(uri, document)?.path ?? languageWithId(document?.languageId ?? '')?.id,
  text:
    document && (document.isDirty || document.version > 1 || uri.scheme !== 'file') ? document.getText() : undefined,
});
