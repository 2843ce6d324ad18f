// Writes unroll-debugger.vsix.
import { installAndBuild, node } from './setup.mjs';

installAndBuild();
// VS Code's page for an extension drops relative links and pictures, so it has a text of its own. vsce refuses any.
const flags = ['--no-dependencies', '--allow-missing-repository', '--readme-path', 'media/extension-page.md'];
node(['node_modules/@vscode/vsce/vsce', 'package', ...flags, '-o', 'unroll-debugger.vsix']);
