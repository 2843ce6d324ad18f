// Runs test files that need only Node, on every core.
// They are bundled first: through tsx, each import is read by a getter, and the core runs half as fast.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { build } from 'esbuild';
import { node, root } from './setup.mjs';

const FOLDER = '.cache/tests';

/** A bundled file still finds its own folder. */
const ownFolder = {
  name: 'own-folder',
  setup: ({ onLoad }) =>
    onLoad({ filter: /[\\/]test[\\/].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('__dirname', JSON.stringify(dirname(path))),
      loader: 'ts',
    })),
};

/** `wanted` is given each file's path within test/, and its text. */
export async function runTests(wanted, flags, variables = {}) {
  const files = readdirSync(join(root, 'test'), { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => file.endsWith('.test.ts') && wanted(file, readFileSync(join(root, 'test', file), 'utf8')));
  rmSync(join(root, FOLDER), { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: files.map((file) => `test/${file}`),
    outbase: 'test',
    outdir: FOLDER,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // These find files beside their own.
    external: ['esbuild', 'synckit', 'typescript'],
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
    sourcemap: true,
    sourcesContent: false,
    plugins: [ownFolder],
    logLevel: 'warning',
  });
  // Each of the many processes that the tests start would read these certificates, and none uses a network.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...variables };
  // Every core is busy, so more of V8's helper threads would only wait for each other.
  // synckit warns that it cannot hand this flag to its thread, which has no use for it.
  env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --v8-pool-size=1 --disable-warning=SYNCKIT_GUARD_ORDERING`;
  const always = ['--enable-source-maps', '--parallel', `--jobs=${availableParallelism()}`, '--fail-zero'];
  node(['node_modules/mocha/bin/mocha.js', ...always, ...flags, `${FOLDER}/**/*.test.mjs`], { env });
}
