// Starting a run, with or without a launch.json.
import * as vscode from 'vscode';
import { languageWithId } from '../core/languages';
import { DEBUG_TYPE, uriOfProgram } from './runs';

export const isOurs = (document: vscode.TextDocument): boolean => languageWithId(document.languageId) !== undefined;

/** The program that the user is looking at, even while the Rewrite view or the walkthrough has the focus. */
export const currentDocument = (): vscode.TextDocument | undefined =>
  vscode.window.activeTextEditor?.document ??
  vscode.window.visibleTextEditors.map(({ document }) => document).find(isOurs);

const onDisk = ({ scheme }: vscode.Uri): boolean => scheme === 'file';

export const fileNameOf = ({ path }: vscode.Uri): string => path.replace(/^.*\//, '');

const configurationFor = (uri: vscode.Uri): vscode.DebugConfiguration => ({
  type: DEBUG_TYPE,
  request: 'launch',
  name: fileNameOf(uri),
  program: onDisk(uri) ? uri.fsPath : uri.toString(),
});

/** What the editor knows better than the disk: the language mode, and text that is not saved. */
function editorAttributes(program: unknown): { language?: string; source?: string } {
  const wanted = uriOfProgram(String(program)).toString();
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === wanted);
  if (!document) return {};
  return {
    language: isOurs(document) ? document.languageId : undefined,
    source: document.isDirty || !onDisk(document.uri) ? document.getText() : undefined,
  };
}

interface Outgoing {
  readonly command?: string;
  arguments?: { arguments?: object };
}

interface Incoming {
  readonly body?: { readonly error?: { url?: string } };
}

/** The adapter's link to an error is a file URL, which a remote window would look for on the wrong machine. */
function relink({ body }: Incoming): void {
  if (body?.error?.url)
    body.error.url = `command:unroll.showPlace?${encodeURIComponent(JSON.stringify([Buffer.from(body.error.url).toString('base64url')]))}`;
}

/** The URL comes in base 64, since a command's arguments are percent-decoded more than once on their way. */
async function showPlace(encodedUrl: string): Promise<void> {
  const [, uri, line, column] = /^(.*)#L(\d+),(\d+)$/.exec(Buffer.from(encodedUrl, 'base64url').toString()) ?? [];
  const position = new vscode.Position(Number(line) - 1, Number(column) - 1);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), { selection: new vscode.Range(position, position) });
}

export function registerLaunching(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('unroll.showPlace', showPlace),
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      resolveDebugConfiguration(_, configuration) {
        if (configuration.program) return configuration;
        const document = currentDocument();
        if (document) return { ...configurationFor(document.uri), ...configuration };
        void vscode.window.showErrorMessage('Open a program first, or give "program" in launch.json.');
        return undefined;
      },
      resolveDebugConfigurationWithSubstitutedVariables(folder, configuration) {
        const program = String(configuration.program);
        const relative = folder && !/^(?:[a-z][a-z+.-]*:|[\\/])/i.test(program);
        return relative
          ? { ...configuration, program: vscode.Uri.joinPath(folder.uri, program).fsPath }
          : configuration;
      },
    }),
    // A restart reuses the old configuration, so the editor's text is added to each request as it is sent.
    vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, {
      createDebugAdapterTracker: ({ configuration }) => ({
        onDidSendMessage: relink,
        onWillReceiveMessage(message: Outgoing) {
          const current = (given: object | undefined): object => ({
            ...editorAttributes(configuration.program),
            ...(given ?? configuration),
          });
          if (message.command === 'launch') message.arguments = current(message.arguments);
          if (message.command === 'restart') message.arguments = { arguments: current(message.arguments?.arguments) };
        },
      }),
    }),
  );
}

export async function start(uri: unknown, noDebug: boolean): Promise<void> {
  const target = uri instanceof vscode.Uri ? uri : currentDocument()?.uri;
  if (!target) return void vscode.window.showErrorMessage('Open a program first.');
  await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(target), configurationFor(target), { noDebug });
}

export async function debugOnOpen(): Promise<void> {
  const path = vscode.workspace.getConfiguration('unroll').get<string>('debugOnOpen');
  const folder = vscode.workspace.workspaceFolders?.at(0);
  if (!path || !folder || vscode.debug.activeDebugSession) return;
  const { document } = await vscode.window.showTextDocument(vscode.Uri.joinPath(folder.uri, path), {
    viewColumn: vscode.ViewColumn.One,
  });
  await start(document.uri, false);
}
