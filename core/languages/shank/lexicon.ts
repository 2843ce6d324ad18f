import { type Diagnostic, editFix, error, removeFix } from '../../syntax/diagnostic';
import { unclosedString } from '../../syntax/illegal-characters';
import { DIGITS, type Lexicon, type Matcher, matching, type Token } from '../../syntax/scanner';
import { logicInWords } from '../foreign-logic';

export const DECLARERS = ['variables', 'constants'];

export const SCALAR_TYPES = ['integer', 'real', 'boolean', 'character', 'string'];

export const UNCLOSED_COMMENT = 'unclosed comment';

/** A comment that nests in its own kind. It matches only if it is closed. */
const nesting =
  (open: string, close: string): Matcher =>
  (text, start) => {
    if (!text.startsWith(open, start)) return start;
    for (let at = start, depth = 0; at < text.length;) {
      const opens = text.startsWith(open, at);
      const closes = !opens && text.startsWith(close, at);
      at += opens || closes ? open.length : 1;
      depth += opens ? 1 : closes ? -1 : 0;
      if (depth === 0) return at;
    }
    return start;
  };

function unclosedComment({ text, start }: Token): Diagnostic {
  const [opening, closing] = text.startsWith('{') ? ['{', '}'] : ['(*', '*)'];
  const hint = `Comments nest, so every ${opening} inside it needs its own ${closing} too.`;
  return error('unclosed-comment', { start, end: start + opening.length }, 'This comment is not closed.', hint);
}

const strayBrace = (token: Token): Diagnostic =>
  error('illegal-character', token, "This '}' closes no comment.", 'Remove it.', removeFix(token, "the '}'"));

function badCharacter(token: Token): Diagnostic {
  const inner = /^.([^"“”]*)['‘’]$/.exec(token.text)?.[1];
  const fix = inner === undefined ? undefined : editFix('Use double quotes', token, `"${inner}"`);
  const message = 'Single quotes hold exactly one character.';
  return error('bad-character', token, message, 'A string is written in double quotes.', fix);
}

export const lexicon: Lexicon = {
  name: 'Shank',
  alphabet: 'A name has only letters and digits, and a comment is written { like this }.',
  foreign: logicInWords('and', 'or', 'not'),
  blanks: ' \t\u00a0\r\n',
  keywords: [
    ...'define constants variables var if then elsif else for from to while repeat until'.split(' '),
    ...'mod not and or true false array of'.split(' '),
    ...SCALAR_TYPES,
  ],
  constants: ['true', 'false'],
  symbols: [':=', '=', '<>', '<', '<=', '>', '>=', '+', '-', '*', '/', '%', '(', ')', '[', ']', ',', ';', ':'],
  assignmentSymbol: ':=',
  rules: [
    { kind: 'number', category: 'number', first: `.${DIGITS}`, match: matching(/[0-9]+(?:\.[0-9]*)?|\.[0-9]+/) },
    { kind: 'comment', category: 'comment', first: '{(', match: nesting('{', '}') },
    { kind: 'comment', category: 'comment', first: '{(', match: nesting('(*', '*)') },
    {
      kind: UNCLOSED_COMMENT,
      category: 'illegal',
      first: '{(',
      match: matching(/(?:\{|\(\*)[^]*/),
      problem: unclosedComment,
    },
    { kind: 'stray brace', category: 'illegal', first: '}', match: matching(/\}/), problem: strayBrace },
    { kind: 'string constant', category: 'string', first: '"“”', match: matching(/["“”][^"“”\r\n]*["“”]/) },
    {
      kind: 'unclosed string',
      category: 'illegal',
      first: '"“”',
      match: matching(/["“”][^\r\n]*/),
      problem: unclosedString,
    },
    { kind: 'character constant', category: 'string', first: "'‘’", match: matching(/['‘’][^\r\n]['‘’]/u) },
    {
      kind: 'bad character',
      category: 'illegal',
      first: "'‘’",
      match: matching(/['‘’][^'‘’\r\n]*['‘’]?/),
      problem: badCharacter,
    },
  ],
};
