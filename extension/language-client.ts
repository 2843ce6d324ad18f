import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { LANGUAGES } from '../core/languages';
import { isOurs } from './launching';

/** Starts the language server once a file of ours is open. The extension itself also wakes for any plain text. */
export class LazyClient {
  private client?: LanguageClient;
  private readonly subscription: vscode.Disposable;

  constructor(private readonly cli: string) {
    this.subscription = vscode.workspace.onDidOpenTextDocument((document) => this.startFor(document));
    for (const document of vscode.workspace.textDocuments) this.startFor(document);
  }

  async stop(): Promise<void> {
    this.subscription.dispose();
    if (this.client?.isRunning()) await this.client.stop();
  }

  private startFor(document: vscode.TextDocument): void {
    if (this.client || !isOurs(document)) return;
    const server = { module: this.cli, args: ['lsp'], transport: TransportKind.stdio };
    this.client = new LanguageClient('unroll', 'Unroll', server, {
      documentSelector: LANGUAGES.map(({ id }) => ({ language: id })),
    });
    void this.client.start();
  }
}
