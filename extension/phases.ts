// Turning to a program's scan, parse or run, and the offers to step up to a mistake.
import * as vscode from 'vscode';
import type { Events, PhaseChoice } from '../adapter/protocol';
import { asPlainText } from '../core/syntax';
import type { DebugRun } from './debug-run';
import type { DebugRuns } from './debug-runs';
import { editorInSight, isSame } from './documents';
import { start } from './launching';
import { showError } from './messages';
import { showUrl } from './places';

const GO = 'Go to the Error';
const STEP = 'Step Up to the Mistake';

/** The session goes on, so the view stays open. */
export async function switchPhase(run: DebugRun, choice: PhaseChoice): Promise<void> {
  await run.request('unroll/phase', choice).catch((refusal: Error) => {
    throw new Error(choice.phase === 'run' ? `The program cannot run. ${refusal.message}` : refusal.message);
  });
}

/** Switches the session in which the program is being debugged, or else starts one. */
export function debugPhase(runs: DebugRuns, given: unknown, choice: PhaseChoice): Promise<void> {
  const uri = given instanceof vscode.Uri ? given : editorInSight()?.document.uri;
  const run = [runs.active, ...runs.all].find((each) => each?.debugging && uri && isSame(each.uri, uri));
  if (!run) return start(uri, false, choice);
  run.wanted = true;
  return switchPhase(run, choice);
}

/** The language server gives the URI as text. */
export const stepToMistake = (runs: DebugRuns, uri: unknown): Promise<void> =>
  debugPhase(runs, typeof uri === 'string' ? vscode.Uri.parse(uri) : uri, { atMistake: true });

async function offerMistake(runs: DebugRuns, uri: vscode.Uri, { why, url }: Events['unroll/rejected']): Promise<void> {
  const chosen = await vscode.window.showErrorMessage(asPlainText(why), { modal: true }, GO, STEP);
  if (chosen === GO) await showUrl(url);
  else if (chosen === STEP) await stepToMistake(runs, uri);
}

export const registerMistakeOffer = (runs: DebugRuns): vscode.Disposable =>
  runs.onDidSpeak(({ run: { uri, rejection }, news }) => {
    if (news === 'rejected' && rejection) offerMistake(runs, uri, rejection).catch(showError);
  });
