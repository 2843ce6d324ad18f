import { DIGITS, type Lexicon, matching } from '../../syntax/scanner';
import { LOGIC_BY_ARITHMETIC } from '../foreign-logic';

export const lexicon: Lexicon = {
  name: 'Limp',
  alphabet: 'Limp is written with letters, digits and + - * / ( ) := ; alone.',
  foreign: LOGIC_BY_ARITHMETIC,
  blanks: ' \t\f\v\u00a0\r\n',
  keywords: ['if', 'then', 'else', 'endif', 'while', 'do', 'endwhile', 'skip'],
  symbols: ['+', '-', '*', '/', '(', ')', ':=', ';'],
  assignmentSymbol: ':=',
  rules: [{ kind: 'number', category: 'number', first: DIGITS, match: matching(/[0-9]+/) }],
};

/** Lexp is Limp's expressions alone. */
export const lexpLexicon: Lexicon = { ...lexicon, keywords: [], symbols: ['+', '-', '*', '/', '(', ')'] };

export const LONGEST_TOKEN = 100;
