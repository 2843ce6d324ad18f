// npm run pictures: takes the README's pictures from the playground, and from the packaged extension in a real VS Code.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Server, THEMES, type Workbench } from '../test/editor/workbench';
import { example, ROOT } from '../test/support/files';

const SETTINGS = { 'workbench.startupEditor': 'none' };

async function debugging(server: Server, name: string, theme: string): Promise<Workbench> {
  const file = name.split('/')[1];
  const code = await server.open({ [file]: example(name) }, { ...SETTINGS, 'workbench.colorTheme': theme });
  await code.openFile(file);
  await code.editor.locator('.mtk1 ~ span:not(.mtk1)').first().waitFor();
  await code.press('F5');
  await code.settled();
  return code;
}

async function take(code: Workbench, step: number, name: string, prepare?: () => Promise<void>) {
  for (let reached = 1; reached <= step; reached++) {
    await code.press('F11');
    await code.showsStop(new RegExp(`step ${reached}\\b`, 'i'));
    await code.settled();
  }
  await prepare?.();
  await code.editor.locator('.view-line').last().hover();
  await code.page.waitForTimeout(1500);
  await code.page.screenshot({ path: join(ROOT, 'docs/pictures', `${name}.png`) });
}

async function takePlayground({ browser }: Server) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
  await page.goto(`${pathToFileURL(join(ROOT, 'dist/playground.html')).href}#lang=limp&step=17&break=4`);
  await page.locator('.position', { hasText: 'Step 17 of' }).waitFor();
  await page.screenshot({ path: join(ROOT, 'docs/pictures/playground.png'), animations: 'disabled' });
}

async function main() {
  const server = await Server.start();
  try {
    await takePlayground(server);
    await take(await debugging(server, 'limp/factorial.limp', THEMES.dark), 17, 'unrolling');
    const code = await debugging(server, 'limp/change.limp', THEMES.light);
    await take(code, 39, 'why', async () => {
      await code.variable('wallet').click({ button: 'right' });
      await code.chooseFromMenu('Why This Value?');
      await code.view
        .locator('.memory')
        .getByLabel(/^wallet is/)
        .click();
    });
    const parsing = await debugging(server, 'descartes/factorial.desc', THEMES.light);
    await parsing.view.getByRole('button', { name: 'Parse', exact: true }).click();
    await parsing.viewShows('.rule-name', /^predict/);
    await parsing.showsFrames(/parser/);
    await take(parsing, 12, 'parsing');
  } finally {
    await server.stop();
  }
}

void main();
