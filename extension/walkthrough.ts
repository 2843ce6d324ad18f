import * as vscode from 'vscode';
import { isSyntaxPicture } from '../core/views';
import type { DebugRuns } from './debug-runs';
import { editorInSight } from './documents';
import { type Example, examplesOf } from './examples';
import type { RewritePanel } from './panel';
import { exists, readOwnFile, writeText } from './workspace-files';

const tick = (what: string): void => void vscode.commands.executeCommand('setContext', `unroll.${what}`, true);

/** The walkthrough, and beside it the source above the view. Three columns would cut off the source's lines. */
const LAYOUT = {
  orientation: 0,
  groups: [{ size: 0.32 }, { size: 0.68, groups: [{ size: 0.43 }, { size: 0.57 }] }],
};

/** A file and not an untitled text, since VS Code greys the breakpoints of what is not saved. Changes to it stay. */
async function copyOf({ uri, label }: Example, storage: vscode.Uri): Promise<vscode.Uri> {
  const copy = vscode.Uri.joinPath(storage, label);
  if (!(await exists(copy))) await writeText(copy, await readOwnFile(uri));
  return copy;
}

/** The walkthrough's first step: opens a language's factorial, and makes room for it. */
export async function beginWalkthrough(
  id: unknown,
  extensionUri: vscode.Uri,
  storage: vscode.Uri,
  panel: RewritePanel,
): Promise<void> {
  const examples = examplesOf(String(id), extensionUri);
  const copy = await copyOf(examples.find(({ label }) => label.startsWith('factorial.')) ?? examples[0], storage);
  const { all, activeTabGroup } = vscode.window.tabGroups;
  let viewColumn = editorInSight()?.viewColumn ?? vscode.ViewColumn.Beside;
  if (all.every((group) => group === activeTabGroup || group.tabs.length === 0)) {
    await vscode.commands.executeCommand('workbench.action.closeAuxiliaryBar');
    await vscode.commands.executeCommand('vscode.setEditorLayout', LAYOUT);
    viewColumn = vscode.ViewColumn.Two;
  }
  await vscode.window.showTextDocument(copy, { viewColumn, preview: false });
  panel.open();
  tick('openedExample');
}

/** Ticks off the walkthrough's steps as the user really does them. */
export function registerWalkthrough(runs: DebugRuns): vscode.Disposable {
  let last: { id?: string; generation?: number; step: number; copy?: string } = { step: 0 };
  return runs.onDidChange(() => {
    const run = runs.active;
    if (!run?.picture || isSyntaxPicture(run.picture)) return;
    const { step, text } = run.picture;
    const copy = text.at(0)?.copy;
    const { generation, session, stopReason } = run;
    const sameRun = last.id === session.id && last.generation === generation;
    if (stopReason === 'breakpoint') tick('stoppedAtBreakpoint');
    const stepped = sameRun && step > last.step && (stopReason === 'step' || stopReason === 'goto');
    if (stepped && copy !== undefined && copy !== last.copy) tick('sawUnrolling');
    if (sameRun && step < last.step) tick('steppedBack');
    // A tick moves the focus to the walkthrough, so none comes at a save, when the user may be typing on.
    if (run.reloaded && stopReason === 'step') tick('followedEdit');
    last = { id: session.id, generation, step, copy };
  });
}
