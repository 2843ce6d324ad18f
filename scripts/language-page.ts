// The parts of a language's page that are made from the language itself.
import { grammarOf, rulesText } from '../core/grammar';
import type { Language } from '../core/machine/language';

export const pageOf = ({ id }: Language) => `docs/${id}.md`;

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
