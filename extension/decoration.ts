import * as vscode from 'vscode';
import type { Coming } from '../core/debugger/picture';
import type { Range } from '../core/syntax/source';
import { visible } from '../core/syntax/text';
import type { Runs } from './runs';

export const editorRange = ({ line, column, endLine, endColumn }: Range): vscode.Range =>
  new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);

function caption({ redex, result, error }: Coming, hidden: boolean): string {
  if (error !== undefined) return `${redex} → no rule applies`;
  return `${redex} → ${result === undefined ? 'waiting for input' : hidden ? '?' : result}`;
}

/** Marks the redex in the editor, and writes what it becomes at the end of its line. */
export function registerDecoration(runs: Runs): vscode.Disposable {
  const colour = new vscode.ThemeColor('unroll.redexForeground');
  const box = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('unroll.redexBackground'),
    outlineColor: colour,
    outlineStyle: 'solid',
    outlineWidth: '1px',
    borderRadius: '2px',
  });
  const label = vscode.window.createTextEditorDecorationType({
    after: { color: colour, margin: '0 1ch 0 2ch', fontWeight: '600' },
  });

  function update(): void {
    const run = runs.active;
    const coming = run?.running ? undefined : run?.picture?.coming;
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const here =
        run && coming && document.uri.toString() === run.uri.toString() && coming.range.line <= document.lineCount;
      if (!here) {
        for (const type of [box, label]) editor.setDecorations(type, []);
        continue;
      }
      // Of a loop or a choice, the heading is enough.
      const firstLine = document.lineAt(coming.range.line - 1).range;
      editor.setDecorations(box, [editorRange(coming.range).intersection(firstLine) ?? firstLine]);
      const contentText = visible(caption(coming, runs.hides(run)));
      editor.setDecorations(label, [
        { range: new vscode.Range(firstLine.end, firstLine.end), renderOptions: { after: { contentText } } },
      ]);
    }
  }

  return vscode.Disposable.from(
    box,
    label,
    runs.onDidChange(update),
    vscode.window.onDidChangeVisibleTextEditors(update),
  );
}
