// Values beside the lines. VS Code's own would read as code, and stay behind when the text is edited.
import * as vscode from 'vscode';
import { THREAD_ID } from '../adapter/protocol';
import { shorten, visible } from '../core/syntax';
import { isSyntaxPicture } from '../core/views';
import type { DebugRun } from './debug-run';
import type { DebugRuns } from './debug-runs';
import { editorsOf, isSame } from './documents';
import type { LazyClient } from './language-client';
import { editorRange } from './places';
import { chosenFrame, STAND_IN_FRAME } from './stops';

const LONGEST_VALUE = 26;
const MOST_FRAMES = 200;

async function placeOf(run: DebugRun, frameId: number | undefined): Promise<vscode.Range> {
  const levels = frameId ? MOST_FRAMES : 1;
  const { stackFrames } = await run.request('stackTrace', { threadId: THREAD_ID, levels, withEnds: true });
  const {
    line,
    column,
    endLine = line,
    endColumn = column,
  } = stackFrames.find(({ id }) => id === frameId) ?? stackFrames[0];
  return editorRange({ line, column, endLine, endColumn });
}

async function notesFor(
  run: DebugRun,
  editor: vscode.TextEditor,
  client: LazyClient,
): Promise<vscode.DecorationOptions[]> {
  const { document } = editor;
  const frameId = chosenFrame();
  const names = await client.inlineNames(document, await placeOf(run, frameId));
  const values = await Promise.all(
    names.map(({ expression = '' }) =>
      // A name that has no value yet is left out.
      run.request('evaluate', { expression, frameId, context: 'watch' }).catch(() => undefined),
    ),
  );
  const lines = new Map<number, string[]>();
  names.forEach(({ range: { start }, expression }, at) => {
    const value = values[at]?.result;
    if (value !== undefined)
      lines.set(start.line, [...(lines.get(start.line) ?? []), `${expression} is ${shorten(value, LONGEST_VALUE)}`]);
  });
  return [...lines].map(([line, facts]) => {
    const { end } = document.lineAt(line).range;
    return {
      range: new vscode.Range(end, end),
      renderOptions: { after: { contentText: visible(`now ${facts.join(', ')}`) } },
    };
  });
}

/** VS Code shows no values on hover while the stand-in is its frame. */
function hoverOnStandIn(runs: DebugRuns): vscode.HoverProvider {
  return {
    async provideHover(document, position) {
      const run = runs.active;
      const range = document.getWordRangeAtPosition(position, /[A-Za-z]\w*/);
      if (!run || !range || !isSame(run.uri, document.uri) || chosenFrame() !== STAND_IN_FRAME) return undefined;
      const expression = document.getText(range);
      const args = { expression, context: 'hover', line: position.line + 1, column: position.character + 1 };
      const found = await run.request('evaluate', args).catch(() => undefined);
      return (
        found && new vscode.Hover(new vscode.MarkdownString().appendText(`${expression} is ${found.result}`), range)
      );
    },
  };
}

export function registerInlineValues(runs: DebugRuns, client: LazyClient): vscode.Disposable {
  const note = vscode.window.createTextEditorDecorationType({
    after: { color: new vscode.ThemeColor('editor.inlineValuesForeground'), fontStyle: 'italic', margin: '0 0 0 3ch' },
  });
  let turn = 0;

  async function update(): Promise<void> {
    const mine = ++turn;
    const run = runs.active;
    const wanted = !['off', false].includes(vscode.workspace.getConfiguration('debug').get('inlineValues') ?? 'auto');
    const editors =
      wanted && run?.picture && !isSyntaxPicture(run.picture) && !run.edited && !run.running ? editorsOf(run.uri) : [];
    for (const editor of vscode.window.visibleTextEditors)
      if (!editors.includes(editor)) editor.setDecorations(note, []);
    if (!run || editors.length === 0) return;
    // The run may move on or end meanwhile, and then another update follows.
    const notes = await notesFor(run, editors[0], client).catch(() => []);
    if (mine === turn) for (const editor of editors) editor.setDecorations(note, notes);
  }

  const refresh = (): void => void update();
  return vscode.Disposable.from(
    note,
    runs.onDidChange(refresh),
    vscode.debug.onDidChangeActiveStackItem(refresh),
    vscode.window.onDidChangeVisibleTextEditors(refresh),
    vscode.languages.registerHoverProvider(client.selector, hoverOnStandIn(runs)),
  );
}
