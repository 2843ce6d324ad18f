import * as vscode from 'vscode';
import { type Cause, causeText, type Guard, guardText } from '../core/debugger';
import { visible } from '../core/syntax';
import type { DebugRun } from './debug-run';
import type { DebugRuns } from './debug-runs';
import { isSame } from './documents';
import { chosenFrame } from './stops';

/** What VS Code hands to a command in the Variables view's context menu. */
interface VariableContext {
  readonly sessionId: string;
  readonly container: { readonly variablesReference: number };
  readonly variable: { readonly name: string };
}

/** A value and its cause; with `guard`, the test that let that cause run; or a note on the cause. */
type WhyItem =
  | { readonly cause: Cause; readonly depth: number; readonly guard?: Guard }
  | { readonly note: string; readonly step: number };

/** So many levels are open at first. A loop's chain of causes can be as long as the run. */
const OPEN_LEVELS = 3;

/** The name or element at the cursor, and where that is. */
function nameAtCursor(run: DebugRun): { name: string; line: number; column: number } | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !isSame(editor.document.uri, run.uri)) return undefined;
  const { document, selection } = editor;
  const range = document.getWordRangeAtPosition(selection.start, /[A-Za-z][A-Za-z0-9]*/);
  if (!range) return undefined;
  const index = /^\[[^[\]]*\]/.exec(document.lineAt(range.end).text.slice(range.end.character));
  const name = document.getText(range) + (index?.[0] ?? '');
  return { name, line: range.start.line + 1, column: range.start.character + 1 };
}

async function childrenOf(item: WhyItem, run: DebugRun): Promise<WhyItem[]> {
  if ('note' in item) return [];
  const { cause, guard, depth } = item;
  const causes = await Promise.all(
    (guard ?? cause).inputs.map(({ name, place, step }) => run.request('unroll/why', { name, place, step })),
  );
  // A variable's own earlier values go back a long way, and would push the other inputs out of sight.
  const isOwn = ({ place }: Cause): number => Number(place === cause.place);
  const inputs = causes.sort((a, b) => isOwn(a) - isOwn(b)).map((each) => ({ cause: each, depth: depth + 1 }));
  if (guard) return inputs;
  const notes = cause.notes.map((note) => ({ note, step: cause.seenAt }));
  return [...notes, ...(cause.guard ? [{ cause, guard: cause.guard, depth: depth + 1 }] : []), ...inputs];
}

/** "Why This Value?": the chain of causes behind a value, as a tree in the Run and Debug view. */
export class WhyTree implements vscode.TreeDataProvider<WhyItem>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private answer?: { run: DebugRun; version: string; step: number; root: WhyItem };
  private readonly found = new WeakMap<WhyItem, WhyItem[]>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly runs: DebugRuns) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.createTreeView('unroll.why', { treeDataProvider: this }),
      // Unlike a seek, a line of the console makes VS Code relabel the stop.
      vscode.commands.registerCommand('unroll.goToStep', (step: number) =>
        this.answer?.run.request('unroll/command', { line: `:goto ${step}` }),
      ),
      runs.onDidChange(() => {
        // An edit or a restart makes another future, of which the answer says nothing.
        const { answer } = this;
        if (!answer) return;
        const { run, version, step } = answer;
        const isStale = !runs.withId(run.session.id) || versionOf(run) !== version || run.edited;
        // One about a later step would tell what is still to be guessed.
        if (isStale || (runs.predicting && step > (run.picture?.step ?? 0))) void this.show(undefined);
      }),
    );
  }

  async ask(context: unknown): Promise<void> {
    const clicked =
      typeof context === 'object' && context !== null && 'variable' in context
        ? (context as VariableContext)
        : undefined;
    const run = (clicked && this.runs.withId(clicked.sessionId)) ?? this.runs.active;
    if (!run) throw new Error('Start debugging first.');
    if (run.edited) throw new Error('The program has been edited. Save it, and ask again.');
    const asked = clicked
      ? { name: clicked.variable.name, variablesReference: clicked.container.variablesReference }
      : (nameAtCursor(run) ?? { name: await vscode.window.showInputBox({ prompt: 'Which variable?' }) });
    if (!asked.name) return;
    const cause = await run.request('unroll/why', { ...asked, frameId: chosenFrame() });
    const answer = { run, version: versionOf(run), step: run.picture?.step ?? 0, root: { cause, depth: 0 } };
    // VS Code keeps the rows of an earlier answer, even of an ended run, until it has all the open ones of this.
    await this.findOpenRows(answer.root, run);
    await this.show(answer);
    await vscode.commands.executeCommand('unroll.why.focus');
  }

  getTreeItem(item: WhyItem): vscode.TreeItem {
    const goTo = (step: number): vscode.Command => ({
      command: 'unroll.goToStep',
      title: 'Go to This Step',
      arguments: [step],
    });
    if ('note' in item) {
      const iconPath = new vscode.ThemeIcon('warning', new vscode.ThemeColor('list.warningForeground'));
      return { label: visible(item.note), tooltip: visible(item.note), iconPath, command: goTo(item.step) };
    }
    const { cause, guard, depth } = item;
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    if (guard) {
      const label = visible(guardText(cause, guard));
      // Where no value went into the cause, the test is all that explains it.
      const state = cause.inputs.length === 0 && depth < OPEN_LEVELS ? Expanded : Collapsed;
      const collapsibleState = guard.inputs.length === 0 ? None : state;
      return {
        label,
        tooltip: label,
        iconPath: new vscode.ThemeIcon('git-branch'),
        collapsibleState,
        command: goTo(guard.step - 1),
      };
    }
    const description = visible(causeText(cause));
    const childless = cause.notes.length + cause.inputs.length === 0 && !cause.guard;
    return {
      label: visible(`${cause.name} = ${cause.shown}`),
      description,
      tooltip: description,
      collapsibleState: childless ? None : depth < OPEN_LEVELS ? Expanded : Collapsed,
      command: goTo(cause.seenAt),
    };
  }

  async getChildren(item?: WhyItem): Promise<WhyItem[]> {
    if (!this.answer) return [];
    if (!item) return [this.answer.root];
    return this.found.get(item) ?? childrenOf(item, this.answer.run);
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.changed.dispose();
  }

  private async findOpenRows(item: WhyItem, run: DebugRun): Promise<void> {
    if (this.getTreeItem(item).collapsibleState !== vscode.TreeItemCollapsibleState.Expanded) return;
    const children = await childrenOf(item, run);
    this.found.set(item, children);
    await Promise.all(children.map((child) => this.findOpenRows(child, run)));
  }

  private async show(answer: WhyTree['answer']): Promise<void> {
    this.answer = answer;
    this.changed.fire(undefined);
    await vscode.commands.executeCommand('setContext', 'unroll.hasAnswer', answer !== undefined);
  }
}

const versionOf = ({ generation, picture }: DebugRun): string => `${generation} ${picture?.future}`;
