// Bundles the command, the adapter, the extension for Node and for a browser, its view and the page into dist/.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { quickStart } from './quick-start.mjs';
import { node, root } from './setup.mjs';

const examples = readdirSync(join(root, 'examples'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => [name, readdirSync(join(root, 'examples', name))]);

const common = {
  absWorkingDir: root,
  outdir: 'dist',
  bundle: true,
  minify: true,
  metafile: true,
  legalComments: 'none',
  logLevel: 'warning',
  define: { EXAMPLE_NAMES: JSON.stringify(Object.fromEntries(examples)) },
};
const forNode = { ...common, platform: 'node', target: 'node20', external: ['vscode'] };

// V8 tells a cache from another text's only by the text's length.
rmSync(join(root, 'dist'), { recursive: true, force: true });

const results = await Promise.all([
  build({ ...forNode, entryPoints: { cli: 'cli/launcher.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  build({
    ...forNode,
    ...quickStart,
    entryPoints: { run: 'cli/entries/run.ts', command: 'cli/entries/command.ts', adapter: 'adapter/main.ts' },
  }),
  build({ ...forNode, entryPoints: { extension: 'extension/node/main.ts' } }),
  build({
    ...common,
    target: 'es2022',
    format: 'cjs',
    external: ['vscode'],
    entryPoints: { 'web-extension': 'extension/web/main.ts' },
  }),
  build({
    ...common,
    target: 'es2022',
    entryPoints: {
      view: 'view/webview.tsx',
      page: 'view/page.ts',
      'described-page': 'view/described-page.ts',
      playground: 'view/playground/main.tsx',
    },
  }),
]);
chmodSync(join(root, 'dist/cli.js'), 0o755);
node(['dist/cli.js', 'playground', '-o', 'dist/playground.html']);

/** Typical calls. A cache that held all the code would take longer to read than the rest does to compile. */
const factorial = 'examples/limp/factorial.limp';
for (const call of [['run', factorial], ['trace', factorial], ['dap']])
  node(['scripts/code-cache.mjs', ...call], { stdio: ['ignore', 'ignore', 'inherit'] });

function licenceOf(folder) {
  const read = (name) => readFileSync(join(root, folder, name), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const file = readdirSync(join(root, folder)).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
  return `${name} ${version}\n\n${read(file).trim()}\n`;
}

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
const licences = [...new Set([...packages].sort().map(licenceOf))];
writeFileSync(join(root, 'dist/third-party-licences.txt'), licences.join(`\n${'-'.repeat(80)}\n\n`));
