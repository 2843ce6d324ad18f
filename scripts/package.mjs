// Writes unroll-debugger.vsix.
import { installAndBuild, node } from './setup.mjs';

installAndBuild();
const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
node(['node_modules/@vscode/vsce/vsce', 'package', ...flags, '-o', 'unroll-debugger.vsix']);
