// npm run docs: rewrites the table of rules on each language's page. A test fails while one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES } from '../core/languages/list';
import type { Language } from '../core/machine/language';

export const pageOf = ({ id }: Language) => join(__dirname, '../docs', `${id}.md`);

export function withRuleTable(page: string, { rules }: Language): string {
  const cell = (text: string) => text.replace(/[*<>[\]]/g, '\\$&');
  const rows = rules.map(
    ({ name, redex, becomes, summary }) => `| \`${name}\` | ${[redex, becomes, summary].map(cell).join(' | ')} |\n`,
  );
  const table = `| rule | redex | becomes | in a sentence |\n|---|---|---|---|\n${rows.join('')}`;
  const [before, after] = page.split(/^\| rule \| redex .*\n(?:\|.*\n)*/m);
  if (after === undefined) throw new Error('The page has no table of rules.');
  return before + table + after;
}

if (require.main === module) {
  for (const language of LANGUAGES)
    writeFileSync(pageOf(language), withRuleTable(readFileSync(pageOf(language), 'utf8'), language));
}
