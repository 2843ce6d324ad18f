import type { Analysis, Language } from '../../machine/language';
import { type Diagnostic, inTextOrder, warning } from '../../syntax/diagnostic';
import { block, commaList, form, type Piece } from '../../syntax/notation';
import { isIllegal, lexicalErrors, scan, type Token, withScan } from '../../syntax/scanner';
import { globalScope } from '../../syntax/scope';
import { quoted } from '../../syntax/text';
import { EMPTY_TREE, type Expression, nameOf, type Sequence, type Statement } from '../../syntax/tree';
import { DEBUGGER_EQUALITY, uncheckedQuery } from '../query';
import { grammar } from './grammar';
import { DATA_ITEM, isNumeral, lexicon } from './lexicon';
import { marks, OPENING } from './marks';
import { DescartesParser } from './parser';
import { printReal, readReal, spellReal } from './reals';
import { rules } from './rules';

function badData(data: string, offset: number): Diagnostic[] {
  for (const { 0: item, index } of data.matchAll(new RegExp(DATA_ITEM, 'g'))) {
    if (isNumeral(item)) continue;
    const span = { start: offset + index, end: offset + index + item.length };
    const hint = 'The first period ends the program, and all that follows is data. A number such as 1. ends it too.';
    return [warning('bad-data', span, `The data item ${quoted(item)} is not a number.`, hint)];
  }
  return [];
}

function analyse(text: string): Analysis {
  const { stored } = scan(text, lexicon);
  const last = stored.tokens.at(-1);
  const dataStart = last?.kind === '.' ? last.end : text.length;
  const data = text.slice(dataStart);
  const illegal = lexicalErrors(stored.tokens.where(isIllegal), lexicon);
  const parser = new DescartesParser(text, stored.tokens);
  const body = parser.program();
  return withScan(stored, {
    tree: body ? globalScope(body, DATA_ITEM.test(data) ? data : undefined) : EMPTY_TREE,
    diagnostics: inTextOrder([...illegal, ...parser.diagnostics, ...badData(data, dataStart)]),
  });
}

const name = ({ text }: Token): Piece => ({ text, category: 'name' });

/** A name that has been looked up keeps its label, as in the output. */
const printed = (value: Expression): Piece =>
  value.kind === 'literal' ? form`${nameOf(value.token)}=${value}` : value;

function statement(node: Statement): Piece {
  switch (node.kind) {
    case 'if': {
      const otherwise = node.otherwise ? form`ELSE${block(node.otherwise as Sequence)}` : [];
      return form`IF ${node.condition} THEN${block(node.body)}${otherwise}FI`;
    }
    case 'loop':
      return form`LOOP ${name(node.label)}:${block(node.body)}REPEAT`;
    case 'break':
      return node.label ? form`BREAK ${name(node.label)}` : form`BREAK`;
    case 'read':
      return form`READ ${commaList(node.targets, (target) => target)}`;
    default:
      return form`PRINT ${commaList(node.kind === 'write' ? node.values : [], printed)}`;
  }
}

export const descartes: Language = {
  id: 'descartes',
  name: 'Descartes-2',
  extension: '.desc',
  lexicon,
  grammars: [grammar],
  rules,
  analyse,
  query: uncheckedQuery(lexicon, (text, tokens) => new DescartesParser(text, tokens)),
  marks,
  opening: OPENING,

  print: printReal,
  spell: spellReal,
  typeOf: () => 'real',
  statement,

  isTrue: (value) => value !== 0,
  variableType: 'real',
  equalitySymbol: DEBUGGER_EQUALITY,
  listsMemory: 'if-silent',
  memorySeparator: '=',
  reading: { word: DATA_ITEM, parse: readReal },
};
