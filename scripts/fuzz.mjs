// The fuzz tests, for longer and with another seed:  npm run fuzz -- [TIMES [SEED]]
import { installAndBuild, node } from './setup.mjs';

const [times = '30', seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
installAndBuild();
console.log(`Running ${times} times as many cases as npm test does, with seed ${seed}.`);
node(
  [
    'node_modules/mocha/bin/mocha.js',
    '--import=tsx',
    '--timeout=0',
    'test/fuzz/*.test.ts',
    'test/properties/*.test.ts',
  ],
  {
    env: { ...process.env, UNROLL_TEST_TIMES: times, UNROLL_TEST_SEED: seed },
  },
);
