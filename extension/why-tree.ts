import * as vscode from 'vscode';
import type { Cause } from '../core/debugger/why';
import { grouped, visible } from '../core/syntax/text';
import type { Run, Runs } from './runs';

/** What VS Code hands to a command in the Variables view's context menu. */
interface VariableContext {
  readonly sessionId: string;
  readonly container: { readonly variablesReference: number };
  readonly variable: { readonly name: string };
}

type Item = { readonly cause: Cause; readonly depth: number } | { readonly note: string; readonly step: number };

/** So many levels are open at first. A loop's chain of causes can be as long as the run. */
const OPEN_LEVELS = 3;

/** The name or element at the cursor. */
function expressionAtCursor(): string | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return undefined;
  const { document, selection } = editor;
  const range = document.getWordRangeAtPosition(selection.start, /[A-Za-z][A-Za-z0-9]*/);
  if (!range) return undefined;
  const index = /^\[[^[\]]*\]/.exec(document.lineAt(range.end).text.slice(range.end.character));
  return document.getText(range) + (index?.[0] ?? '');
}

/** "Why This Value?": the chain of causes behind a value, as a tree in the Run and Debug view. */
export class WhyTree implements vscode.TreeDataProvider<Item>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private answer?: { run: Run; version: string; root: Item };
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly runs: Runs) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.createTreeView('unroll.why', { treeDataProvider: this }),
      vscode.commands.registerCommand('unroll.goToStep', (step: number) => this.answer?.run.command(`:goto ${step}`)),
      runs.onDidChange(() => {
        // An edit or a restart makes another future, of which the answer says nothing.
        const { answer } = this;
        if (answer && (!runs.withId(answer.run.session.id) || versionOf(answer.run) !== answer.version))
          void this.show(undefined);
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
    const name =
      clicked?.variable.name ??
      expressionAtCursor() ??
      (await vscode.window.showInputBox({ prompt: 'Which variable?' }));
    if (!name) return;
    const frame = vscode.debug.activeStackItem;
    const scope = clicked
      ? { variablesReference: clicked.container.variablesReference }
      : { frameId: frame && 'frameId' in frame ? frame.frameId : undefined };
    const cause = await run.request<Cause>('unroll/why', { name, ...scope });
    await this.show({ run, version: versionOf(run), root: { cause, depth: 0 } });
    await vscode.commands.executeCommand('unroll.why.focus');
  }

  getTreeItem(item: Item): vscode.TreeItem {
    const goTo = (step: number): vscode.Command => ({
      command: 'unroll.goToStep',
      title: 'Go to This Step',
      arguments: [step],
    });
    if ('note' in item) {
      const iconPath = new vscode.ThemeIcon('warning', new vscode.ThemeColor('list.warningForeground'));
      return { label: visible(item.note), tooltip: visible(item.note), iconPath, command: goTo(item.step) };
    }
    const { name, value, step, line, origin, notes, inputs } = item.cause;
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    const description = visible(`step ${grouped(step)}${line === null ? '' : `, line ${line}`}: ${origin}`);
    return {
      label: visible(`${name} = ${value}`),
      description,
      tooltip: description,
      collapsibleState: notes.length + inputs.length === 0 ? None : item.depth < OPEN_LEVELS ? Expanded : Collapsed,
      command: goTo(step),
    };
  }

  async getChildren(item?: Item): Promise<Item[]> {
    if (!this.answer) return [];
    if (!item) return [this.answer.root];
    if ('note' in item) return [];
    const { run } = this.answer;
    const causes = await Promise.all(
      item.cause.inputs.map(({ name, place, step }) => run.request<Cause>('unroll/why', { name, place, step })),
    );
    return [
      ...item.cause.notes.map((note) => ({ note, step: item.cause.step })),
      ...causes.map((cause) => ({ cause, depth: item.depth + 1 })),
    ];
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.changed.dispose();
  }

  private async show(answer: WhyTree['answer']): Promise<void> {
    this.answer = answer;
    this.changed.fire(undefined);
    await vscode.commands.executeCommand('setContext', 'unroll.hasAnswer', answer !== undefined);
  }
}

const versionOf = ({ generation, picture }: Run): string => `${generation} ${picture?.future}`;
