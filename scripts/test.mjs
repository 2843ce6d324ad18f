// Runs the tests against a fresh build. With --editor, runs those that need VS Code, browsers, LaTeX and Helix.
import { installAndBuild, node } from './setup.mjs';

const editor = process.argv.includes('--editor');
const extra = process.argv.slice(2).filter((argument) => argument !== '--editor');

if (editor) node(['scripts/package.mjs']);
else installAndBuild();

const files = editor
  ? ['--timeout=180000', '--slow=60000', 'test/editor/*.test.ts']
  : ['--timeout=120000', '--slow=10000', 'test/**/*.test.ts', '--ignore=test/editor/**'];
node(['node_modules/mocha/bin/mocha.js', '--import=tsx', '--fail-zero', ...files, ...extra]);
