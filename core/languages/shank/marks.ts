import { misspelt } from '../../syntax/text';

const DEFINE = /^[ \t\ufeff]{0,40}define[ \t\u00a0]+[A-Za-z]/m;

/** A line in the shape of a function's header, whatever its first word is. */
const HEADER =
  /^\ufeff?(\S{4,9})[ \t\u00a0]{1,9}(?:start[ \t]{0,9}$|\w{1,100}[ \t]{0,9}\((?:\)|[\w ,]{1,200}: ?[a-z]+(?: ?[;,)]| of | from )))/gm;

const DECLARATION =
  /^[ \t]{0,40}variables[ \t][\w ,\t]{1,200}:[ \t]{0,9}(?:integer|real|boolean|character|string|array)\b/m;

/** A slip in `define` comes early, and looking for one costs more than a match. */
const LOOKED_AT = 20_000;

const hasMisspeltHeader = (text: string): boolean =>
  [...text.slice(0, LOOKED_AT).matchAll(HEADER)].some(([, word]) => misspelt(word.normalize('NFKC'), ['define']));

export function marks(text: string): number {
  if (DEFINE.test(text)) return 20;
  return hasMisspeltHeader(text) || DECLARATION.test(text) ? 10 : 0;
}

/** A header with what only Shank has in it or after it. A brace at its end would begin another language's block. */
const PLAIN_HEADER =
  /^(?!.*\{[ \t]*$)define[ \t]+\w+[ \t]*(?:\((?:\)|.*:)|\s+(?:variables|constants|begin[ \t]*$|[Ww]rite|\w+\s*:=))/;

/** However `define` is spelt. */
const SURE_HEADER = /^\S{3,9}[ \t]+(?:[Ss]tart[ \t]*(?:\(\)|$)|\w+[ \t]*\(.*\)\s+variables\b)/;

export const OPENING = new RegExp(`${PLAIN_HEADER.source}|${SURE_HEADER.source}`, 'm');
