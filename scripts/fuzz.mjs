// The tests with random cases, for longer and with another seed:  npm run fuzz -- [TIMES [SEED [MOCHA'S FLAGS]]]
import { installAndBuild } from './setup.mjs';

const [times = '100', seed = String(Date.now() % 2 ** 31), ...extra] = process.argv.slice(2);
installAndBuild();
// It needs esbuild, which may only just have been installed.
const { runTests } = await import('./mocha.mjs');
console.log(`Running ${times} times as many cases as npm test does, with seed ${seed}.`);
await runTests((_, text) => text.includes("from 'fast-check'"), ['--timeout=0', ...extra], {
  UNROLL_TEST_TIMES: times,
  UNROLL_TEST_SEED: seed,
});
