import * as vscode from 'vscode';
import { inReadingOrder, visible } from '../core/syntax';
import type { DebugRuns } from './debug-runs';
import { isSame } from './documents';
import { editorRange } from './places';

/** Marks the redex in the editor, and puts what it becomes at the end of its line. */
export function registerDecoration(runs: DebugRuns): vscode.Disposable {
  const colour = new vscode.ThemeColor('unroll.redexForeground');
  const box = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('unroll.redexBackground'),
    outlineColor: colour,
    outlineStyle: 'solid',
    outlineWidth: '1px',
    borderRadius: '2px',
  });
  const label = vscode.window.createTextEditorDecorationType({
    after: { color: new vscode.ThemeColor('editor.background'), backgroundColor: colour, margin: '0 0 0 2ch' },
  });

  function update(): void {
    const run = runs.active;
    const picture = run?.running || run?.edited ? undefined : run?.picture;
    const coming = picture?.coming;
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      if (!run || !coming || !isSame(document.uri, run.uri) || coming.range.line > document.lineCount) {
        for (const type of [box, label]) editor.setDecorations(type, []);
        continue;
      }
      // Of a loop or a choice, the heading is enough.
      const line = document.lineAt(coming.range.line - 1).range;
      const { hidden } = run.prediction.at(picture);
      const contentText = inReadingOrder(visible(` ${hidden ? coming.question : coming.gist} `)).replaceAll(
        ' ',
        '\u00a0',
      );
      editor.setDecorations(box, [editorRange(coming.range).intersection(line) ?? line]);
      editor.setDecorations(label, [
        { range: line.with({ start: line.end }), renderOptions: { after: { contentText } } },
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
