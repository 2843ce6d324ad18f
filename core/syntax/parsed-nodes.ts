// The nodes of which a large tree has millions. A token's object would take as much room as its node, so these hold
// only its model and its place, and make it when it is asked for.
import type { Span } from './source';
import { modelOf, movedTo, type Token } from './token';
import type { Assign, Binary, Expression, Literal, Name, Sequence, ShortCircuit, Statement, Target } from './tree';
import { sequenceOf } from './tree';
import type { Operator, Type, Value } from './value';

interface PackedToken {
  readonly model: Token;
  /** Where the token starts, if the node may start elsewhere. */
  readonly at?: number;
}

/** It is each node's own property, so that a copy such as `{ ...node }` has the token too. All share its one function. */
const TOKEN = {
  enumerable: true,
  get(this: PackedToken & Span): Token {
    return movedTo(this.at ?? this.start, this.model);
  },
};

/** Give it an object literal with no spread in it, which would leave room for more fields. */
export const withToken = <N extends Expression | Statement>(node: Omit<N, 'token'> & PackedToken): N =>
  Object.defineProperty(node, 'token', TOKEN) as unknown as N;

/** `typed` leaves room for the type that a check will fill in. */
export function parsedName(token: Token, typed = false): Name {
  const { start, end } = token;
  const model = modelOf(token);
  return withToken<Name>(
    typed
      ? { kind: 'name', model, start, end, variable: undefined, type: undefined }
      : { kind: 'name', model, start, end, variable: undefined },
  );
}

/** `span` is that of a literal of several tokens, such as one with a sign. */
export function parsedLiteral(token: Token, value: Value, type?: Type, { start, end }: Span = token): Literal {
  const model = modelOf(token);
  if (start !== token.start)
    return withToken<Literal>({ kind: 'literal', model, at: token.start, start, end, value, type });
  return withToken<Literal>(
    type ? { kind: 'literal', model, start, end, value, type } : { kind: 'literal', model, start, end, value },
  );
}

export function parsedBinary(
  token: Token,
  { start, end }: Span,
  operator: Operator,
  left: Expression,
  right: Expression,
  typed = false,
): Binary {
  const [model, at] = [modelOf(token), token.start];
  return withToken<Binary>(
    typed
      ? { kind: 'binary', model, at, start, end, operator, left, right, type: undefined }
      : { kind: 'binary', model, at, start, end, operator, left, right },
  );
}

export function parsedShortCircuit(
  token: Token,
  { start, end }: Span,
  { operator, left, right, rest }: Pick<ShortCircuit, 'operator' | 'left' | 'right' | 'rest'>,
): ShortCircuit {
  const [model, at] = [modelOf(token), token.start];
  return withToken<ShortCircuit>({
    kind: 'short-circuit',
    model,
    at,
    start,
    end,
    operator,
    left,
    right,
    rest,
    type: undefined,
  });
}

export function parsedAssign(
  token: Token,
  { start, end }: Span,
  target: Target,
  value: Expression,
  yields: boolean,
  typed = false,
): Assign {
  const [model, at] = [modelOf(token), token.start];
  return withToken<Assign>(
    typed
      ? { kind: 'assign', model, at, start, end, target, value, yields, type: undefined }
      : { kind: 'assign', model, at, start, end, target, value, yields },
  );
}

/** An array that has grown has room for at least 16 more items, and its copy has none. */
export const trimmed = <T>(items: readonly T[]): T[] => items.slice();

export const parsedSequence = (statements: readonly Statement[], at?: number): Sequence =>
  sequenceOf(trimmed(statements), at);
