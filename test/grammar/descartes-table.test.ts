import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unroll } from '../support/cli';
import { ROOT } from '../support/files';

const DESCRIPTION = join(ROOT, '../shared/languages/original/descartes.txt');

type Table = Record<string, Record<string, number>>;

const cellCount = (table: Table) => Object.values(table).flatMap(Object.values).length;

/** The right-hand column of the grammar. A production may go on in the next line. */
function printedProductions(text: string) {
  const column = text
    .slice(text.indexOf('TERMINAL SYMBOLS'), text.indexOf('The following, very-useful table'))
    .split('\n')
    .slice(1)
    .map((line) => line.slice(32))
    .join('\n')
    .replace(/\n {3,}/g, ' ')
    // The description's one misprint.
    .replace('stmt-lit', 'stmt-list');
  return [...column.matchAll(/^(\d+)\. +(\S+) :(.*)/gm)].map(([, number, left, right]) => ({
    number: Number(number),
    left,
    right: right.match(/\S+/g) ?? [],
  }));
}

/** Four columns. In each, a nonterminal's name is followed by its cells: a terminal and a number. */
function printedTable(text: string): Table {
  const lines = text.slice(text.indexOf('The following, very-useful table')).split('\n').slice(1);
  const edges = [0, 17, 38, 62, Infinity];
  const table: Table = {};
  for (let column = 0, row = ''; column < 4; column++) {
    for (const line of lines) {
      const [name, number] = line.slice(edges[column], edges[column + 1]).match(/\S+/g) ?? [];
      if (name && number) table[row][name] = Number(number);
      else if (name) table[(row = name)] = {};
    }
  }
  return table;
}

describe('the grammar of Descartes-2', () => {
  const computed = () => JSON.parse(unroll(['grammar', '--lang', 'descartes', '--json']).stdout);

  it('has 50 productions, 25 nonterminals and 149 cells', () => {
    const { productions, table } = computed();
    assert.deepEqual([productions.length, Object.keys(table).length, cellCount(table)], [50, 25, 149]);
    assert.deepEqual(productions[47], { number: 47, left: 'factor', right: ['(', 'expr', ')'] });
  });

  if (!existsSync(DESCRIPTION)) {
    it('is NOT held against its description, since ../shared/languages/original/descartes.txt is not there');
    return;
  }
  const description = readFileSync(DESCRIPTION, 'utf8').replaceAll('\r', '');

  it('has the printed productions, with their numbers', () =>
    assert.deepEqual(computed().productions, printedProductions(description)));

  it('gives the printed table, in all 149 cells', () => {
    const printed = printedTable(description);
    assert.equal(cellCount(printed), 149);
    assert.deepEqual(computed().table, printed);
  });
});
