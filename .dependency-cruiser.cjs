// Holds the direction of imports that docs/architecture.md describes.
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const only = (name, from, allowed) =>
  forbid(name, { path: from }, { pathNot: `${allowed}|^node_modules/(diff|fastest-levenshtein)/` });

module.exports = {
  forbidden: [
    only('syntax-stands-alone', '^core/syntax/', '^core/syntax/'),
    only('machine-knows-only-syntax', '^core/machine/', '^core/(machine|syntax)/'),
    only('timeline-knows-only-the-machine', '^core/timeline/', '^core/(timeline|machine|syntax)/'),
    only('debugger-knows-no-language', '^core/debugger/', '^core/(debugger|timeline|machine|syntax)/'),
    only('languages-know-no-debugger', '^core/languages/', '^core/(languages|machine|syntax)/'),
    only('editor-features-run-nothing', '^core/editor/', '^core/(editor|languages|machine|syntax)/'),
    only('comparison-stays-in-the-core', '^core/comparison/', '^core/'),
    forbid(
      'no-language-by-name',
      { pathNot: '^core/languages/(index\\.ts|[^/]+/)|^cli/course/' },
      { path: '^core/languages/[^/]+/' },
    ),
    forbid(
      'languages-stay-apart',
      { path: '^core/languages/([^/]+)/' },
      { path: '^core/languages/[^/]+/', pathNot: '^core/languages/$1/' },
    ),
    forbid(
      'front-ends-stay-apart',
      { path: '^(host|adapter|server|extension)/' },
      { path: '^(adapter|server|cli|extension)/', pathNot: '^$1/' },
    ),
    forbid('only-the-extension-knows-vscode', { pathNot: '^extension/[^/]+$' }, { path: '^vscode$|@types/vscode' }),
    forbid('the-view-runs-in-a-browser', { path: '^view/' }, { dependencyTypes: ['core'] }),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
