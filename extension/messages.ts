import * as vscode from 'vscode';
import { asPlainText, Fault, withHint } from '../core/syntax';

export function showError(thrown: unknown): void {
  const text = thrown instanceof Fault ? withHint(thrown) : thrown instanceof Error ? thrown.message : String(thrown);
  void vscode.window.showErrorMessage(asPlainText(text));
}
