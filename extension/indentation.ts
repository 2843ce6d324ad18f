import * as vscode from 'vscode';
import { languageWithId } from '../core/languages';
import type { Indentation } from '../core/machine';

/** A configuration holds for a whole language, so a dialect's rules are set only while its file is being edited. */
export function registerIndentation(): vscode.Disposable {
  let present: { readonly rules: Indentation; readonly setting: vscode.Disposable } | undefined;

  function follow(): void {
    const document = vscode.window.activeTextEditor?.document;
    const rules = document && languageWithId(document.languageId)?.indentation?.(document.getText());
    if (rules === present?.rules) return;
    present?.setting.dispose();
    present = rules && {
      rules,
      setting: vscode.languages.setLanguageConfiguration(document.languageId, {
        indentationRules: { increaseIndentPattern: rules.increase, decreaseIndentPattern: rules.decrease },
      }),
    };
  }

  follow();
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(follow),
    vscode.workspace.onDidChangeTextDocument(follow),
    // A change of mode opens a document again.
    vscode.workspace.onDidOpenTextDocument(follow),
    { dispose: () => void present?.setting.dispose() },
  );
}
