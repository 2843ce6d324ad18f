// When the Debug Console and the Variables view come into sight, and when the console takes the keyboard.
import * as vscode from 'vscode';
import type { DebugRun } from './debug-run';
import type { DebugRuns } from './debug-runs';
import type { RewritePanel } from './panel';

const show = (preserveFocus: boolean): void =>
  void vscode.commands.executeCommand('workbench.panel.repl.view.focus', { preserveFocus });

function watchConsole(runs: DebugRuns, panel: RewritePanel): vscode.Disposable {
  /** Output opens the console once for each text that is loaded, so that a user can close it. */
  const shownFor = new WeakMap<DebugRun, number>();
  return runs.onDidSpeak(({ run, news }) => {
    if (run.presented || news === 'rejected') return;
    // The view has a field of its own, which takes the focus if the view has it.
    if (news === 'asking') return panel.hasFocus && run.debugging ? undefined : show(false);
    if (news === 'printed' && shownFor.get(run) === run.generation) return;
    shownFor.set(run, run.generation);
    if (vscode.workspace.getConfiguration('debug').get('internalConsoleOptions') !== 'neverOpen') show(true);
  });
}

/** VS Code opens Run and Debug only for a window's first session, which may have been one without debugging. */
function showVariablesOnce(runs: DebugRuns): vscode.Disposable {
  const listener = runs.onDidChange(() => {
    if (!runs.active?.picture) return;
    listener.dispose();
    if (vscode.workspace.getConfiguration('debug').get('openDebug') !== 'neverOpen')
      void vscode.commands.executeCommand('workbench.debug.action.focusVariablesView', { preserveFocus: true });
  });
  return listener;
}

export const registerPanes = (runs: DebugRuns, panel: RewritePanel): vscode.Disposable =>
  vscode.Disposable.from(watchConsole(runs, panel), showVariablesOnce(runs));
