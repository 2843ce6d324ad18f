// How the bundles that cli/bundles.ts loads are built, so that they start quickly.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Slow to load, and seldom needed. Each exports an object, and is imported for that alone. */
const LAZY = /^(acorn|(node:)?(child_process|console|fs\/promises|os|readline|stream|timers\/promises|v8))$/;

/** Any other library may copy what it requires, and would find a stand-in empty. */
const ONLY_READS = /node_modules[\\/]commander[\\/]/;

/** esbuild copies a module's own properties as it imports, and keeps its prototype. So the proxy is the prototype. */
const standIn = (name) => `module.exports = Object.create(
  new Proxy({}, { get: (_, key) => (key === '__esModule' ? undefined : require(${JSON.stringify(name)})[key]) }),
);`;

/** Loads a module when it is first used, and not when it is imported. */
const lazyModules = {
  name: 'lazy-modules',
  setup({ onResolve, onLoad, initialOptions }) {
    onResolve({ filter: LAZY }, ({ path, kind, importer }) =>
      kind === 'import-statement' || ONLY_READS.test(importer) ? { path, namespace: 'lazy' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: standIn(path),
      resolveDir: initialOptions.absWorkingDir,
    }));
  },
};

/** esbuild leaves other characters only in patterns and tagged templates. These are where an escape means something else. */
const NOT_ESCAPABLE = /(String\.raw`[^`]*|(?<!\\)\\(\\\\)*)[\u0080-\uffff]/;

const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** ASCII is read without decoding, into a string of half the size. That also spares a short run its one collection. */
const asciiOnly = {
  name: 'ascii-only',
  setup({ onEnd, initialOptions }) {
    onEnd(({ metafile }) => {
      for (const output of Object.keys(metafile?.outputs ?? {})) {
        const path = resolve(initialOptions.absWorkingDir, output);
        const text = readFileSync(path, 'utf8');
        const [stuck] = NOT_ESCAPABLE.exec(text) ?? [];
        if (stuck)
          throw new Error(`${output} must be ASCII. Write the last character of this in another way: ${stuck}`);
        writeFileSync(path, text.replace(/[\u0080-\uffff]/g, escape));
      }
    });
  },
};

export const quickStart = {
  plugins: [lazyModules, asciiOnly],
  banner: { js: '(function (require, __filename, __dirname) {' },
  footer: { js: '})' },
  // A script has no `import()` of its own.
  supported: { 'dynamic-import': false },
};
