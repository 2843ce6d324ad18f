// What the extension does, on any platform.
import * as vscode from 'vscode';
import { registerDebugOnOpen } from './debug-on-open';
import { registerPanes } from './debug-panes';
import { DebugRuns } from './debug-runs';
import { registerDecoration } from './decoration';
import { registerDialectSnippets } from './dialect-snippets';
import { openExample } from './examples';
import { exportPage, exportTree } from './export';
import { registerFollowing } from './following';
import { registerIndentation } from './indentation';
import { registerInlineValues } from './inline-values';
import { LazyClient } from './language-client';
import { LanguageFiles } from './language-files';
import { registerLaunching, start, startInSight } from './launching';
import { showError } from './messages';
import { newLanguageFile } from './new-language';
import { RewritePanel } from './panel';
import { debugPhase, registerMistakeOffer, stepToMistake } from './phases';
import { showPlace } from './places';
import type { Platform } from './platform';
import { registerRecognition } from './recognition';
import { beginWalkthrough, registerWalkthrough } from './walkthrough';
import { WhyTree } from './why-tree';

let client: LazyClient | undefined;

export async function activateOn(context: vscode.ExtensionContext, platform: Platform): Promise<void> {
  const { extensionUri } = context;
  const languageFiles = new LanguageFiles(platform);
  // They decide which language an open program is in.
  await languageFiles.relist();
  const runs = new DebugRuns(platform.startAdapter);
  client = new LazyClient(platform);
  const panel = new RewritePanel(runs, extensionUri);
  const whyTree = new WhyTree(runs);
  const commands: Record<string, (argument: unknown) => void | Promise<void>> = {
    debug: (uri) => debugPhase(runs, uri, { phase: 'run' }),
    scan: (uri) => debugPhase(runs, uri, { phase: 'scan' }),
    parse: (uri) => debugPhase(runs, uri, { phase: 'parse' }),
    stepToMistake: (uri) => stepToMistake(runs, uri),
    run: (uri) => start(uri, true),
    startInSight: (how) => startInSight(how === 'run'),
    showPlace,
    showView: () => panel.open(),
    togglePredict: () => runs.predict(!runs.predicting),
    reveal: () => runs.reveal(),
    why: (clicked) => whyTree.ask(clicked),
    exportPage: (uri) => exportPage(uri, vscode.Uri.joinPath(extensionUri, 'dist'), platform),
    exportTree: (uri) => exportTree(uri, runs.active, platform),
    beginWalkthrough: (id) => beginWalkthrough(id, extensionUri, platform.storage, panel),
    openExample: (id) => openExample(id, extensionUri),
    newLanguageFile: () => newLanguageFile(extensionUri),
  };
  context.subscriptions.push(
    runs,
    panel,
    whyTree,
    languageFiles,
    languageFiles.onDidChange(() => client?.languageFilesChanged()),
    registerLaunching(languageFiles),
    registerMistakeOffer(runs),
    registerRecognition(),
    registerIndentation(),
    registerDialectSnippets(),
    registerFollowing(runs, languageFiles),
    registerPanes(runs, panel),
    registerDecoration(runs),
    registerInlineValues(runs, client),
    registerWalkthrough(runs),
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`unroll.${name}`, (argument: unknown) =>
        Promise.resolve(argument).then(run).catch(showError),
      ),
    ),
    registerDebugOnOpen(),
  );
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
