import * as vscode from 'vscode';

const run = (command: string, ...args: unknown[]): Thenable<unknown> =>
  vscode.commands.executeCommand(command, ...args);

/** VS Code takes a while to notice a click in a webview, and its commands act on the group that was active before. */
const activate = (panel: vscode.WebviewPanel): Promise<void> =>
  new Promise((resolve) => {
    const listener = panel.onDidChangeViewState(() => panel.active && done());
    const done = (): void => resolve(void listener.dispose());
    if (panel.active) done();
    else panel.reveal();
  });

/** A webview may not ask for the full screen itself. Gives the function that puts the window back as it was. */
export async function fillScreen(panel: vscode.WebviewPanel): Promise<() => Promise<void>> {
  await activate(panel);
  await run('workbench.action.exitZenMode');
  const layout = await run('vscode.getEditorLayout');
  await run('workbench.action.toggleMaximizeEditorGroup');
  await run('workbench.action.toggleZenMode');
  if (vscode.workspace.getConfiguration('zenMode').get<boolean>('centerLayout'))
    await run('workbench.action.toggleCenteredLayout');
  return async () => {
    await run('workbench.action.exitZenMode');
    await run('vscode.setEditorLayout', layout);
  };
}
