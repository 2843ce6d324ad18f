import * as vscode from 'vscode';
import type { Coming } from '../core/debugger/picture';
import type { Range } from '../core/syntax/source';
import { shorten, visible } from '../core/syntax/text';
import type { Runs } from './runs';

export const editorRange = ({ line, column, endLine, endColumn }: Range): vscode.Range =>
  new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);

const LONGEST_SIDE = 36;

function caption({ redex, result, error }: Coming, hidden: boolean): string {
  const becomes =
    error !== undefined ? 'no rule applies' : result === undefined ? 'waiting for input' : hidden ? '?' : result;
  return visible(` ${shorten(redex, LONGEST_SIDE)} → ${shorten(becomes, LONGEST_SIDE)} `);
}

/** Marks the redex in the editor, followed by what it becomes. */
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
    after: { color: new vscode.ThemeColor('editor.background'), backgroundColor: colour, margin: '0 0.5ch' },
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
      const range = editorRange(coming.range).intersection(firstLine) ?? firstLine;
      editor.setDecorations(box, [range]);
      editor.setDecorations(label, [
        { range, renderOptions: { after: { contentText: caption(coming, runs.hides(run)) } } },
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
