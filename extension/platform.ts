// All that differs between VS Code with Node (`node/`) and in a browser alone (`web/`).
import type { DebugProtocol } from '@vscode/debugprotocol';
import type * as vscode from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';
import type { AdapterEvent } from '../adapter/protocol';
import type { LanguageReader } from '../host/language-reader';

export type FromAdapter = AdapterEvent | DebugProtocol.Response;

export interface RunningAdapter {
  send(request: DebugProtocol.Request): void;
  dispose(): void;
}

/** `failed` is called if the adapter ends other than by its own will. */
export type StartAdapter = (receive: (message: FromAdapter) => void, failed: () => void) => RunningAdapter;

export interface Platform {
  readonly startAdapter: StartAdapter;
  languageClient(id: string, name: string, options: LanguageClientOptions): BaseLanguageClient;
  /** Afterwards `readLanguageFile` and the server see these files as they are now. Calls finish in their order. */
  fetchLanguageFiles(paths: readonly string[]): Promise<void>;
  readonly readLanguageFile: LanguageReader;
  write(target: vscode.Uri, text: string): Promise<void>;
  /** A folder of the extension's own, whose programs the adapter can read. */
  readonly storage: vscode.Uri;
}
