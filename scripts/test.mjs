// Runs the tests against a fresh build. With --editor, runs those that need VS Code, browsers, LaTeX and Helix.
// With --load, runs those that fill Node's heap or stack.
import { availableParallelism } from 'node:os';
import { installAndBuild, node } from './setup.mjs';

const editor = process.argv.includes('--editor');
const load = process.argv.includes('--load');
const extra = process.argv.slice(2).filter((argument) => argument !== '--editor' && argument !== '--load');

if (editor) {
  node(['scripts/package.mjs']);
  const flags = ['--import=tsx', '--fail-zero', '--timeout=180000', '--slow=60000'];
  node(['node_modules/mocha/bin/mocha.js', ...flags, 'test/editor/*.test.ts', ...extra]);
} else {
  installAndBuild();
  // It needs esbuild, which may only just have been installed.
  const { runTests } = await import('./mocha.mjs');
  const isWanted = (file) => !file.startsWith('editor/') && file.startsWith('load/') === load;
  // An extra job works while another waits out a time limit. The load tests need too much memory for that.
  const jobs = load ? [] : [`--jobs=${availableParallelism() + 1}`];
  await runTests(isWanted, ['--timeout=120000', '--slow=10000', ...jobs, ...extra]);
}
