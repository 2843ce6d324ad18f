// Telling each run what happens to its program's document, and to its language file.
import * as vscode from 'vscode';
import type { DebugRun } from './debug-run';
import type { DebugRuns } from './debug-runs';
import { documentAt, fileNameOf, isSame } from './documents';
import type { LanguageFiles } from './language-files';

/** Saving may trim lines, or add a line end. */
const withoutSpaces = (document: vscode.TextDocument | undefined): string | undefined =>
  document?.getText().replace(/\s+/g, '');

function moveBreakpoints(from: vscode.Uri, to: vscode.Uri): void {
  const old = vscode.debug.breakpoints.filter(
    (each): each is vscode.SourceBreakpoint =>
      each instanceof vscode.SourceBreakpoint && isSame(each.location.uri, from),
  );
  vscode.debug.removeBreakpoints(old);
  vscode.debug.addBreakpoints(
    old.map(
      ({ location, enabled, condition, hitCondition, logMessage }) =>
        new vscode.SourceBreakpoint(
          new vscode.Location(to, location.range),
          enabled,
          condition,
          hitCondition,
          logMessage,
        ),
    ),
  );
}

function rename(run: DebugRun, uri: vscode.Uri): void {
  const old = run.uri;
  if (run.session.name === fileNameOf(old)) run.session.name = fileNameOf(uri);
  void run.renamed(uri);
  moveBreakpoints(old, uri);
}

export function registerFollowing(runs: DebugRuns, files: LanguageFiles): vscode.Disposable {
  const runsOf = (uri: vscode.Uri): DebugRun[] => runs.all.filter((run) => isSame(run.uri, uri));
  const autoSaving = new WeakSet<vscode.TextDocument>();

  return vscode.Disposable.from(
    files.onDidChange((news) => {
      for (const run of runs.all) if (news.some(({ path }) => path === run.language)) void run.languageSaved();
    }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      for (const run of runsOf(document.uri)) void run.textChanged();
    }),
    vscode.workspace.onWillSaveTextDocument(({ document, reason }) => {
      if (reason === vscode.TextDocumentSaveReason.Manual) autoSaving.delete(document);
      else autoSaving.add(document);
    }),
    vscode.workspace.onDidSaveTextDocument((document) => {
      // No event tells which untitled document a new file was.
      for (const run of runs.all)
        if (run.uri.scheme === 'untitled' && withoutSpaces(documentAt(run.uri)) === withoutSpaces(document))
          rename(run, document.uri);
      if (!autoSaving.has(document)) for (const run of runsOf(document.uri)) void run.saved();
    }),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) for (const run of runsOf(oldUri)) rename(run, newUri);
    }),
  );
}
