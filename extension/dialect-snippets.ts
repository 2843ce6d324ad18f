// The manifest's snippets hold for a whole language. Those that differ by dialect are offered from here.
import * as vscode from 'vscode';
import { languageWithId } from '../core/languages';
import SNIPPETS from '../syntaxes/dialect-snippets.json';

export function registerDialectSnippets(): vscode.Disposable {
  const providers = Object.entries(SNIPPETS).map(([id, { usual, dialect }]) =>
    vscode.languages.registerCompletionItemProvider(id, {
      provideCompletionItems(document, { line, character }) {
        // Each of them is a statement, or a whole function.
        if (!/^\s*\w*$/.test(document.lineAt(line).text.slice(0, character))) return [];
        const inDialect = languageWithId(id)?.indentation?.(document.getText()) !== undefined;
        return (inDialect ? dialect : usual).map(({ prefix, description, body }) => {
          const item = new vscode.CompletionItem({ label: prefix, description }, vscode.CompletionItemKind.Snippet);
          return Object.assign(item, { insertText: new vscode.SnippetString(body.join('\n')) });
        });
      },
    }),
  );
  return vscode.Disposable.from(...providers);
}
