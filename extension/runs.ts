import * as vscode from 'vscode';
import type { Picture } from '../core/debugger/picture';

export const DEBUG_TYPE = 'unroll';

interface Message {
  readonly type: string;
  readonly event?: string;
  readonly command?: string;
  readonly body?: { readonly progressId?: string };
}

export const uriOfProgram = (path: string): vscode.Uri =>
  /^[a-z][a-z+.-]+:/i.test(path) ? vscode.Uri.parse(path) : vscode.Uri.file(path);

/** One debug session of ours, and what it last showed. */
export class Run {
  picture?: Picture;
  /** Whether a move has been going on for a while, so that the picture is out of date. */
  running = false;
  /** How often it has been restarted. */
  generation = 0;
  /** The step whose result was asked for while predicting. */
  revealed?: number;
  readonly uri: vscode.Uri;

  constructor(readonly session: vscode.DebugSession) {
    this.uri = uriOfProgram(String(session.configuration.program));
  }

  async request<T>(name: string, args?: object): Promise<T> {
    return (await this.session.customRequest(name, args)) as T;
  }

  /** Unlike a step request from an extension, a console command makes VS Code relabel the stop. */
  async command(line: string): Promise<void> {
    await this.request('evaluate', { expression: line, context: 'repl' });
  }
}

/** Follows all runs, and tells the decoration, the view and the rest when the active one has something new to show. */
export class Runs implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  /** Whether results stay hidden until they are asked for. */
  predicting = false;
  private readonly all = new Map<string, Run>();
  private readonly fetching = new Map<Run, { again: boolean }>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
      createDebugAdapterTracker: (session) => this.track(session),
    }),
    vscode.debug.onDidChangeActiveDebugSession(() => this.changed.fire()),
    vscode.debug.onDidTerminateDebugSession(({ id }) => {
      if (this.all.delete(id)) this.changed.fire();
    }),
  );

  get active(): Run | undefined {
    return this.all.get(vscode.debug.activeDebugSession?.id ?? '');
  }

  withId(id: string): Run | undefined {
    return this.all.get(id);
  }

  hides(run: Run): boolean {
    return this.predicting && run.revealed !== run.picture?.step;
  }

  predict(on: boolean): void {
    this.predicting = on;
    for (const run of this.all.values()) run.revealed = undefined;
    this.changed.fire();
  }

  reveal(): void {
    if (this.active) this.active.revealed = this.active.picture?.step;
    this.changed.fire();
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.changed.dispose();
  }

  private track(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    if (session.configuration.noDebug) return {};
    const run = new Run(session);
    this.all.set(session.id, run);
    return {
      onDidSendMessage: ({ type, event, command, body }: Message) => {
        if (type === 'response' && command === 'restart') run.generation++;
        if (event === 'stopped') run.running = false;
        if (event === 'stopped' || event === 'invalidated') void this.refresh(run);
        if (event === 'progressStart' && body?.progressId === 'move') {
          run.running = true;
          this.changed.fire();
        }
      },
    };
  }

  /** A slider makes stops faster than pictures can be fetched, so only the latest is asked for. */
  private async refresh(run: Run): Promise<void> {
    const underWay = this.fetching.get(run);
    if (underWay) return void (underWay.again = true);
    const fetch = { again: true };
    this.fetching.set(run, fetch);
    while (fetch.again) {
      fetch.again = false;
      // The run may end at any moment, and then there is nothing to show.
      run.picture = await run.request<Picture>('unroll/picture').catch(() => undefined);
      this.changed.fire();
    }
    this.fetching.delete(run);
  }
}
