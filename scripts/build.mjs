// Bundles the command, the two servers, the extension for Node and for a browser, its view and the page into dist/.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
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

const results = await Promise.all([
  build({ ...forNode, entryPoints: { cli: 'cli/launcher.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  build({
    ...forNode,
    entryPoints: {
      command: 'cli/main.ts',
      adapter: 'adapter/main.ts',
      server: 'server/main.ts',
      extension: 'extension/node/main.ts',
    },
  }),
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
