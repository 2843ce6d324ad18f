// The extension in a browser alone, as on github.dev. The adapter and the server share its thread.
import type * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import { activateOn } from '../activation';
import { writeText } from '../workspace-files';
import { FetchedFiles } from './fetched-files';
import { InlineAdapter } from './inline-adapter';
import { startServer } from './inline-server';

export { deactivate } from '../activation';

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const files = new FetchedFiles();
  const { readLanguageFile } = files;
  return activateOn(context, {
    startAdapter: (receive, failed) => new InlineAdapter(receive, failed),
    languageClient: (id, name, options) =>
      new LanguageClient(id, name, () => Promise.resolve(startServer(readLanguageFile)), options),
    fetchLanguageFiles: (paths) => files.fetch(paths),
    readLanguageFile,
    write: writeText,
    storage: context.globalStorageUri,
  });
}
