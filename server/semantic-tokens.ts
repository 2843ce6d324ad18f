import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from 'vscode-languageserver';
import { type Coloured, coloursOf } from '../core/editor';
import type { OpenDocument } from './documents';

const TYPES: Partial<Record<Coloured['category'], string>> = {
  keyword: 'keyword',
  name: 'variable',
  number: 'number',
  string: 'string',
  symbol: 'operator',
  comment: 'comment',
};

export const LEGEND: SemanticTokensLegend = { tokenTypes: Object.values(TYPES), tokenModifiers: [] };

export function semanticTokens(opened: OpenDocument): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { line, column, length, category } of coloursOf(opened)) {
    const type = TYPES[category];
    if (type) builder.push(line - 1, column - 1, length, LEGEND.tokenTypes.indexOf(type), 0);
  }
  return { data: builder.build().data };
}
