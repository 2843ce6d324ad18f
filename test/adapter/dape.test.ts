// Emacs is not run. The adapter is started by dape's rules, from the configuration in the docs.
import assert from 'node:assert/strict';
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { DapClient } from '../support/dap';
import { CLI, example, folderWith, ROOT } from '../support/files';

function startedIn(folder: string, args: string[]) {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return new DapClient(process.execPath, [CLI, ...args]);
  } finally {
    process.chdir(before);
  }
}

describe('the configuration for dape', () => {
  let client: DapClient;
  after(() => client?.child.kill());

  it('launches a file in a subfolder of a project', async () => {
    const setup = /```elisp\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/other-editors.md'), 'utf8'))![1];
    const project = realpathSync(folderWith({ 'week1/a.limp': example('limp/factorial.limp') }));
    const file = join(project, 'week1/a.limp');

    // dape names the file from the project's root. Unless told otherwise, it starts the adapter in the file's folder.
    assert.match(setup, /:program dape-buffer-default\b/);
    const folder = /command-cwd dape-command-cwd\b/.test(setup) ? project : dirname(file);
    client = startedIn(folder, [/command "unroll" command-args \("(\w+)"\)/.exec(setup)![1]]);
    await client.launch({ program: relative(project, file) });
    assert.equal((await client.stopped()).reason, 'entry');
    assert.equal((await client.frames())[0].source.path, file);
  });
});
