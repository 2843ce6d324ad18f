import { DIGITS, type Lexicon, matching } from '../../syntax/scanner';
import { logicInWords } from '../foreign-logic';

export const lexicon: Lexicon = {
  name: 'Descartes-2',
  alphabet:
    'Descartes-2 has no strings and no comments: only letters, digits and := : ; , ( ) + - * / < = > and the period.',
  foreign: logicInWords('AND', 'OR'),
  blanks: ' \t\u00a0\r\n',
  keywords: ['IF', 'THEN', 'ELSE', 'FI', 'LOOP', 'REPEAT', 'BREAK', 'READ', 'PRINT', 'AND', 'OR'],
  symbols: [':=', ':', ';', ',', '(', ')', '+', '-', '*', '/', '<', '<=', '=', '>=', '>', '<>', '.'],
  assignmentSymbol: ':=',
  rules: [{ kind: 'number', category: 'number', first: DIGITS, match: matching(/[0-9]+(?:\.[0-9]+)?/) }],
  last: '.',
};

export const DATA_ITEM = /[^ \t\u00a0\r\n]+/;

export const isNumeral = (item: string): boolean => /^[+-]?[0-9]+(?:\.[0-9]+)?$/.test(item);
