// What the tags that make statements make.
import { EMPTY } from '../../grammar';
import { Fault } from '../../syntax/fault';
import { trimmed, withToken } from '../../syntax/parsed-nodes';
import { makeToken, type Token } from '../../syntax/scanner';
import { type Span, spanOf } from '../../syntax/source';
import { grouped } from '../../syntax/text';
import { modelOf } from '../../syntax/token';
import type { Counted, Declare, Discard, If, Name, Statement, Write } from '../../syntax/tree';
import type { Value } from '../../syntax/value';
import { assignmentOf } from './expressions';
import {
  bodyOf,
  type ExpressionPart,
  isExpression,
  isPart,
  isStatement,
  isTheWord,
  isWord,
  type Matched,
  NO_WORDS,
  type Spelling,
  spellingOf,
  type Spelt,
  type StatementPart,
} from './parts';
import type { Syntax } from './syntax';
import type { StatementTag } from './tags';
import { typeOf, withArticle } from './values';
import { isParenthesis } from './ways';

/** A declaration that knows the type that it gives. */
export type TypedDeclare = Spelt<Declare> & { readonly typeName?: string };

const LARGEST_COUNT = Number.MAX_SAFE_INTEGER;

function counts(what: string, isLowEnough: (bound: bigint) => boolean): Pick<Counted, 'countOf' | 'valueOfCount'> {
  const countOf = (bound: Value): number => {
    if (typeof bound !== 'bigint')
      throw new Fault('count-not-integer', `${what} is ${withArticle(typeOf(bound))}.`, 'It must be an integer.');
    if (bound > LARGEST_COUNT || !isLowEnough(bound))
      throw new Fault(
        'integer-too-large',
        `${what} is beyond the limit of ${grouped(LARGEST_COUNT)}.`,
        'Count with a variable, in a loop that tests.',
      );
    return Number(bound);
  };
  return { countOf, valueOfCount: BigInt };
}

const REPEAT = counts('The count of this loop', () => true);
const FOR = counts('A bound of this loop', (bound) => bound >= -LARGEST_COUNT);

const JOINED = (printed: readonly string[]): string => printed.join('');
const AS_A_LINE = (printed: readonly string[]): string => `${printed.join('')}\n`;

const nameIn = ({ node }: ExpressionPart): Name => node as Name;

/** `int a, b = 1` is shown and run as `int a; int b = 1`, so that each statement has one value at most. */
function declarationsOf(row: readonly Matched[], syntax: Syntax): TypedDeclare[] {
  const type = row.filter(isWord).find(({ kind }) => syntax.description.types.has(kind));
  const names = row.flatMap((each, at) => (isPart(each) && each.sort === 'N' ? at : []));
  const last = row.findLastIndex(isPart);
  const values = row.filter(isExpression).filter(({ sort }) => sort === 'E');
  const declaration = (own: readonly Matched[], span: Span): TypedDeclare => {
    const parts = own.filter(isExpression);
    const targets = parts.filter(({ sort }) => sort === 'N').map(nameIn);
    const value = parts.find(({ sort }) => sort === 'E')?.node;
    return {
      kind: 'declare',
      token: targets[0].token,
      ...span,
      targets,
      value,
      typeName: type?.kind,
      spelling: spellingOf(own, syntax),
    };
  };
  if (values.length === 0 || (type && type.start > row[names[0]].start))
    return [declaration(row, spanOf(row[0], row[row.length - 1]))];
  return names.map((first, at) => {
    const stretch = row.slice(first, names[at + 1] ?? last + 1);
    const own = stretch.slice(0, stretch.findLastIndex(isPart) + 1);
    const span = spanOf(at === 0 ? row[0] : own[0], own[own.length - 1]);
    return declaration([...row.slice(0, names[0]), ...own, ...row.slice(last + 1)], span);
  });
}

const kept = (words: readonly Token[]): readonly Token[] => (words.length > 0 ? trimmed(words) : NO_WORDS);

function listOf(row: readonly Matched[], span: Span, { outline }: Syntax): StatementPart {
  const inner = trimmed(row.filter(isStatement));
  const isSeparator = ({ kind }: Token): boolean => kind === outline.separator?.word;
  const [first, last] =
    inner.length > 0 ? [row.findIndex(isPart), row.findLastIndex(isPart)] : [row.length, row.length];
  const opening = row.slice(0, first).filter((each): each is Token => isWord(each) && !isSeparator(each));
  const after = row.slice(last + 1).filter(isWord);
  if (inner.length === 1 && opening.length + after.length === 0) return { ...inner[0], inner };
  // A recursive rule leaves the last separator with the list inside it.
  const ending = [...(inner.at(-1)?.closing.slice(-1) ?? []), ...after].filter(isSeparator).slice(0, 1);
  const closing = [...ending, ...after.filter((word) => !isSeparator(word))];
  return { sort: 'S', inner, opening: kept(opening), closing: kept(closing), start: span.start, end: span.end };
}

/** The row is a part with words around it. If that is a single statement, it is shown with them from now on. */
export function withOuterWords(
  part: StatementPart,
  row: readonly Matched[],
  { outline, spellings }: Syntax,
): readonly Matched[] {
  const [statement] = part.inner;
  if (part.inner.length !== 1 || !('kind' in statement)) return row;
  const separates = (each: Matched): boolean => isTheWord(each, outline.separator?.word ?? '');
  const { spelling: own = [] } = statement as Spelt<Statement>;
  const spelling = row.flatMap((each): Spelling => (isPart(each) ? own : separates(each) ? [] : [each.text]));
  (statement as Spelt<Statement>).spelling = spellings.shared(spelling);
  return row.filter((each) => each === part || separates(each));
}

function single(
  tag: Exclude<StatementTag, 'sequence' | 'declare'>,
  row: readonly Matched[],
  span: Span,
  syntax: Syntax,
): Spelt<Statement> {
  const words = row.filter(isWord).filter(({ kind }) => !isParenthesis(kind));
  const parts = row.filter(isExpression);
  const values = parts.map(({ node }) => node);
  const [body, otherwise] = row.filter(isStatement).map(bodyOf);
  const token = words.at(0) ?? values.at(0)?.token ?? makeToken(tag, 'keyword', tag === 'skip' ? EMPTY : tag, span);
  const { start, end } = span;
  const [model, at, spelling] = [modelOf(token), token.start, spellingOf(row, syntax)];
  const common = { token, start, end, spelling };
  switch (tag) {
    case 'skip':
      return { kind: 'skip', ...common, labels: values.map((name) => name.token) };
    case 'assign':
      return assignmentOf(row, nameIn(parts[0]), false, syntax);
    case 'discard':
      return withToken<Spelt<Discard>>({ kind: 'discard', model, at, start, end, spelling, value: values[0] });
    case 'if':
      return withToken<Spelt<If>>({
        kind: 'if',
        model,
        at,
        start,
        end,
        spelling,
        condition: values[0],
        body,
        otherwise,
      });
    case 'while':
      return { kind: 'while', form: 'while', ...common, condition: values[0], body };
    case 'while-textbook':
      return { kind: 'textbook-while', ...common, condition: values[0], body, words: syntax.borrowed.labels };
    case 'repeat':
      return { kind: 'repeat', ...common, ...REPEAT, count: values[0], body };
    case 'for': {
      const direction = words.some(({ kind }) => kind === syntax.description.downward) ? 'down' : undefined;
      return {
        kind: 'for',
        ...common,
        ...FOR,
        counter: nameIn(parts[0]),
        from: values[1],
        to: values[2],
        direction,
        body,
      };
    }
    case 'read':
      return { kind: 'read', ...common, targets: parts.map(nameIn) };
    case 'write':
    case 'writeln': {
      const format = tag === 'write' ? JOINED : AS_A_LINE;
      return withToken<Spelt<Write>>({ kind: 'write', model, at, start, end, spelling, values, format });
    }
  }
}

export function statementOf(tag: StatementTag, row: readonly Matched[], span: Span, syntax: Syntax): StatementPart {
  if (tag === 'sequence') return listOf(row, span, syntax);
  const inner = tag === 'declare' ? declarationsOf(row, syntax) : [single(tag, row, span, syntax)];
  return { sort: 'S', inner, opening: NO_WORDS, closing: NO_WORDS, start: span.start, end: span.end };
}
