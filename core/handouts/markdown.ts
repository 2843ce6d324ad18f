// Text and tables in Markdown.
import { visible } from '../syntax/text';

export const entity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Text that no Markdown reader takes for markup: a code span where that is safe in a table, else entities. */
export function codeSpan(text: string): string {
  const shown = visible(text);
  if (shown === '') return '';
  if (!/[`|\\&]|<[^ =>]|\]\(|^ | $/.test(shown)) return `\`${shown}\``;
  return `<code>${shown.replace(/[!-/:-@[-`{-~]/g, entity)}</code>`;
}

export const tableRow = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
