import * as vscode from 'vscode';
import { DebugRun, type News, type Speech } from './debug-run';
import type { StartAdapter } from './platform';

export const DEBUG_TYPE = 'unroll';

/** Starts an adapter for each session, and tells the decoration, the view and the rest when there is news. */
export class DebugRuns implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly spoke = new vscode.EventEmitter<{ run: DebugRun; news: Speech }>();
  /** A run has printed something, or asks for input. */
  readonly onDidSpeak = this.spoke.event;
  /** Predict is set for the whole window, so it also holds for runs that start later. */
  predicting = false;
  private readonly byId = new Map<string, DebugRun>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly startAdapter: StartAdapter) {
    this.subscriptions = vscode.Disposable.from(
      vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
        createDebugAdapterDescriptor: (session) =>
          new vscode.DebugAdapterInlineImplementation(this.start(session).relay),
      }),
      vscode.debug.onDidChangeActiveDebugSession(() => this.changed.fire()),
      vscode.debug.onDidTerminateDebugSession(({ id }) => this.byId.get(id)?.dispose()),
    );
  }

  get all(): DebugRun[] {
    return [...this.byId.values()];
  }

  /** The one that is being debugged in the window now. */
  get active(): DebugRun | undefined {
    const run = this.byId.get(vscode.debug.activeDebugSession?.id ?? '');
    return run?.debugging ? run : undefined;
  }

  withId(id: string): DebugRun | undefined {
    return this.byId.get(id);
  }

  predict(on: boolean): void {
    this.predicting = on;
    for (const run of this.all) run.predict(on);
    this.changed.fire();
  }

  reveal(): void {
    this.active?.prediction.reveal(this.active.picture?.step);
    this.changed.fire();
  }

  dispose(): void {
    for (const each of [this.subscriptions, this.changed, this.spoke, ...this.all]) each.dispose();
  }

  private start(session: vscode.DebugSession): DebugRun {
    const run: DebugRun = new DebugRun(session, this.startAdapter, (news) => this.heard(run, news));
    this.byId.set(session.id, run);
    run.predict(this.predicting);
    return run;
  }

  private heard(run: DebugRun, news: News): void {
    const { active } = this;
    if (news === 'ended') this.byId.delete(run.session.id);
    if (news === 'changed' || news === 'ended') this.changed.fire();
    else if (news !== 'wanted') this.spoke.fire({ run, news });
    else if (active && active !== run) void run.takeFocusFrom(active);
  }
}
