// Holds the layout that docs/architecture.md describes.
const { builtinModules } = require('node:module');

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** The folders of core/, each with those that it may import. */
const LAYERS = {
  syntax: [],
  grammar: ['syntax'],
  machine: ['syntax', 'grammar'],
  languages: ['syntax', 'grammar', 'machine'],
  timeline: ['syntax', 'machine'],
  run: ['syntax', 'machine', 'timeline'],
  debugger: ['syntax', 'grammar', 'machine', 'timeline', 'run'],
  views: ['syntax', 'grammar', 'machine', 'timeline', 'run', 'debugger'],
  editor: ['syntax', 'machine', 'languages'],
  handouts: ['syntax', 'grammar', 'machine', 'languages', 'timeline', 'run'],
  comparison: ['syntax', 'grammar', 'machine', 'languages', 'timeline', 'run', 'handouts'],
};

/** The rest of the core is built from the parts of these two, so only front ends must keep to their index.ts. */
const TOOLKITS = ['core/syntax', 'core/machine'];

const WITH_FACE = [
  ...Object.keys(LAYERS).map((layer) => `core/${layer}`),
  ...['constructs', 'compiler'].map((part) => `core/machine/${part}`),
  ...['breakpoints', 'phases', 'reload', 'why'].map((part) => `core/debugger/${part}`),
  'view',
];

const A_LANGUAGE = '^core/languages/[^/]+/';

/** Node's own modules, and the libraries' entries that import them. */
const NEEDS_NODE = [
  `^(node:)?(${builtinModules.join('|')})$`,
  '^node_modules/(vscode-[^/]+/lib/node|@vscode/debugadapter)/',
];

module.exports = {
  forbidden: [
    ...Object.entries(LAYERS).map(([layer, lower]) =>
      forbid(
        `layer-${layer}`,
        { path: `^core/${layer}/` },
        { pathNot: [`^core/(${[layer, ...lower].join('|')})/`, '^node_modules/'] },
      ),
    ),
    forbid('every-folder-is-a-layer', { path: '^core/', pathNot: `^core/(${Object.keys(LAYERS).join('|')})/` }, {}),
    ...WITH_FACE.map((folder) =>
      forbid(
        `face-of-${folder.replaceAll('/', '-')}`,
        { pathNot: TOOLKITS.includes(folder) ? '^core/' : `^${folder}/` },
        { path: `^${folder}/`, pathNot: [`^${folder}/index\\.ts$`, `${A_LANGUAGE}index\\.ts$`] },
      ),
    ),
    forbid(
      'no-language-by-name',
      { pathNot: [A_LANGUAGE, '^core/languages/(list|index)\\.ts$', '^cli/course/'] },
      { path: A_LANGUAGE },
    ),
    forbid(
      'languages-stay-apart',
      { path: '^core/languages/([^/]+)/' },
      { path: A_LANGUAGE, pathNot: '^core/languages/$1/' },
    ),
    forbid(
      'front-ends-stay-apart',
      { path: '^(host|adapter|server|view)/' },
      { path: '^(adapter|server|cli|extension|view)/', pathNot: '^$1/' },
    ),
    forbid(
      'the-extension-knows-only-the-protocol',
      { path: '^extension/', pathNot: '^extension/web/' },
      { path: '^(adapter|server|cli)/', pathNot: '^adapter/protocol\\.ts$' },
    ),
    forbid(
      'platforms-stay-apart',
      { path: '^extension/([^/]+)' },
      { path: '^extension/(node|web)/', pathNot: '^extension/$1/' },
    ),
    forbid('only-the-extension-knows-vscode', { pathNot: '^extension/' }, { path: '^vscode$|@types/vscode' }),
    ...[{ path: '^host/', pathNot: '^host/browser-clock\\.ts$' }, { dependencyTypes: ['core'] }].map((machine) =>
      forbid('runs-without-node', { path: '^(view|adapter)/', pathNot: '^adapter/(main|node-files)\\.ts$' }, machine),
    ),
    forbid(
      'the-web-extension-runs-without-node',
      { path: '^extension/web/main\\.ts$' },
      { path: NEEDS_NODE, reachable: true },
    ),
    forbid('no-cycles', {}, { circular: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'browser', 'default'],
    },
  },
};
