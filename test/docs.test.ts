import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { split } from 'shlex';
import { COMMANDS } from '../core/debugger/console';
import { LANGUAGES } from '../core/languages/list';
import { pageOf, upToDate } from '../scripts/language-pages';
import { unroll } from './support/cli';
import { folderWith, ROOT } from './support/files';
import manifest from '../package.json';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** In a transcript, … stands for anything. At the end of a line it may also stand for more lines. */
const patternOf = (shown: string) =>
  new RegExp(`^${shown.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/…\n?/g, '[^]*?')}$`);

describe('the docs', () => {
  for (const language of LANGUAGES) {
    it(`have the true grammar and rules of ${language.name}`, () => {
      const page = readFileSync(pageOf(language), 'utf8');
      assert.equal(page, upToDate(page, language), 'npm run docs brings the page up to date');
    });
  }

  const cwd = folderWith();
  for (const folder of ['examples', 'docs']) cpSync(join(ROOT, folder), join(cwd, folder), { recursive: true });
  for (const page of PAGES) {
    // A block whose fence names a file is that file, for the commands below it.
    let files: Record<string, string> = {};
    for (const [, kind, name, text] of read(page).matchAll(/```(\w+) ?(.*)\n([^]*?)```/g)) {
      const saved = (files = name ? { ...files, [name]: text } : files);
      if (kind !== 'console') continue;
      for (const [, words, rest] of text.matchAll(/^\$ unroll (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        it(`show what "unroll ${words}" prints`, () => {
          for (const [file, content] of Object.entries(saved)) writeFileSync(join(cwd, file), content);
          const input = (rest.match(/(?<=^\(unroll\) ).*\n/gm) ?? []).join('');
          const { stdout, stderr } = unroll(split(words), { cwd, input });
          assert.match(stdout + stderr, patternOf(rest.replace(/^\(unroll\) .*\n/gm, '')));
        });
      }
    }
  }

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
