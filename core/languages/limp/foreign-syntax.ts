// Habits from other languages: `=`, comparisons and comments. Each is reported once, and then read as what was meant.
import { type Diagnostic, editFix, error, type Fix, removeFix, replaceFix } from '../../syntax/diagnostic';
import { LIMITS } from '../../syntax/limits';
import { ILLEGAL, illegalReporter, makeToken, matching, NAME, type Token } from '../../syntax/scanner';
import { type Span, spanOf } from '../../syntax/source';
import { quoted } from '../../syntax/text';
import type { Tokens } from '../../syntax/token';
import { TokenStore } from '../../syntax/token-store';
import { lexicon } from './lexicon';

interface Mended {
  readonly tokens: TokenStore;
  /** Errors that the scanner would find, which are reported first, and those that the parser would. */
  readonly lexical: Diagnostic[];
  readonly syntactic: Diagnostic[];
}

const COMMENT = /(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/;
/** A comparison, or a colon that is not quite `:=`. */
const SIGN = /[<>=!]=|<>|[<>=]|:[ \t]*=?/;

const comment = matching(COMMENT);
const foreign = matching(new RegExp(`${COMMENT.source}|${SIGN.source}`));

const BEFORE_STATEMENT = [';', 'then', 'else', 'do', 'endif', 'endwhile'];
const LONGEST_SIDE = 50;

/** A comparison as arithmetic that is above 0 exactly when it holds. */
function arithmeticFor(symbol: string, a: string, b: string): string {
  const differ = `(${a} - ${b}) + (${b} - ${a})`;
  if (symbol === '>') return b === '0' ? a : `${a} - ${b}`;
  if (symbol === '<') return `${b} - ${a}`;
  if (symbol === '>=') return `(${a} + 1) - ${b}`;
  if (symbol === '<=') return `(${b} + 1) - ${a}`;
  if (symbol === '!=' || symbol === '<>') return b === '0' ? a : differ;
  return b === '0' ? `1 - ${a}` : `1 - (${differ})`;
}

/** The tokens of the expression on one side of a comparison, nearest first. */
function side(tokens: Tokens, from: number, direction: 1 | -1): Token[] {
  const [opens, closes] = direction === 1 ? '()' : ')(';
  const found: Token[] = [];
  for (let at = from, depth = 0; at >= 0 && at < tokens.length; at += direction) {
    const token = tokens.at(at) as Token;
    const { kind, category } = token;
    if (category === 'keyword' || category === 'illegal' || kind === ';' || kind === ':=') break;
    if (kind === opens) depth++;
    if (kind === closes && --depth < 0) break;
    if (found.push(token) > LONGEST_SIDE) return [];
  }
  return found;
}

function comparisonFix(text: string, tokens: Tokens, first: number, next: number, symbol: string): Fix | undefined {
  const left = side(tokens, first - 1, -1).reverse();
  const right = side(tokens, next, 1);
  if (left.length === 0 || right.length === 0) return undefined;
  const spelt = (part: Token[]): string => {
    const written = text.slice(part[0].start, part[part.length - 1].end);
    return part.length > 1 ? `(${written})` : written;
  };
  const arithmetic = arithmeticFor(symbol, spelt(left), spelt(right));
  const span = spanOf(left[0], right[right.length - 1]);
  const gapAt = (offset: number): string => (/\w/.test(text.charAt(offset)) ? ' ' : '');
  return editFix(`Change to ${quoted(arithmetic)}`, span, gapAt(span.start - 1) + arithmetic + gapAt(span.end));
}

export function mendForeignSyntax(text: string, scanned: TokenStore): Mended {
  if (!/\/[/*]/.test(text) && !scanned.models.some(({ kind }) => kind === ILLEGAL))
    return { tokens: scanned, lexical: [], syntactic: [] };
  const mended: Mended = { tokens: new TokenStore(scanned.length), lexical: [], syntactic: [] };
  const { tokens, lexical, syntactic } = mended;
  const illegal = illegalReporter(lexicon);

  const scannedAt = (at: number): Token => scanned.at(at) as Token;

  const startsStatement = (): boolean => {
    const [name, before] = [tokens.at(-1), tokens.at(-2)];
    if (name?.kind !== NAME) return false;
    if (!before || BEFORE_STATEMENT.includes(before.kind)) return true;
    return before.category !== 'keyword' && /[\r\n]/.test(text.slice(before.end, name.start));
  };

  const copy = tokens.copierFrom(scanned);
  const keep = (at: number): void => {
    if (scannedAt(at).kind === ILLEGAL) lexical.push(illegal(scannedAt(at)));
    copy(at);
  };

  // These two are given the scanned tokens from `at` up to `next`, and the text that those cover.
  function dropComment(at: number, next: number, span: Span): void {
    while (at < next && scannedAt(at).kind !== ILLEGAL) at++;
    const list = at < next ? lexical : syntactic;
    list.push(error('comment', span, 'Limp has no comments.', 'Remove it.', removeFix(span, 'the comment')));
  }

  function mendSign(at: number, next: number, { start, end }: Span): void {
    const symbol = text.slice(start, end).trim();
    const span = { start, end: start + symbol.length };
    if ((symbol === '=' || symbol.startsWith(':')) && startsStatement()) {
      const message = `An assignment is written ':=', not ${quoted(symbol)}.`;
      const hint = 'Write := with no space inside it.';
      lexical.push(error('equals-for-assign', span, message, hint, replaceFix(span, ':=')));
      tokens.push(makeToken(':=', 'symbol', ':=', span));
    } else if (symbol.startsWith(':')) keep(at);
    else {
      const hint = 'A condition holds when it is above 0, and a - b is above 0 exactly when a is greater than b.';
      const fix = comparisonFix(text, scanned, at, next, symbol);
      lexical.push(error('comparison', span, `Limp has no comparisons, so no ${quoted(symbol)}.`, hint, fix));
      tokens.push(makeToken('+', 'illegal', symbol, span));
    }
  }

  for (let at = 0; at < scanned.length && syntactic.length < LIMITS.countedErrors;) {
    const { kind, start } = scannedAt(at);
    const suspect = kind === ILLEGAL || kind === '/';
    const end = suspect ? foreign(text, start, undefined) : start;
    if (end === start) {
      keep(at++);
      continue;
    }
    let next = at;
    while (next < scanned.length && scannedAt(next).start < end) next++;
    if (comment(text, start, undefined) > start) dropComment(at, next, { start, end });
    else mendSign(at, next, { start, end });
    at = next;
  }
  return mended;
}
