import * as vscode from 'vscode';
import { inReadingOrder, visible } from '../core/syntax';
import { rangeOfStep } from '../core/views';
import type { DebugRuns } from './debug-runs';
import { isSame } from './documents';
import { editorRange } from './places';

interface Marks {
  readonly box: vscode.TextEditorDecorationType;
  readonly label: vscode.TextEditorDecorationType;
}

function marksIn(foreground: string, background: string): Marks {
  const colour = new vscode.ThemeColor(foreground);
  return {
    box: vscode.window.createTextEditorDecorationType({
      backgroundColor: new vscode.ThemeColor(background),
      outlineColor: colour,
      outlineStyle: 'solid',
      outlineWidth: '1px',
      borderRadius: '2px',
    }),
    label: vscode.window.createTextEditorDecorationType({
      after: { color: new vscode.ThemeColor('editor.background'), backgroundColor: colour, margin: '0 0 0 2ch' },
    }),
  };
}

/** Marks the redex, the coming token or the lookahead in the editor, and puts what the step does at the end of its line. */
export function registerDecoration(runs: DebugRuns): vscode.Disposable {
  const usual = marksIn('unroll.redexForeground', 'unroll.redexBackground');
  const failing = marksIn('errorForeground', 'inputValidation.errorBackground');
  const types = [usual, failing].flatMap(({ box, label }) => [box, label]);

  function update(): void {
    const run = runs.active;
    const picture = run?.running || run?.edited ? undefined : run?.picture;
    const coming = picture?.coming;
    const hidden = picture !== undefined && run?.prediction.at(picture).hidden;
    const range = picture && rangeOfStep(picture, hidden === true);
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      if (!run || !coming || !range || !isSame(document.uri, run.uri) || range.line > document.lineCount) {
        for (const type of types) editor.setDecorations(type, []);
        continue;
      }
      // Of a loop or a choice, the heading is enough.
      const line = document.lineAt(range.line - 1).range;
      const { box, label } = coming.error !== undefined && !hidden ? failing : usual;
      for (const type of types) if (type !== box && type !== label) editor.setDecorations(type, []);
      const contentText = inReadingOrder(visible(` ${hidden ? coming.question : coming.gist} `)).replaceAll(
        ' ',
        '\u00a0',
      );
      editor.setDecorations(box, [editorRange(range).intersection(line) ?? line]);
      editor.setDecorations(label, [
        { range: line.with({ start: line.end }), renderOptions: { after: { contentText } } },
      ]);
    }
  }

  return vscode.Disposable.from(
    ...types,
    runs.onDidChange(update),
    vscode.window.onDidChangeVisibleTextEditors(update),
  );
}
