// Starts a bundle in dist/, from V8's code cache if the build left one for this very Node.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

type Bundle = (load: NodeJS.Require, filename: string, dirname: string) => void;

export interface Loaded {
  readonly script: Script;
  readonly cachePath: string;
}

/** V8 refuses the cache of another V8, but it cannot tell every two builds of Node apart. */
const ENGINE = [process.version, process.versions.v8, process.platform, process.arch].join('-');

/** The build writes each as one function, in ASCII. Nothing is written here, so the folder may be read-only. */
export function loadBundle(name: 'run' | 'command' | 'adapter'): Loaded {
  const filename = join(__dirname, `${name}.js`);
  const cachePath = join(__dirname, 'cache', `${name}-${ENGINE}`);
  const cachedData = existsSync(cachePath) ? readFileSync(cachePath) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  (script.runInThisContext() as Bundle)(require, filename, __dirname);
  return { script, cachePath };
}
