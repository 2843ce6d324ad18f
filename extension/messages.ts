import * as vscode from 'vscode';
import { Fault, withHint } from '../core/syntax/fault';
import { asPlainText } from '../core/syntax/text';

export function showError(thrown: unknown): void {
  const text = thrown instanceof Fault ? withHint(thrown) : thrown instanceof Error ? thrown.message : String(thrown);
  void vscode.window.showErrorMessage(asPlainText(text));
}
