// Telling VS Code of a stop. It answers each by moving the cursor there, which someone who is typing must be spared.
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { type Events, type Send, THREAD_ID } from '../adapter/protocol';

type StopEvent = Events['stopped'];

/** To the adapter this is the innermost frame, at whatever stop. */
export const STAND_IN_FRAME = 0;

const TRIES = 40;
const TRIES_FOR_FOCUS = 200;
const TRY_MS = 25;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export function chosenFrame(): number | undefined {
  const frame = vscode.debug.activeStackItem;
  return frame instanceof vscode.DebugStackFrame ? frame.frameId : undefined;
}

async function until(holds: () => boolean): Promise<void> {
  for (let tries = 0; tries < TRIES_FOR_FOCUS && !holds(); tries++) await sleep(TRY_MS);
}

/**
 * VS Code moves the cursor whenever it focuses a frame that has a source, and shows variables only for a frame that it
 * has focused. So a quiet stop has it focus a stand-in without a source, and only then shows it the true frames.
 */
export class Stops {
  /** The stop at which the run stands. */
  last?: StopEvent;
  /** Set while the stand-in is the only frame. */
  private standIn?: { name: string; fetched(): void };
  /** Changes with each stop and move, so that a quiet stop can tell that it has been overtaken. */
  private turn = 0;

  constructor(
    private readonly session: vscode.DebugSession,
    private readonly send: Send,
  ) {}

  /** A move has been asked for, so a quiet stop that is half shown must not be finished. */
  holdStill(): void {
    this.turn++;
  }

  /** The run moves on, or is over. */
  leave(): void {
    this.turn++;
    this.last = undefined;
    this.standIn = undefined;
  }

  /** With `inBackground`, VS Code focuses no frame, and so brings no editor into sight. */
  show(stop: StopEvent, inBackground = false): void {
    this.leave();
    this.last = stop;
    this.send('stopped', inBackground ? { ...stop, preserveFocusHint: true } : stop);
  }

  /**
   * VS Code gives a stop the focus only while no frame of another session has it, and no API moves it. So this run
   * seems to move until VS Code has let go of its frame. The caller then shows its stop again.
   */
  async giveFocusTo(other: Stops): Promise<void> {
    this.holdStill();
    this.send('continued', { threadId: THREAD_ID });
    await until(() => chosenFrame() === undefined);
    if (other.last) other.show(other.last);
    await until(() => vscode.debug.activeDebugSession !== this.session);
  }

  /** While the text is edited the stand-in stays, since the true frames would mark the wrong lines. */
  async showQuietly(stop: StopEvent, edited: boolean): Promise<void> {
    const turn = ++this.turn;
    const quiet = { ...stop, preserveFocusHint: true };
    this.last = stop;
    await new Promise<void>((fetched) => {
      this.standIn = { name: edited ? 'Edited. Save or step to reload.' : 'Reloading…', fetched };
      this.send('stopped', quiet);
    });
    void vscode.commands.executeCommand('editor.debug.action.closeExceptionWidget');
    await this.focusStandIn(turn);
    if (turn !== this.turn || edited) return;
    this.standIn = undefined;
    this.send('stopped', quiet);
    this.send('invalidated', { areas: ['variables'] });
  }

  /** The answer to `stackTrace` while the stand-in is the only frame. */
  standInTrace({
    startFrame,
  }: DebugProtocol.StackTraceArguments): DebugProtocol.StackTraceResponse['body'] | undefined {
    if (!this.standIn) return undefined;
    const { name } = this.standIn;
    // A request for further frames may be a late one of the stop before, whose true frames are still there.
    if (!startFrame) this.standIn.fetched();
    const frame = {
      id: STAND_IN_FRAME,
      name,
      line: 0,
      column: 0,
      canRestart: false,
      presentationHint: 'label' as const,
    };
    return { stackFrames: startFrame ? [] : [frame], totalFrames: 1 };
  }

  /** The command does nothing until the window has taken in the frame, and no event tells when that is. */
  private async focusStandIn(turn: number): Promise<void> {
    let focused = false;
    const listener = vscode.debug.onDidChangeActiveStackItem(() => (focused = chosenFrame() === STAND_IN_FRAME));
    const wanted = (): boolean => !focused && turn === this.turn && vscode.debug.activeDebugSession === this.session;
    for (let tries = 0; tries < TRIES && wanted(); tries++) {
      await vscode.commands.executeCommand('workbench.action.debug.callStackBottom');
      if (wanted()) await sleep(TRY_MS);
    }
    listener.dispose();
  }
}
