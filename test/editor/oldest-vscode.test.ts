// The view's CSS, held against MDN's data on the Chromium of the oldest VS Code that the manifest allows.
import assert from 'node:assert/strict';
import data from '@mdn/browser-compat-data' with { type: 'json' };
import { parse, walk } from 'css-tree';
import manifest from '../../package.json';
import { built } from '../support/files';

/** That VS Code runs in Electron 29. */
const OLDEST = { vscode: '^1.91.0', chromium: 122 };
const PREFIX = '-webkit-';

const { css } = data as any;

/** MDN files a function or a unit under the kind of value that it makes. */
const valueFeatures = (group: any, name: string): any[] =>
  Object.entries<any>(group).flatMap(([key, inner]) =>
    key === '__compat' ? [] : key === name ? [inner] : valueFeatures(inner, name),
  );

const hasCome = (version: unknown) => Number.parseInt(String(version).replace('≤', '')) <= OLDEST.chromium;

const isSupported = (feature: any, prefix?: string): boolean =>
  [feature?.__compat?.support.chrome ?? []]
    .flat()
    .some(
      (way) =>
        way.prefix === prefix &&
        !way.flags &&
        !way.alternative_name &&
        hasCome(way.version_added) &&
        !hasCome(way.version_removed),
    );

function unsupportedIn(text: string): string[] {
  const found = new Set<string>();
  const need = (name: string, ...features: any[]) => features.some((each) => isSupported(each)) || found.add(name);
  // MDN lists a value only if it came later than its property.
  const needIfListed = (name: string, ...features: any[]) => features.some(Boolean) && need(name, ...features);
  walk(parse(text, { parseCustomProperty: true }), function (this: any, { type, name, property, unit }: any) {
    if (type === 'Declaration' && !property.startsWith('--')) {
      const plain = property.replace(PREFIX, '');
      const hasPrefixed = this.block?.children.some((each: any) => each.property === PREFIX + plain);
      if (hasPrefixed && isSupported(css.properties[plain], PREFIX)) return walk.skip;
      need(property, css.properties[property]);
    }
    const values = css.properties[this.declaration?.property];
    if (type === 'Atrule') need(`@${name}`, css['at-rules'][name]);
    if (type === 'Feature') needIfListed(`(${name})`, css['at-rules'].media[name]);
    if (type === 'PseudoClassSelector' || type === 'PseudoElementSelector') need(`:${name}`, css.selectors[name]);
    if (type === 'Identifier') needIfListed(name, values?.[name]);
    if (type === 'Function') needIfListed(`${name}()`, ...valueFeatures(css.types, name), values?.[name]);
    if (type === 'Dimension') needIfListed(unit, ...valueFeatures(css.types, unit));
  });
  return [...found];
}

describe('in the oldest VS Code', () => {
  it('the view has all the CSS that it uses', () => {
    assert.equal(manifest.engines.vscode, OLDEST.vscode, 'Look up the Chromium of that VS Code.');
    assert.deepEqual(unsupportedIn(built('view.css')), []);
  });

  it('newer CSS would be noticed', () => {
    const newer =
      'a:open { --ink: light-dark(red, blue); print-color-adjust: inherit; justify-self: anchor-center } @position-try --a {}';
    assert.deepEqual(unsupportedIn(newer), [
      ':open',
      'light-dark()',
      'print-color-adjust',
      'anchor-center',
      '@position-try',
    ]);
  });
});
