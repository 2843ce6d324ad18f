import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import shim from 'cmd-shim';
import { CLI, folderWith } from '../support/files';
import { checkTranscripts } from '../support/transcripts';
import { tool } from './tools';

describe('in PowerShell, the pages on comparing and teaching', () => {
  // This is the script that npm installs on Windows.
  const command = join(folderWith(), 'unroll');
  before(() => shim(CLI, command));

  checkTranscripts(['docs/writing-an-interpreter.md', 'docs/teaching.md'], (words, options) => {
    const pwsh = tool('pwsh');
    const env = {
      ...process.env,
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
    };
    return spawnSync(pwsh, ['-NoProfile', '-Command', `& '${command}.ps1' ${words}`], {
      ...options,
      env,
      encoding: 'utf8',
    });
  });
});
