// A real VS Code, with the packaged extension installed, driven as a user would drive it.
import assert from 'node:assert/strict';
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import type { Browser, Locator, Page } from 'playwright-core';
import manifest from '../../package.json';
import { folderWith, ROOT } from '../support/files';
import { comesToMatch, eventually, PATIENCE_MS } from '../support/polling';
import { launchBrowser, screenshotPath, tool } from './tools';

/** VS Code's defaults, as on a desktop. In a browser it would save by itself, which some tests ask for. */
const SETTINGS = { 'files.autoSave': 'off' };

/** VS Code takes a Mac's keys if the browser says this. */
const MAC =
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

export const THEMES = { dark: 'Default Dark Modern', light: 'Default Light Modern', contrast: 'Default High Contrast' };

export const plain = (text: string) => text.replace(/[\u00a0\u200a]/g, ' ');

/** The editor draws its parts anew now and then, and one that has just gone has no box. */
export const boxOf = (part: Locator) =>
  eventually(async () => (await part.boundingBox()) ?? assert.fail('It has no box.'));

/** Takes Node's entry and bundles from the installed extension, so that it can run only in the web worker host. */
function leaveOnlyBrowserEntry(extensions: string) {
  const installed = join(extensions, `${manifest.publisher}.${manifest.name}-${manifest.version}`);
  const { main, ...rest } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  writeFileSync(join(installed, 'package.json'), JSON.stringify(rest));
  for (const bundle of [main, manifest.bin.unroll]) rmSync(join(installed, bundle));
}

export class Server {
  private constructor(
    private readonly process: ChildProcess,
    readonly url: string,
    readonly browser: Browser,
    /** What stands before a folder's path. */
    private readonly origin: string,
    private readonly logs: string,
    private readonly userAgent?: string,
  ) {}

  /** `withoutNode` is as on github.dev: the web worker host, a virtual folder, and a browser's own defaults. */
  static async start({ asksForTrust = false, withoutNode = false, onMac = false } = {}): Promise<Server> {
    const codeServer = tool('code-server');
    const browser = await launchBrowser();
    const settings = JSON.stringify(withoutNode ? {} : SETTINGS);
    const home = folderWith({ 'config.yaml': 'auth: none\n', 'data/User/settings.json': settings });
    const extensions = join(home, 'extensions');
    if (withoutNode) cpSync(join(__dirname, 'virtual-files'), join(extensions, 'virtual-files'), { recursive: true });
    const common = [`--config=${home}/config.yaml`, `--user-data-dir=${home}/data`, `--extensions-dir=${extensions}`];
    const env = { ...process.env, PATH: dirname(codeServer) + delimiter + process.env.PATH, EXTENSIONS_GALLERY: '{}' };
    execFileSync(codeServer, [...common, `--install-extension=${join(ROOT, 'unroll-debugger.vsix')}`], { env });
    if (withoutNode) leaveOnlyBrowserEntry(extensions);
    const flags = [
      '--bind-addr=127.0.0.1:0',
      '--auth=none',
      '--disable-telemetry',
      '--disable-update-check',
      ...(asksForTrust ? [] : ['--disable-workspace-trust']),
    ];
    const child = spawn(codeServer, [...common, ...flags], {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    let log = '';
    child.stdout.on('data', (chunk) => (log += chunk));
    await comesToMatch(() => log, /listening on http/);
    const url = /listening on (http\S+)/.exec(log)![1].replace(/\/$/, '');
    return new Server(
      child,
      url,
      browser,
      withoutNode ? 'vscode-vfs://github' : '',
      join(home, 'data/logs'),
      onMac ? MAC : undefined,
    );
  }

  /** A new window on a new folder. */
  async open(
    files: Record<string, string>,
    settings: Record<string, unknown> = {},
    viewport = { width: 1366, height: 768 },
  ): Promise<Workbench> {
    const folder = join(
      folderWith(
        Object.fromEntries(
          Object.entries({
            ...files,
            '.vscode/settings.json': JSON.stringify(settings),
          }).map(([name, text]) => [`course/${name}`, text]),
        ),
      ),
      'course',
    );
    const page = await (await this.browser.newContext({ viewport, userAgent: this.userAgent })).newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    const earlierHosts = this.readyHosts();
    await page.goto(`${this.url}/?folder=${encodeURIComponent(this.origin + folder)}`);
    await page
      .locator('.explorer-folders-view .monaco-list-row, .debug-call-stack')
      .first()
      .waitFor({ timeout: 90_000 });
    // Until its extension host is up, F5 only opens the Run view. A virtual folder is not listed before that.
    if (!this.origin)
      await eventually(() => assert.ok(this.readyHosts().some((log) => !earlierHosts.includes(log))), 90_000);
    return new (this.origin ? VirtualWorkbench : Workbench)(page, folder);
  }

  /** The logs of those extension hosts, one for each window, that have begun to activate extensions. */
  private readyHosts(): string[] {
    return readdirSync(this.logs, { recursive: true, encoding: 'utf8' })
      .filter((path) => basename(path) === 'remoteexthost.log')
      .filter((path) => readFileSync(join(this.logs, path), 'utf8').includes('_doActivateExtension'));
  }

  async stop() {
    await this.browser.close();
    process.kill(-this.process.pid!, 'SIGKILL');
  }
}

export class Workbench {
  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  get editor(): Locator {
    return this.page.locator('.editor-instance .monaco-editor').first();
  }

  get view() {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  async texts(selector: string): Promise<string> {
    return plain((await this.page.locator(selector).allTextContents()).join('\n'));
  }

  shows = (selector: string, pattern: RegExp) => comesToMatch(() => this.texts(selector), pattern);
  showsVariables = (pattern: RegExp) => this.shows('.debug-variables .expression', pattern);
  showsFrames = (pattern: RegExp) => this.shows('.debug-call-stack .stack-frame .label', pattern);
  showsStop = (pattern: RegExp) => this.shows('.call-stack-state-message, .debug-call-stack .state.label', pattern);
  showsConsole = (pattern: RegExp) => this.shows('.repl .monaco-list-row .value', pattern);
  showsMode = (pattern: RegExp) => this.shows('[id="status.editor.mode"]', pattern);
  viewShows = (selector: string, pattern: RegExp) =>
    comesToMatch(async () => (await this.view.locator(selector).allTextContents()).join('\n'), pattern);

  /** What is written after the lines. Decorations are drawn by style sheets, so their text is not in the document. */
  async captions(): Promise<string> {
    const contents = await this.page
      .locator('.editor-instance .view-line span[class*="ced-"]')
      .evaluateAll((spans) => spans.map((span) => getComputedStyle(span, '::after').content));
    return plain(contents.filter((content) => content !== 'none').join('\n'));
  }

  showsCaption = (pattern: RegExp) => comesToMatch(() => this.captions(), pattern);

  /** The lines in the editor, with single spaces: a breakpoint's dots add some. */
  async source(): Promise<string> {
    const lines = await this.editor
      .locator('.view-line')
      .evaluateAll((all) => all.map((line) => [(line as HTMLElement).offsetTop, line.textContent] as const));
    return lines
      .sort(([a], [b]) => a - b)
      .map(([, text]) => plain(text!).replace(/ +/g, ' ').trim())
      .join('\n')
      .trim();
  }

  showsSource = (text: string) => eventually(async () => assert.equal(await this.source(), text));
  showsCursor = (pattern: RegExp) => this.shows('[id="status.editor.selection"]', pattern);
  lacks = (selector: string) => this.page.locator(selector).first().waitFor({ state: 'hidden' });
  hasSquiggles = (wanted: boolean) =>
    eventually(async () => assert.equal((await this.editor.locator('.squiggly-error').count()) > 0, wanted));
  hasFocusIn = (selector: string) => this.page.locator(`${selector}:focus-within`).first().waitFor();
  /** VS Code hands the keyboard to a webview in two moves, and a key between them is lost. */
  viewHasKeyboard = () =>
    eventually(async () => assert.ok(await this.view.locator('body').evaluate(() => document.hasFocus())));

  press = (key: string) => this.page.keyboard.press(key);
  /** Key by key, as fast as a good typist. */
  type = (text: string) => this.page.keyboard.type(text, { delay: 40 });
  clickButton = (label: string) => this.page.locator(`[aria-label^="${label}"]:visible`).first().click();

  /** Puts the cursor at the end of the line, or so many characters before it. */
  async clickLine(line: number, before = 0) {
    const number = await boxOf(this.editor.locator('.line-numbers', { hasText: new RegExp(`^${line}$`) }));
    await this.page.mouse.click(number.x + number.width + 30, number.y + number.height / 2);
    await this.press('End');
    for (let count = 0; count < before; count++) await this.press('ArrowLeft');
  }

  /** Stops the run, and waits until another can begin. */
  async stop() {
    await this.press('Shift+F5');
    await this.lacks('.debug-toolbar');
  }

  /** VS Code ignores the stepping keys until a new session has settled. */
  async settled() {
    await this.viewShows('.position', /Step/);
    await this.lacks('.part.auxiliarybar');
    await this.page.locator('[aria-label^="Continue (F5)"]:visible').first().waitFor();
    await this.page.locator('.debug-call-stack .stack-frame').first().waitFor();
  }

  /** Types into the quick pick and takes the row that matches. A late change of focus can close it, so this retries. */
  async pick(open: string, typed: string, row: string | RegExp) {
    await eventually(async () => {
      await this.press('Escape');
      await this.press(open);
      await this.page.locator('.quick-input-widget input[type=text]').fill(typed, { timeout: 2000 });
      await this.page.locator('.quick-input-list .monaco-list-row', { hasText: row }).first().click({ timeout: 3000 });
    });
  }

  command = (title: string) => this.pick('F1', `>${title}`, title);

  async openFile(name: string) {
    await this.chooseFile(name);
    await this.shows('.editor-group-container.active .tab.active', new RegExp(basename(name)));
    await this.editor.locator('.view-line').first().waitFor();
  }

  protected chooseFile(name: string) {
    return this.pick('F1', name, name);
  }

  goTo = (line: number, column = 1) => this.pick('F1', `:${line}:${column}`, /line/i);

  async clickGutter(line: number) {
    const number = await boxOf(this.editor.locator('.line-numbers', { hasText: new RegExp(`^${line}$`) }));
    const margin = await boxOf(this.editor.locator('.glyph-margin'));
    const dots = this.editor.locator('.glyph-margin-widgets [class*="codicon-debug-breakpoint"]');
    const before = await dots.count();
    await this.page.mouse.click(margin.x + margin.width / 2, number.y + number.height / 2);
    await eventually(async () => assert.notEqual(await dots.count(), before));
  }

  async chooseFromMenu(label: string) {
    const item = this.page.locator('.monaco-menu .action-item', { hasText: label }).first();
    await item.waitFor();
    // A menu ignores the mouse for a moment after it opens.
    await eventually(async () => {
      await item.click({ timeout: 1000 });
      await item.waitFor({ state: 'hidden', timeout: 500 });
    });
  }

  variable = (name: string) =>
    this.page
      .locator('.debug-variables .monaco-list-row', {
        has: this.page.locator('.name', { hasText: new RegExp(`^${name}\\b`) }),
      })
      .first();

  async typeInConsole(...lines: string[]) {
    await this.command('Debug Console: Focus on Debug Console View');
    await this.hasFocusIn('.repl-input-wrapper');
    for (const line of lines) {
      await this.page.keyboard.type(line);
      await this.press('Enter');
    }
  }

  async trust() {
    await this.command('Workspaces: Manage Workspace Trust');
    await this.page
      .locator('.workspace-trust-editor .monaco-button', { hasText: /^Trust(?! Parent)/ })
      .first()
      .click();
  }

  async assertNothingWasTypedIntoFiles() {
    assert.equal(await this.page.locator('.tab.dirty').count(), 0);
  }

  screenshot = (name: string) => this.page.screenshot({ path: screenshotPath(name) });

  close = () => this.page.context().close();
}

/** Go to File finds nothing in a virtual folder, so its files are opened in the Explorer. */
class VirtualWorkbench extends Workbench {
  protected override async chooseFile(path: string) {
    await this.command('File: Focus on Files Explorer');
    const row = (name: string) => this.page.locator('.explorer-item').getByText(name, { exact: true });
    for (const folder of path.split('/').slice(0, -1)) await row(folder).click();
    await row(basename(path)).dblclick();
    await this.hasFocusIn('.editor-instance');
  }
}

/** Starts one VS Code for a group of tests, and gives each test ways to open a window that is closed after it. */
export function useVsCode(options?: Parameters<typeof Server.start>[0]) {
  let server: Server;
  let code: Workbench | undefined;

  before(async () => (server = await Server.start(options)));
  after(() => server?.stop());
  afterEach(async function () {
    if (this.currentTest?.state === 'failed')
      await code?.screenshot(`failed ${this.currentTest.title.replace(/\W+/g, ' ').trim()}`).catch(() => {});
    await code?.close();
  });

  const open = async (files: Record<string, string>, settings = {}) => (code = await server.open(files, settings));

  async function openOn(name: string, text: string, mode: RegExp, settings = {}) {
    const window = await open({ [name]: text }, settings);
    await window.openFile(name);
    await window.showsMode(mode);
    return window;
  }

  return { open, openOn };
}
