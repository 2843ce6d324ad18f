// The language files that the user has named: loading them, following their changes, and marking their programs.
import * as vscode from 'vscode';
import { LanguageFileFault } from '../core/languages';
import { asPlainText, Fault, withHint } from '../core/syntax';
import { DESCRIBED_MODE, type Listed } from '../host/language-list';
import { fileNameOf, isSame, languageFiles } from './documents';
import { resolvedFrom, uriOfProgram } from './paths';
import { editorRange } from './places';
import type { Platform } from './platform';

export const SETTING = 'languageFiles';

function pathsInSettings(): string[] {
  const folders = vscode.workspace.workspaceFolders?.map(({ uri }) => uri) ?? [undefined];
  return folders.flatMap((folder) => {
    const listed = vscode.workspace.getConfiguration('unroll', folder).get<unknown>(SETTING);
    return [listed]
      .flat()
      .flatMap((path) => (typeof path === 'string' && path !== '' ? resolvedFrom(folder, path) : []));
  });
}

function problemsOf({ outcome }: Listed): vscode.Diagnostic[] {
  if (outcome instanceof Fault && !(outcome instanceof LanguageFileFault)) return [];
  const { Error, Warning } = vscode.DiagnosticSeverity;
  const [found, severity] = 'warnings' in outcome ? [outcome.warnings, Warning] : [outcome.mistakes, Error];
  return found.map((each) => {
    const problem = new vscode.Diagnostic(editorRange(outcome.source.range(each.span)), withHint(each), severity);
    return Object.assign(problem, { source: 'unroll' });
  });
}

/** Someone who is looking at the file sees its squiggles, and needs no notification. */
async function complain(path: string, fault: Fault): Promise<void> {
  const uri = uriOfProgram(path);
  const active = vscode.window.activeTextEditor?.document.uri;
  if (active && isSame(active, uri)) return;
  if (!(fault instanceof LanguageFileFault)) return void vscode.window.showErrorMessage(asPlainText(withHint(fault)));
  const [{ span, message }] = fault.mistakes;
  const text = `The language file ${fileNameOf(uri)} cannot be used. ${message}`;
  if (await vscode.window.showErrorMessage(asPlainText(text), 'Go to the Mistake'))
    await vscode.window.showTextDocument(uri, { selection: editorRange(fault.source.range(span)) });
}

const isSameOutcome = (a: Listed['outcome'] | undefined, b: Listed['outcome']): boolean =>
  a === b || (a instanceof Fault && b instanceof Fault && !(b instanceof LanguageFileFault) && a.message === b.message);

export class LanguageFiles implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<readonly Listed[]>();
  /** Tells of those that are new or different. It also fires when one is no longer listed. */
  readonly onDidChange = this.changed.event;
  private readonly problems = vscode.languages.createDiagnosticCollection('unroll language files');
  /** Those that a launch has named. They count until the window closes. */
  private readonly launched = new Set<string>();
  private outcomes = new Map<string, Listed['outcome']>();
  /** The mode that each marked program had before. One that the user then gives another is left alone. */
  private readonly marked = new Map<string, string>();
  private watchers: vscode.Disposable[] = [];
  private readonly subscriptions: vscode.Disposable;

  /** It knows no file until `relist`. */
  constructor(private readonly platform: Platform) {
    const { workspace } = vscode;
    this.subscriptions = vscode.Disposable.from(
      workspace.onDidGrantWorkspaceTrust(() => this.relist()),
      workspace.onDidChangeWorkspaceFolders(() => this.relist()),
      workspace.onDidChangeConfiguration((change) => change.affectsConfiguration(`unroll.${SETTING}`) && this.relist()),
      workspace.onDidSaveTextDocument(({ uri }) => this.touched(uri)),
      workspace.onDidOpenTextDocument((document) => this.mark(document)),
      // A change of mode also closes a document, and opens it again at once.
      workspace.onDidCloseTextDocument(({ isClosed, uri }) => isClosed && this.marked.delete(uri.toString())),
    );
  }

  addLaunched(path: string): Promise<void> {
    this.launched.add(path);
    return this.relist();
  }

  dispose(): void {
    for (const each of [this.subscriptions, this.changed, this.problems, ...this.watchers]) each.dispose();
  }

  async relist(): Promise<void> {
    // A language file is code. VS Code holds back the workspace's setting, but not the user's, which may be relative.
    const paths = vscode.workspace.isTrusted ? [...new Set([...pathsInSettings(), ...this.launched])] : [];
    await this.platform.fetchLanguageFiles(paths);
    languageFiles.set(paths, this.platform.readLanguageFile);
    for (const watcher of this.watchers) watcher.dispose();
    this.watchers = paths.map((path) => {
      const folder = vscode.Uri.joinPath(uriOfProgram(path), '..');
      const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
      for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) on((uri) => this.touched(uri));
      return watcher;
    });
    this.refresh();
  }

  private async touched(uri: vscode.Uri): Promise<void> {
    const paths = languageFiles.paths.filter((path) => isSame(uriOfProgram(path), uri));
    if (paths.length === 0) return;
    await this.platform.fetchLanguageFiles(paths);
    this.refresh();
  }

  private refresh(): void {
    const listed = languageFiles.read();
    const news = listed.filter(({ path, outcome }) => !isSameOutcome(this.outcomes.get(path), outcome));
    if (news.length === 0 && listed.length === this.outcomes.size) return;
    this.outcomes = new Map(listed.map(({ path, outcome }) => [path, outcome]));
    this.problems.clear();
    this.problems.set(listed.map((each) => [uriOfProgram(each.path), problemsOf(each)]));
    for (const { path, outcome } of news) if (outcome instanceof Fault) void complain(path, outcome);
    this.changed.fire(news);
    for (const document of vscode.workspace.textDocuments) this.mark(document);
  }

  private mark(document: vscode.TextDocument): void {
    const { uri, languageId } = document;
    const key = uri.toString();
    const before = this.marked.get(key);
    const isClaimed = languageFiles.choose(uri.path) !== undefined;
    if (isClaimed === (before !== undefined)) return;
    if (isClaimed) this.marked.set(key, languageId);
    else this.marked.delete(key);
    const mode = isClaimed ? DESCRIBED_MODE : languageId === DESCRIBED_MODE ? before : undefined;
    if (mode && mode !== languageId) void vscode.languages.setTextDocumentLanguage(document, mode);
  }
}
