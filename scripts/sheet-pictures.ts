// npm run pictures:sheets: takes the pictures in docs/teaching.md, with the commands that it shows.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tool } from '../test/editor/tools';
import { unroll } from '../test/support/cli';
import { folderWith, ROOT } from '../test/support/files';

const PICTURES = join(ROOT, 'docs/pictures/sheets');
const DOTS_PER_INCH = 90;
const MARGIN_POINTS = 30;

const printed = (words: string): string => unroll(words.split(' '), { cwd: ROOT }).stdout;

/** The first page, down to its last row. */
function photograph(name: string, words: string): void {
  const cwd = folderWith({ 'sheet.tex': `\\AtBeginDocument{\\pagestyle{empty}}${printed(words)}` });
  const run = (command: string, ...args: string[]): string =>
    execFileSync(tool(command), args, { cwd, encoding: 'utf8' });
  run('pdflatex', '-halt-on-error', '-interaction=nonstopmode', 'sheet.tex');
  const bottoms = run('pdftotext', '-bbox', '-l', '1', 'sheet.pdf', '-').match(/(?<=yMax=")[\d.]+/g) ?? [];
  const height = Math.round(((Math.max(...bottoms.map(Number)) + MARGIN_POINTS) * DOTS_PER_INCH) / 72);
  const options = `-png -gray -singlefile -r ${DOTS_PER_INCH} -H ${height}`.split(' ');
  run('pdftoppm', ...options, 'sheet.pdf', join(PICTURES, name));
}

mkdirSync(PICTURES, { recursive: true });
const page = readFileSync(join(ROOT, 'docs/teaching.md'), 'utf8');
for (const [, key, name, blank] of page.matchAll(/^\$ unroll (trace docs\/handouts\/(\w+).*)( --blank \S+)$/gm)) {
  photograph(name, key + blank);
  photograph(`${name}-key`, key);
}
for (const [name, words] of [
  ['step', 'while.limp --step 4'],
  ['derivation', 'precedence.limp --derivation'],
])
  writeFileSync(join(PICTURES, `${name}.svg`), printed(`tree docs/handouts/${words} --format svg`));
