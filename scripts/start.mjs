// Opens an example under the debugger: in VS Code if `code` is on PATH, else in the terminal.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installAndBuild, node, onPath, root, run } from './setup.mjs';

const example = join('examples', 'limp', 'factorial.limp');
const playground = join(root, 'dist', 'playground.html');
const code = onPath('code');
if (code) {
  node(['scripts/package.mjs']);
  run(code, ['--install-extension', join(root, 'unroll-debugger.vsix'), '--force']);
  run(code, ['--new-window', join(root, 'examples', 'start.code-workspace'), join(root, example)]);
} else {
  installAndBuild();
  console.log(`VS Code's "code" command is not on PATH, so here is ${example} in the terminal.`);
  console.log(`For an editor and the whole view, open the playground in a browser: ${pathToFileURL(playground)}`);
  node(['dist/cli.js', 'debug', example]);
}
