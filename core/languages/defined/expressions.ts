// What the tags that make expressions make.
import type { Nonterminal } from '../../grammar';
import { type Diagnostic, error } from '../../syntax/diagnostic';
import { ParsedBinary, ParsedShortCircuit, withToken } from '../../syntax/parsed-nodes';
import type { Token } from '../../syntax/scanner';
import { type Span, spanOf } from '../../syntax/source';
import { quoted } from '../../syntax/text';
import { modelOf } from '../../syntax/token';
import { type Assign, copyOf, type Expression, type Name, nameOf, type Unary } from '../../syntax/tree';
import type { Connective, Operator, Value } from '../../syntax/value';
import type { OperatorEntry } from './description';
import { type ExpressionPart, isExpression, isTheWord, isWord, type Matched, spellingOf, type Spelt } from './parts';
import type { Syntax } from './syntax';
import type { ExpressionTag } from './tags';
import { isParenthesis } from './ways';

const partOf = (node: Expression): ExpressionPart => ({ sort: 'E', node, start: node.start, end: node.end });

/** `row` reaches from the one parenthesis to the other. */
export function inParentheses({ sort, node }: ExpressionPart, row: readonly Span[]): ExpressionPart {
  node.parentheses = (node.parentheses ?? 0) + 1;
  return { sort, node, ...spanOf(row[0], row[row.length - 1]) };
}

/** The same row, with the parentheses that stand right around a part taken into it. */
function withGroups(row: readonly Matched[]): Matched[] {
  const grouped: Matched[] = [];
  for (const each of row) {
    grouped.push(each);
    const inner = grouped.at(-2);
    if (isTheWord(each, ')') && isTheWord(grouped.at(-3), '(') && inner && isExpression(inner))
      grouped.push(inParentheses(inner, grouped.splice(-3)));
  }
  return grouped;
}

/** Each is made once, however often a program uses it. */
const operators = new WeakMap<OperatorEntry, Operator[]>();

function operatorFor(
  symbol: string,
  entries: ReadonlyMap<string, OperatorEntry>,
  precedence: number,
  groupsRight = false,
): Operator {
  const entry = entries.get(symbol) as OperatorEntry;
  const made = operators.get(entry) ?? [];
  const known = made.find((each) => each.precedence === precedence && each.groupsRight === groupsRight);
  if (known) return known;
  const operator = { symbol, rule: entry.rule, precedence, groupsRight, apply: entry.apply };
  operators.set(entry, [...made, operator]);
  return operator;
}

const connectives = new WeakMap<Operator, Connective>();

function connectiveFor(operator: Operator, shortValue: Value, { description }: Syntax): Connective {
  const { symbol, precedence, groupsRight, rule } = operator;
  const connective = connectives.get(operator) ?? {
    symbol,
    precedence,
    groupsRight,
    decidedBy: description.isTrue(shortValue),
    shortValue,
    shortRule: `${rule}-short-circuit`,
    continueRule: `${rule}-continue`,
  };
  connectives.set(operator, connective);
  return connective;
}

function joined(
  left: ExpressionPart,
  token: Token,
  right: ExpressionPart,
  operator: Operator,
  syntax: Syntax,
): ExpressionPart {
  const span = spanOf(left, right);
  const shortValue = syntax.description.operators.get(token.kind)?.stopsAt;
  if (shortValue === undefined) return partOf(new ParsedBinary(token, span, operator, left.node, right.node));
  const connective = connectiveFor(operator, shortValue, syntax);
  return partOf(new ParsedShortCircuit(token, span, connective, left.node, right.node, operator));
}

/** Only a name or a value binds tighter. */
const TIGHTEST = Number.MAX_SAFE_INTEGER;

/** `x += e` is `x := x + e`, with e evaluated first. */
function compounded(target: Name, token: Token, value: Expression, span: Span, { description }: Syntax): Expression {
  const symbol = description.compound.get(token.kind) ?? '';
  const operator = operatorFor(symbol, description.operators, TIGHTEST);
  const left = copyOf(nameOf(target.token), { implied: true });
  return { kind: 'binary', token, ...spanOf(span), implied: true, rightFirst: true, operator, left, right: value };
}

/** The row holds a name, an expression, and any words. */
export function assignmentOf(row: readonly Matched[], target: Name, yields: boolean, syntax: Syntax): Spelt<Assign> {
  const [name, given] = row.filter(isExpression);
  const span = spanOf(row[0], row[row.length - 1]);
  const words = row.filter(isWord).filter(({ kind }) => !isParenthesis(kind));
  const compound = words.find(({ kind }) => syntax.description.compound.has(kind));
  const token =
    compound ?? words.find(({ start }) => name.end <= start && start < given.start) ?? words.at(0) ?? target.token;
  const value = compound ? compounded(target, compound, given.node, span, syntax) : given.node;
  const { start, end } = span;
  const [model, spelling] = [modelOf(token), spellingOf(row, syntax)];
  return withToken<Spelt<Assign>>({
    kind: 'assign',
    model,
    at: token.start,
    start,
    end,
    target,
    value,
    yields,
    spelling,
  });
}

function assigning(row: readonly Matched[], syntax: Syntax, diagnostics: Diagnostic[]): ExpressionPart {
  const [target, value] = row.filter(isExpression);
  if (target.node.kind === 'name') return partOf(assignmentOf(row, target.node, true, syntax));
  const sign = row.filter(isWord).find(({ start }) => start >= target.end);
  const message = `Only a name can stand before ${sign ? quoted(sign.text) : 'the value of an assignment'}.`;
  diagnostics.push(
    error('bad-target', target, message, 'Put the variable on the left, and its new value on the right.'),
  );
  return value;
}

function applied(
  tag: Exclude<ExpressionTag, 'assign-value'>,
  row: readonly Matched[],
  rule: Nonterminal,
  syntax: Syntax,
): ExpressionPart {
  const { description, outline } = syntax;
  const parts = row.filter(isExpression);
  const words = row.filter(isWord).filter(({ kind }) => !isParenthesis(kind));
  const entries = tag === 'prefix' ? description.prefix : description.operators;
  const operator = ({ kind }: Token): Operator =>
    operatorFor(kind, entries, outline.precedenceOf(rule), tag === 'right');
  if (tag === 'left')
    return words.reduce((left, token, at) => joined(left, token, parts[at + 1], operator(token), syntax), parts[0]);
  return words.reduceRight(
    (right, token, at) =>
      tag === 'right'
        ? joined(parts[at], token, right, operator(token), syntax)
        : partOf(
            withToken<Unary>({
              kind: 'unary',
              model: modelOf(token),
              start: token.start,
              end: right.end,
              operator: operator(token),
              operand: right.node,
            }),
          ),
    parts[parts.length - 1],
  );
}

export function expressionOf(
  tag: ExpressionTag,
  matched: readonly Matched[],
  rule: Nonterminal,
  syntax: Syntax,
  diagnostics: Diagnostic[],
): ExpressionPart {
  const [first] = matched;
  if (matched.length === 1 && isExpression(first)) return first.sort === 'E' ? first : { ...first, sort: 'E' };
  const row = withGroups(matched);
  if (isTheWord(row[0], '(') && isTheWord(row.at(-1), ')'))
    return inParentheses(expressionOf(tag, row.slice(1, -1), rule, syntax, diagnostics), row);
  if (tag !== 'assign-value') return { ...applied(tag, row, rule, syntax), sort: 'E' };
  const parts = row.filter(isExpression);
  return parts.length === 1 ? { ...parts[0], sort: 'E' } : assigning(row, syntax, diagnostics);
}
