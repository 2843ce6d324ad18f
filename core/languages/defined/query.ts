// What is typed into the debugger: an expression or an assignment, by the language's own grammar. As in every
// language, a comparison may join two expressions, and a value may be written as the debugger shows it.
import type { Language, Query } from '../../machine/language';
import { error, inTextOrder, isError } from '../../syntax/diagnostic';
import { attempt, Fault } from '../../syntax/fault';
import { lexicalErrors, makeToken, scan, type Token } from '../../syntax/scanner';
import { bindNames } from '../../syntax/scope';
import { spanOf } from '../../syntax/source';
import { type Expression, literalOf, nameOf } from '../../syntax/tree';
import type { Operator, Value } from '../../syntax/value';
import { comparisons, DEBUGGER_SPELLINGS } from '../comparisons';
import { shortenedValue } from '../query';
import { lexiconOf } from './lexicon';
import { parse } from './parser';
import { bodyOf, isExpression } from './parts';
import type { Syntax } from './syntax';
import { tagOf } from './tags';
import { plainlySpelt, typeOf } from './values';

const TRUTHS: readonly (readonly [Value, Value])[] = [
  [true, false],
  [1n, 0n],
  [1, 0],
];

const isNumber = (value: Value): boolean => typeof value === 'bigint' || typeof value === 'number';

/** They give whatever the language takes as a condition. */
function comparisonsFor({ description: { isTrue } }: Syntax): Operator[] {
  const [yes, no] =
    TRUTHS.find((pair) => pair.every((value, at) => attempt(() => isTrue(value)) === (at === 0))) ?? TRUTHS[0];
  const own = comparisons(0, (holds) => (left, right) => {
    // Only the order of an integer and a real can be told without making them alike.
    if (isNumber(left) && isNumber(right)) return holds(left < right ? -1 : left > right ? 1 : 0, 0) ? yes : no;
    if (typeOf(left) !== typeOf(right) && holds(0, 1) !== holds(1, 0))
      throw new Fault('type-error', 'Values of different types have no order.', 'Compare two of a kind.');
    return holds(left, right) ? yes : no;
  });
  return own.map((operator) => ({ ...operator, symbol: DEBUGGER_SPELLINGS[operator.symbol] ?? operator.symbol }));
}

const isSound = ({ node, diagnostics }: Query): boolean => node !== undefined && !diagnostics.some(isError);

export function queryFor(syntax: Syntax): Language['query'] {
  const { description, outline, moves, words, lexicon: own } = syntax;
  const compared = comparisonsFor(syntax);
  const signs = [own.assignmentSymbol, ...[':=', '='].filter((sign) => !description.operators.has(sign))];
  const lexicon = lexiconOf(
    description,
    [...new Set([...words, ...signs, ...compared.map(({ symbol }) => symbol)])],
    own.assignmentSymbol,
  );
  const assigning = moves.grammar.productions.filter((each) => tagOf(each) === 'assign').map(({ left }) => left);

  /** By the first rule that takes all of it. Failing that, by the one that gets furthest. */
  function inLanguage(tokens: readonly Token[], starts: typeof outline.expressions): Query {
    const tries = starts.map((start): Query => {
      const { part, diagnostics } = parse(syntax, tokens, start);
      const statements = part?.sort === 'S' ? bodyOf(part).statements : [];
      const assignment = statements.length === 1 && statements[0].kind === 'assign' ? statements[0] : undefined;
      const node = part && isExpression(part) ? part.node : assignment;
      return { node, diagnostics: inTextOrder([...lexicalErrors(tokens, lexicon), ...diagnostics]) };
    });
    const reach = ({ diagnostics }: Query): number => diagnostics[0]?.span.start ?? -1;
    return tries.find(isSound) ?? tries.toSorted((a, b) => reach(b) - reach(a)).at(0) ?? { diagnostics: [] };
  }

  function operand(text: string, tokens: readonly Token[]): Query {
    if (tokens.length === 0) {
      const span = { start: text.length, end: text.length };
      return {
        diagnostics: [
          error('unexpected-end', span, 'An expression is lacking.', 'Write one expression, or one assignment.'),
        ],
      };
    }
    if (tokens.length === 1 && tokens[0].category === 'name' && plainlySpelt(tokens[0].text) === undefined)
      return { node: nameOf(tokens[0]), diagnostics: [] };
    const parsed = inLanguage(tokens, outline.expressions);
    const span = spanOf(tokens[0], tokens[tokens.length - 1]);
    const written = text.slice(span.start, span.end);
    // To a language that has no word for them, true and false are names.
    const value = isSound(parsed) && parsed.node?.kind !== 'name' ? undefined : plainlySpelt(written);
    return value === undefined
      ? parsed
      : { node: literalOf(makeToken('value', 'number', written, span), value), diagnostics: [] };
  }

  function expression(text: string, tokens: readonly Token[]): Query {
    const whole = operand(text, tokens);
    const at = tokens.findIndex(({ kind }) => compared.some(({ symbol }) => symbol === kind));
    const operator = compared.find(({ symbol }) => symbol === tokens[at]?.kind);
    if (isSound(whole) || !operator) return whole;
    const sides = [operand(text, tokens.slice(0, at)), operand(text, tokens.slice(at + 1))];
    if (!sides.every(isSound))
      return words.includes(operator.symbol) ? whole : (sides.find((side) => !isSound(side)) ?? whole);
    const [left, right] = sides.map(({ node }) => node as Expression);
    return {
      node: { kind: 'binary', token: tokens[at], ...spanOf(left, right), operator, left, right },
      diagnostics: [],
    };
  }

  function line(text: string, tokens: readonly Token[]): Query {
    const [name, token] = tokens;
    if (name?.category === 'name' && signs.includes(token?.kind)) {
      const { node: value, diagnostics } = expression(text, tokens.slice(2));
      return {
        node: value && { kind: 'assign', token, ...spanOf(name, value), target: nameOf(name), value, yields: false },
        diagnostics,
      };
    }
    const plain = expression(text, tokens);
    const statement = isSound(plain) ? plain : inLanguage(tokens, assigning);
    return isSound(statement) ? statement : plain;
  }

  return (text, routine) => {
    const all = scan(text, lexicon).tokens;
    // A line may be closed as it would be in a program.
    const tokens = all.slice(0, all.findLastIndex(({ kind }) => kind !== ';' && kind !== outline.separator?.word) + 1);
    const shortened = shortenedValue(text, tokens);
    const query = shortened ? { diagnostics: [shortened] } : line(text, tokens);
    if (query.node && routine) bindNames(query.node, routine);
    return query;
  };
}
