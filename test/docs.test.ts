import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { split } from 'shlex';
import { COMMANDS } from '../core/debugger/console';
import { LANGUAGES } from '../core/languages/list';
import { pageOf, upToDate } from '../scripts/language-page';
import { unroll } from './support/cli';
import { ROOT } from './support/files';
import { checkTranscripts, read } from './support/transcripts';
import manifest from '../package.json';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

describe('the docs', () => {
  for (const language of LANGUAGES) {
    it(`have the true grammar and rules of ${language.name}`, () => {
      const page = read(pageOf(language));
      assert.equal(page, upToDate(page, language), 'npm run docs brings the page up to date');
    });
  }

  checkTranscripts(PAGES, (words, options) => unroll(split(words), options));

  it('link only to what exists', () => {
    const anchorsOf = (text: string) =>
      [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    for (const page of PAGES) {
      for (const [link, path, anchor] of read(page).matchAll(/\]\((?!http)([^#)]*)(?:#([^)]*))?\)/g)) {
        const target = path === '' ? page : join(dirname(page), path);
        assert.ok(
          existsSync(join(ROOT, target)) && (!anchor || anchorsOf(read(target)).includes(anchor)),
          `${page}: ${link}`,
        );
      }
    }
  });

  it('name every console command, launch attribute and setting', () => {
    const { debuggers, configuration } = manifest.contributes;
    const names = [
      ...COMMANDS.map(({ name }) => `:${name}`),
      ...Object.keys(debuggers[0].configurationAttributes.launch.properties),
      ...Object.keys(configuration.properties),
    ];
    assert.deepEqual(
      names.filter((name) => !PAGES.some((page) => read(page).includes(`\`${name}`))),
      [],
    );
  });
});
