import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { launch } from 'puppeteer-core';
import { ROOT } from '../support/files';

/** Where `.ci/run` installs the programs from conda-forge. */
const TOOLS = process.env.UNROLL_TOOLS ?? join(ROOT, '.cache/tools');

const INSTALL: Record<string, string> = {
  'code-server': 'micromamba create -p .cache/tools -c conda-forge code-server helix powershell',
  hx: 'micromamba create -p .cache/tools -c conda-forge code-server helix powershell',
  pwsh: 'micromamba create -p .cache/tools -c conda-forge code-server helix powershell',
  chromium: 'apt-get install chromium',
  'firefox-esr': 'apt-get install firefox-esr',
  kpsewhich: 'apt-get install texlive-latex-base',
  pdflatex: 'apt-get install texlive-latex-base',
  pdftohtml: 'apt-get install poppler-utils',
  pdftoppm: 'apt-get install poppler-utils',
  pdftotext: 'apt-get install poppler-utils',
  tmux: 'apt-get install tmux',
  wine: 'apt-get install wine',
  wineserver: 'apt-get install wine',
};

export function tool(name: string): string {
  const folders = [join(TOOLS, 'bin'), ...(process.env.PATH ?? '').split(delimiter)];
  const path = folders.map((folder) => join(folder, name)).find((each) => existsSync(each));
  if (!path)
    throw new Error(
      `These tests need ${name}, which is neither on PATH nor in ${TOOLS}. To install it: ${INSTALL[name]}`,
    );
  return path;
}

export function windowsNode(): string {
  const path = join(ROOT, '.cache/windows/node.exe');
  const install = 'micromamba create --platform win-64 -p .cache/windows -c conda-forge nodejs=20';
  if (!existsSync(path)) throw new Error(`These tests need Node for Windows. To install it: ${install}`);
  return path;
}

export function requireTikz(): void {
  if (spawnSync(tool('kpsewhich'), ['tikz.sty']).status !== 0)
    throw new Error('Trees in LaTeX need TikZ. To install it: apt-get install texlive-pictures');
}

const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];

export const launchBrowser = () => chromium.launch({ executablePath: tool('chromium'), args: OFFLINE });

/** Playwright drives only its own build of Firefox, so tests for both browsers use Puppeteer. */
export const BROWSERS = {
  Chromium: (...flags: string[]) =>
    launch({ executablePath: tool('chromium'), args: ['--no-sandbox', ...OFFLINE, ...flags] }),
  Firefox: () => launch({ browser: 'firefox', executablePath: tool('firefox-esr') }),
};

/** Screenshots are kept here, to be looked at. */
export const screenshotPath = (name: string) => join(ROOT, '.cache/screenshots', `${name}.png`);
