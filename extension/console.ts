// When the Debug Console comes into sight, and when it takes the keyboard.
import * as vscode from 'vscode';
import type { RewritePanel } from './panel';
import type { Run } from './run';
import type { Runs } from './runs';

const show = (preserveFocus: boolean): void =>
  void vscode.commands.executeCommand('workbench.panel.repl.view.focus', { preserveFocus });

export function registerConsole(runs: Runs, panel: RewritePanel): vscode.Disposable {
  /** Output opens the console once for each text that is loaded, so that a user can close it. */
  const shownFor = new WeakMap<Run, number>();
  return runs.onDidSpeak(({ run, news }) => {
    // The view has a field of its own, which takes the focus if the view has it.
    if (news === 'asking') return panel.hasFocus && run.debugging ? undefined : show(false);
    if (news === 'printed' && shownFor.get(run) === run.generation) return;
    shownFor.set(run, run.generation);
    if (vscode.workspace.getConfiguration('debug').get('internalConsoleOptions') !== 'neverOpen') show(true);
  });
}
