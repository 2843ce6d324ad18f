import * as vscode from 'vscode';
import { registerDecoration } from './decoration';
import { exportPage } from './export';
import { LazyClient } from './language-client';
import { debugOnOpen, registerLaunching, start } from './launching';
import { showError } from './messages';
import { RewritePanel } from './panel';
import { registerRecognition } from './recognition';
import { Runs } from './runs';
import { openExample, registerWalkthrough } from './walkthrough';
import { WhyTree } from './why-tree';

let client: LazyClient | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const { extensionUri } = context;
  const runs = new Runs();
  const panel = new RewritePanel(runs, extensionUri);
  const whyTree = new WhyTree(runs);
  const commands: Record<string, (argument: unknown) => void | Promise<void>> = {
    debug: (uri) => start(uri, false),
    run: (uri) => start(uri, true),
    showView: () => panel.open(),
    togglePredict: () => runs.predict(!runs.predicting),
    reveal: () => runs.reveal(),
    why: (clicked) => whyTree.ask(clicked),
    exportPage: (uri) => exportPage(uri, context.asAbsolutePath('dist')),
    openExample: (id) => openExample(id, extensionUri),
  };
  context.subscriptions.push(
    runs,
    panel,
    whyTree,
    registerLaunching(),
    registerRecognition(),
    registerDecoration(runs),
    registerWalkthrough(runs),
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`unroll.${name}`, (argument: unknown) =>
        Promise.resolve(argument).then(run).catch(showError),
      ),
    ),
  );
  client = new LazyClient(context.asAbsolutePath('dist/cli.js'));
  debugOnOpen().catch(showError);
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
