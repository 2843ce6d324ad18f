import * as vscode from 'vscode';
import { THREAD_ID } from '../adapter/protocol';
import type { Range } from '../core/syntax';
import type { FromView, ToView, ViewRequest } from '../view';
import type { DebugRun } from './debug-run';
import type { DebugRuns } from './debug-runs';
import { editorInSight, editorsOf, fileNameOf } from './documents';
import { showError } from './messages';
import { switchPhase } from './phases';
import { editorRange } from './places';
import { fillScreen } from './presentation';

const FLASH_MS = 1500;
/** In pixels. The source is as wide as the view, and in less than this a short line and its result do not fit. */
const CRAMPED = 450;

/** A group for the view alone. VS Code then locks it, as the manifest's defaults ask, so that no file opens there. */
function freeColumn(): vscode.ViewColumn {
  const groups = vscode.window.tabGroups.all;
  return groups.findLast(({ tabs }) => tabs.length === 0)?.viewColumn ?? groups.length + 1;
}

/** The webview that holds the Rewrite view. It follows the active run, and never takes the focus. */
export class RewritePanel implements vscode.Disposable {
  private panel?: vscode.WebviewPanel;
  private readonly flash = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
  });
  private focused = false;
  /** Set while the view fills the screen: the way back. */
  private presentation?: Promise<() => Promise<void>>;
  /** Each change of the window's layout takes the keyboard away for a moment, so the view presents only after the last. */
  private screenFilled = false;
  private shownBefore = false;
  private flashTimer?: ReturnType<typeof setTimeout>;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly runs: DebugRuns,
    private readonly extensionUri: vscode.Uri,
  ) {
    const opened = new WeakSet<DebugRun>();
    this.subscriptions = runs.onDidChange(() => {
      const run = runs.active;
      // It opens at a run's first stop, so a program that is rejected opens nothing.
      if (run?.picture && !opened.has(run)) {
        opened.add(run);
        if (vscode.workspace.getConfiguration('unroll').get<boolean>('openRewriteView')) this.open();
      }
      if (!run?.presented) void this.present(false);
      this.update();
    });
  }

  get hasFocus(): boolean {
    return this.focused && (this.panel?.visible ?? false);
  }

  open(): void {
    const source = (this.runs.active && editorsOf(this.runs.active.uri).at(0)) ?? editorInSight();
    const behindSource = this.panel?.viewColumn === source?.viewColumn;
    if (this.panel)
      return this.panel.visible ? undefined : this.panel.reveal(behindSource ? freeColumn() : undefined, true);
    const dist = vscode.Uri.joinPath(this.extensionUri, 'dist');
    const place = { viewColumn: freeColumn(), preserveFocus: true };
    const panel = vscode.window.createWebviewPanel('unroll.rewrite', 'Rewrite', place, {
      enableScripts: true,
      localResourceRoots: [dist],
    });
    const { webview } = panel;
    const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, name)).toString();
    webview.html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource}">
<title>Rewrite</title>
<link rel="stylesheet" href="${asset('view.css')}">
</head>
<body><div id="root"></div><script src="${asset('view.js')}"></script></body>
</html>`;
    webview.onDidReceiveMessage((message: FromView) => this.receive(message));
    // Someone who turns to another editor has stopped presenting.
    panel.onDidChangeViewState(() => panel.active || this.present(false));
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.focused = false;
      void this.present(false);
    });
    this.panel = panel;
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.flash.dispose();
    this.panel?.dispose();
  }

  private async present(on: boolean): Promise<void> {
    const { presentation, runs, panel } = this;
    if (on === (presentation !== undefined)) return;
    this.presentation = on && panel ? fillScreen(panel) : undefined;
    this.screenFilled = false;
    if (presentation) await (await presentation)();
    for (const run of runs.all) run.present(on && run === runs.active);
    await this.presentation;
    this.screenFilled = this.presentation !== undefined;
    this.update();
  }

  private post(message: ToView): void {
    void this.panel?.webview.postMessage(message);
  }

  private update(): void {
    if (!this.panel) return;
    const run = this.runs.active;
    this.panel.title = run ? `Rewrite: ${fileNameOf(run.uri)}` : 'Rewrite';
    const { picture } = run ?? {};
    const scene = run &&
      picture && {
        run: `${run.session.id} ${run.generation}`,
        picture,
        running: run.running,
        ...run.prediction.at(picture),
        presenting: run.presented && this.screenFilled,
        edited: run.edited ? { refusal: run.refusal } : undefined,
      };
    // Between a reload and its stop there is no picture, and the old one stays unless that takes a while.
    if (scene || !run?.generation) this.post({ type: 'scene', scene });
    else if (run.running) this.post({ type: 'busy', reloading: run.reloaded });
  }

  private ready(width: number): void {
    // Only once in a window, so that a user who wants that side bar can have it back.
    if (!this.shownBefore && width < CRAMPED) void vscode.commands.executeCommand('workbench.action.closeAuxiliaryBar');
    this.shownBefore = true;
    this.update();
  }

  private receive(message: FromView): void {
    const run = this.runs.active;
    if (message.type === 'ready') this.ready(message.width);
    else if (message.type === 'focus') this.focused = message.has;
    else if (message.type === 'predict') this.runs.predict(message.on);
    else if (message.type === 'present') void this.present(message.on);
    else if (message.type === 'reveal') this.runs.reveal();
    else if (message.type === 'source' && run && !run.edited && !run.presented)
      void this.showSource(run, message.range);
    else if (message.type === 'phase' && run) switchPhase(run, { phase: message.phase }).catch(showError);
    else if (message.type === 'pause') void run?.tryRequest('pause', { threadId: THREAD_ID });
    else if (message.type === 'request') this.forward(message.id, message.request, run);
  }

  private forward(id: number, { name, args }: ViewRequest, run: DebugRun | undefined): void {
    if (!run) return this.post({ type: 'response', id, error: 'The run has ended.' });
    run.request(`unroll/${name}`, args).then(
      (answer) => this.post({ type: 'response', id, answer }),
      (error: Error) => this.post({ type: 'response', id, error: error.message }),
    );
  }

  private async showSource({ uri }: DebugRun, where: Range): Promise<void> {
    const range = editorRange(where);
    const editor = await vscode.window.showTextDocument(uri, {
      viewColumn: editorsOf(uri).at(0)?.viewColumn ?? vscode.ViewColumn.One,
      preserveFocus: true,
      selection: range.with({ end: range.start }),
    });
    editor.setDecorations(this.flash, [range]);
    clearTimeout(this.flashTimer);
    this.flashTimer = setTimeout(() => editor.setDecorations(this.flash, []), FLASH_MS);
  }
}
