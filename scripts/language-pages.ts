// npm run docs: rewrites the grammar and the table of rules on each language's page. A test fails while one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { grammarOf, rulesText } from '../core/grammar';
import { LANGUAGES } from '../core/languages/list';
import type { Language } from '../core/machine/language';

export const pageOf = ({ id }: Language) => join(__dirname, '../docs', `${id}.md`);

function withGrammar(page: string, { grammars: [definition] }: Language): string {
  const [before, after] = page.split(/(?<=^```ebnf\n)[^]*?(?=^```$)/m);
  if (after === undefined) throw new Error('The page has no grammar.');
  return `${before}${rulesText(grammarOf(definition).rules).join('\n')}\n${after}`;
}

function withRuleTable(page: string, { rules }: Language): string {
  const cell = (text: string) => text.replace(/[*<>[\]]/g, '\\$&');
  const rows = rules.map(
    ({ name, redex, becomes, summary }) => `| \`${name}\` | ${[redex, becomes, summary].map(cell).join(' | ')} |\n`,
  );
  const table = `| rule | redex | becomes | in a sentence |\n|---|---|---|---|\n${rows.join('')}`;
  const [before, after] = page.split(/^\| rule \| redex .*\n(?:\|.*\n)*/m);
  if (after === undefined) throw new Error('The page has no table of rules.');
  return before + table + after;
}

export const upToDate = (page: string, language: Language) => withRuleTable(withGrammar(page, language), language);

if (require.main === module) {
  for (const language of LANGUAGES)
    writeFileSync(pageOf(language), upToDate(readFileSync(pageOf(language), 'utf8'), language));
}
