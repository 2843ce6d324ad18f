// The ways in which a newcomer gets the command.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith, ROOT } from '../support/files';
import { Wire } from '../support/wire';

const run = (program: string, args: string[], cwd: string, input = '') =>
  execFileSync(program, args, { cwd, input, encoding: 'utf8', stdio: 'pipe' });

describe('installing', function () {
  this.timeout(600_000);

  async function checkInstalled(source: string) {
    const cwd = folderWith({ 'package.json': '{}', 'a.txt': 'x := 6 * 7' });
    run('npm', ['install', '--no-audit', '--no-fund', source], cwd);
    const unroll = join(cwd, 'node_modules/.bin/unroll');
    assert.equal(run(unroll, ['run', 'a.txt'], cwd), 'x = 42\n');
    assert.match(run(unroll, ['page', 'a.txt', '-o', '-'], cwd), /^<!doctype html>/);
    assert.match(run(unroll, ['playground', '-o', '-'], cwd), /"name":"gcd\.imp"/);
    for (const server of ['dap', 'lsp']) {
      const wire = new Wire(unroll, [server]);
      wire.sendText(
        JSON.stringify({
          seq: 1,
          type: 'request',
          command: 'initialize',
          jsonrpc: '2.0',
          id: 1,
          method: 'initialize',
          params: { capabilities: {} },
        }),
      );
      await wire.take(({ success, result }) => success ?? result?.capabilities);
      wire.child.kill();
    }
  }

  function freshClone() {
    const clone = folderWith();
    run('git', ['clone', '--quiet', ROOT, '.'], clone);
    return clone;
  }

  it("from npm pack's tarball, in a fresh clone", () => {
    const folder = folderWith();
    run('npm', ['pack', '--pack-destination', folder], freshClone());
    return checkInstalled(join(folder, readdirSync(folder)[0]));
  });

  it('from a git URL', () => checkInstalled(`git+${pathToFileURL(ROOT).href}`));

  it('globally from a git URL says which flag npm needs, and works with it', () => {
    const prefix = folderWith();
    const install = ['install', '--global', '--prefix', prefix, `git+${pathToFileURL(ROOT).href}`];
    assert.throws(() => run('npm', install, prefix), /add --install-links/);
    run('npm', [...install, '--install-links'], prefix);
    assert.equal(run(join(prefix, 'bin/unroll'), ['run', '-'], prefix, 'x := 6 * 7'), 'x = 42\n');
  });

  it('npm start, in a fresh clone and without VS Code, opens the terminal debugger and says where the playground is', () => {
    const printed = run('npm', ['start'], freshClone(), 'continue\n');
    assert.match(printed, /product = 24/);
    assert.ok(statSync(new URL(/file:\S+playground\.html/.exec(printed)![0])).isFile());
  });

  it('the .vsix is under 2 MB, and carries the licences of what it bundles', () => {
    assert.ok(statSync(join(ROOT, 'unroll-debugger.vsix')).size < 2_000_000);
    assert.match(
      run(process.execPath, ['node_modules/@vscode/vsce/vsce', 'ls', '--no-dependencies'], ROOT),
      /^dist\/third-party-licences\.txt$/m,
    );
  });
});
