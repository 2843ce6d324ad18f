import * as vscode from 'vscode';
import { Fault, withHint } from '../core/syntax/fault';

/** A notification would turn [a](b) in the user's own text into a link. */
export const asPlainText = (text: string): string => text.replaceAll('](', '] (');

export function showError(thrown: unknown): void {
  const text = thrown instanceof Fault ? withHint(thrown) : thrown instanceof Error ? thrown.message : String(thrown);
  void vscode.window.showErrorMessage(asPlainText(text));
}
