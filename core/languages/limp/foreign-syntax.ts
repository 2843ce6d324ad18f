// Habits from other languages: `=`, comparisons and comments. Each is reported once, and then read as what was meant.
import { type Diagnostic, editFix, error, type Fix, removeFix, replaceFix } from '../../syntax/diagnostic';
import { ILLEGAL, illegalReporter, makeToken, matching, NAME, type Token } from '../../syntax/scanner';
import { firstIndexWhere, type Span, spanOf } from '../../syntax/source';
import { quoted } from '../../syntax/text';
import { lexicon } from './lexicon';

export interface Mended {
  readonly tokens: Token[];
  /** Errors that the scanner would find, which are reported first, and those that the parser would. */
  readonly lexical: Diagnostic[];
  readonly syntactic: Diagnostic[];
}

const comment = matching(/(?:#|\/\/)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/);
const comparison = matching(/[<>=!]=|<>|[<>=]/);
const lonelyColon = matching(/:[ \t]*=?/);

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
function side(tokens: readonly Token[], from: number, direction: 1 | -1): Token[] {
  const [opens, closes] = direction === 1 ? '()' : ')(';
  const found: Token[] = [];
  for (let at = from, depth = 0; at >= 0 && at < tokens.length; at += direction) {
    const { kind, category } = tokens[at];
    if (category === 'keyword' || category === 'illegal' || kind === ';' || kind === ':=') break;
    if (kind === opens) depth++;
    if (kind === closes && --depth < 0) break;
    if (found.push(tokens[at]) > LONGEST_SIDE) return [];
  }
  return found;
}

function comparisonFix(
  text: string,
  tokens: readonly Token[],
  first: number,
  next: number,
  symbol: string,
): Fix | undefined {
  const left = side(tokens, first - 1, -1).reverse();
  const right = side(tokens, next, 1);
  if (left.length === 0 || right.length === 0) return undefined;
  const spelt = (part: Token[]): string => {
    const written = text.slice(part[0].start, part[part.length - 1].end);
    return part.length > 1 ? `(${written})` : written;
  };
  const arithmetic = arithmeticFor(symbol, spelt(left), spelt(right));
  const span = spanOf(left[0], right[right.length - 1]);
  const padded = `${/\w/.test(text[span.start - 1] ?? '') ? ' ' : ''}${arithmetic}${/\w/.test(text[span.end] ?? '') ? ' ' : ''}`;
  return editFix(`Change to ${quoted(arithmetic)}`, span, padded);
}

export function mendHabits(text: string, scanned: readonly Token[]): Mended {
  const mended: Mended = { tokens: [], lexical: [], syntactic: [] };
  const { tokens, lexical } = mended;
  const illegal = illegalReporter(lexicon);
  const after = (span: Span): number => firstIndexWhere(scanned, ({ start }) => start >= span.end);

  const startsStatement = (): boolean => {
    const [name, before] = [tokens.at(-1), tokens.at(-2)];
    if (name?.kind !== NAME) return false;
    if (!before || BEFORE_STATEMENT.includes(before.kind)) return true;
    return before.category !== 'keyword' && /[\r\n]/.test(text.slice(before.end, name.start));
  };

  for (let at = 0; at < scanned.length;) {
    const token = scanned[at];
    if (token.kind !== ILLEGAL && token.kind !== '/') {
      tokens.push(scanned[at++]);
      continue;
    }
    const { start } = token;
    const reach = (match: typeof comment): Span | undefined => {
      const end = match(text, start, undefined);
      return end > start ? { start, end } : undefined;
    };
    const remark = reach(comment);
    const operator = remark ? undefined : (reach(comparison) ?? reach(lonelyColon));
    const next = remark || operator ? after((remark ?? operator) as Span) : at + 1;

    if (remark) {
      const list = scanned.slice(at, next).some(({ kind }) => kind === ILLEGAL) ? lexical : mended.syntactic;
      list.push(error('comment', remark, 'Limp has no comments.', 'Remove it.', removeFix(remark, 'the comment')));
    } else if (operator) {
      const symbol = text.slice(start, operator.end).trim();
      const span = { start, end: start + symbol.length };
      if ((symbol === '=' || symbol.startsWith(':')) && startsStatement()) {
        const message = `An assignment is written ':=', not ${quoted(symbol)}.`;
        lexical.push(
          error('equals-for-assign', span, message, 'Write := with no space inside it.', replaceFix(span, ':=')),
        );
        tokens.push(makeToken(':=', 'symbol', ':=', span));
      } else if (symbol.startsWith(':')) {
        lexical.push(illegal(token));
        tokens.push(token);
      } else {
        const hint = 'A condition holds when it is above 0, and a - b is above 0 exactly when a is greater than b.';
        const fix = comparisonFix(text, scanned, at, next, symbol);
        lexical.push(error('comparison', span, `Limp has no comparisons, so no ${quoted(symbol)}.`, hint, fix));
        tokens.push(makeToken('+', 'illegal', symbol, span));
      }
    } else {
      if (token.kind === ILLEGAL) lexical.push(illegal(token));
      tokens.push(token);
    }
    at = next;
  }
  return mended;
}
