// The extension where there is Node: on a desktop, or on the server of a remote window.
import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { writeWhole } from '../../host/file-writing';
import { readLanguageFile } from '../../host/language-file';
import { activateOn } from '../activation';
import { writeText } from '../workspace-files';
import { adapterProcess } from './adapter-process';

export { deactivate } from '../activation';

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const cli = context.asAbsolutePath('dist/cli.js');
  const server = { module: cli, args: ['lsp'], transport: TransportKind.stdio };
  return activateOn(context, {
    startAdapter: adapterProcess(cli),
    languageClient: (id, name, options) => new LanguageClient(id, name, server, options),
    fetchLanguageFiles: () => Promise.resolve(),
    readLanguageFile,
    write: async (target, text) =>
      target.scheme === 'file' ? writeWhole(target.fsPath, text) : writeText(target, text),
    storage: vscode.Uri.file(context.globalStorageUri.fsPath),
  });
}
