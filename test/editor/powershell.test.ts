import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import shim from 'cmd-shim';
import { split } from 'shlex';
import { jsonLines, unroll } from '../support/cli';
import { CLI, folderWith, ROOT } from '../support/files';
import { checkTranscripts, read } from '../support/transcripts';
import { tool } from './tools';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

function powershell(script: string, options: { cwd?: string; input?: string } = {}) {
  const env = { ...process.env, POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off' };
  return spawnSync(tool('pwsh'), ['-NoProfile', '-Command', script], { ...options, env, encoding: 'utf8' });
}

/** The script that npm installs on Windows for a command, as PowerShell calls it. */
function installed(program: string): string {
  const command = join(folderWith(), 'unroll');
  before(() => shim(program, command));
  return `& '${command}.ps1'`;
}

describe('in PowerShell, the docs', () => {
  const command = installed(CLI);
  checkTranscripts(PAGES, (words, options) => powershell(`${command} ${words}`, options));

  const echo = join(
    folderWith({ 'echo.js': '#!/usr/bin/env node\nconsole.log(JSON.stringify(process.argv.slice(2)))' }),
    'echo.js',
  );
  const echoing = installed(echo);
  // The PowerShell that comes with Windows passes arguments in the first way.
  for (const passing of ['Legacy', 'Standard']) {
    it(`have commands and options in their prose that arrive as in bash: ${passing}`, () => {
      const written = PAGES.flatMap((page) => [
        ...read(page).matchAll(/`(?:unroll |node dist\/cli\.js |(?=--\w))([^`\n]+)`/g),
      ])
        .map(([, words]) => words)
        // A pattern of a call is not typed as it stands, and plain words are the same in any shell.
        .filter((words) => !/\.\.\.|…|\[|^[\w ./=-]+$/.test(words));
      assert.ok(written.includes('--command "java Main" --stdin "{in}"'));
      const script = [
        `$PSNativeCommandArgumentPassing = '${passing}'`,
        ...written.map((words) => `${echoing} ${words}`),
      ];
      // A list may come with spaces for its commas.
      const spaced = (words: string[]) => words.map((word) => word.replaceAll(',', ' '));
      assert.deepEqual(
        jsonLines(powershell(script.join('\n')).stdout).map(spaced),
        written.map((words) => spaced(split(words))),
      );
    });
  }

  const PROGRAM =
    'define start(args : array of string)\n  variables a : array from 0 to 1 of integer\n  variables i : integer\n  a[1] := 7\n  Write args[0]\n';
  for (const words of [
    "run a.shank '--' word",
    "trace a.shank --table a[1],i '--' word",
    'compare --lang lexp --only lexp/add,lexp/divide --export out',
  ]) {
    it(`are right that ${words} works`, () => {
      const { stdout, status } = powershell(`${command} ${words}`, { cwd: folderWith({ 'a.shank': PROGRAM }) });
      assert.deepEqual([stdout, status], [unroll(split(words), { cwd: folderWith({ 'a.shank': PROGRAM }) }).stdout, 0]);
    });
  }
});
