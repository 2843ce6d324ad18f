// Runs `unroll` with these arguments, and adds the code that V8 compiled for them to its bundle's cache.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const { script, cachePath } = createRequire(import.meta.url)('../dist/cli.js').loaded;
process.on('exit', () => {
  mkdirSync(dirname(cachePath), { recursive: true });
  writeFileSync(cachePath, script.createCachedData());
});
