import * as vscode from 'vscode';
import {
  type BaseLanguageClient,
  DidChangeConfigurationNotification,
  type InlineValueEvaluatableExpression,
  InlineValueRequest,
} from 'vscode-languageclient';
import { LANGUAGES } from '../core/languages';
import { DESCRIBED_MODE } from '../host/language-list';
import { isOurs, languageFiles } from './documents';
import type { Platform } from './platform';

/** Starts the language server once a file of ours is open. The extension itself also wakes for any plain text. */
export class LazyClient {
  readonly selector = [...LANGUAGES.map(({ id }) => id), DESCRIBED_MODE].map((language) => ({ language }));
  private client?: BaseLanguageClient;
  private readonly subscription: vscode.Disposable;

  constructor(private readonly platform: Platform) {
    this.subscription = vscode.workspace.onDidOpenTextDocument((document) => this.startFor(document));
    for (const document of vscode.workspace.textDocuments) this.startFor(document);
  }

  /** The names whose values belong beside the lines, for a stop at that place. */
  async inlineNames(document: vscode.TextDocument, stop: vscode.Range): Promise<InlineValueEvaluatableExpression[]> {
    if (!this.client) return [];
    const whole = new vscode.Range(0, 0, document.lineCount, 0);
    const convert = this.client.code2ProtocolConverter;
    const names = await this.client.sendRequest(InlineValueRequest.type, {
      textDocument: convert.asTextDocumentIdentifier(document),
      range: convert.asRange(whole),
      context: { frameId: 0, stoppedLocation: convert.asRange(stop) },
    });
    return names ?? [];
  }

  languageFilesChanged(): void {
    const settings = { unroll: { languageFiles: languageFiles.paths } };
    // A server that has gone is told the list when it starts again.
    this.client?.sendNotification(DidChangeConfigurationNotification.type, { settings }).catch(() => undefined);
  }

  async stop(): Promise<void> {
    this.subscription.dispose();
    if (this.client?.isRunning()) await this.client.stop();
  }

  private startFor(document: vscode.TextDocument): void {
    if (this.client || !isOurs(document)) return;
    this.client = this.platform.languageClient('unroll', 'Unroll', {
      documentSelector: this.selector,
      initializationOptions: () => ({ mistakeCommand: 'unroll.stepToMistake', languageFiles: languageFiles.paths }),
      // The extension draws them itself. With no provider at all, VS Code might guess at its own.
      middleware: { provideInlineValues: () => [] },
    });
    void this.client.start();
  }
}
