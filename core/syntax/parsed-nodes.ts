// The nodes of which a large tree has millions. A token's object would take as much room as its node, so these hold
// only its model and its place, and make it when it is asked for.
import type { Span } from './source';
import { modelOf, movedTo, type Token } from './token';
import type { Assign, Binary, Expression, Literal, Name, Sequence, ShortCircuit, Statement, Target } from './tree';
import { sequenceOf } from './tree';
import type { Connective, Operator, Type, Value, Variable } from './value';

/** Fields that are only declared take no room until they are set. */
abstract class Parsed {
  readonly model: Token;
  readonly start: number;
  /** Where the token starts, if the node may start elsewhere. */
  declare at?: number;
  declare type?: Type;

  constructor(token: Token, start: number) {
    this.model = modelOf(token);
    this.start = start;
  }

  get token(): Token {
    return movedTo(this.at ?? this.start, this.model);
  }
}

/** One that may be longer than its token. */
abstract class Spanning extends Parsed {
  readonly end: number;

  constructor(token: Token, { start, end }: Span) {
    super(token, start);
    this.end = end;
  }
}

/** One whose token stands between its two sides. */
abstract class Infix extends Spanning {
  constructor(token: Token, span: Span, typed: boolean) {
    super(token, span);
    this.at = token.start;
    if (typed) this.type = undefined;
  }
}

/** For the rarer kinds. Give it an object literal with no spread in it, which would leave room for more fields. */
export const withToken = <N extends Expression | Statement>(node: Omit<N, 'token'> & Pick<Parsed, 'model' | 'at'>): N =>
  Object.setPrototypeOf(node, Parsed.prototype) as N;

/** In each class, `typed` leaves room for the type that a check will fill in. */
export class ParsedName extends Parsed implements Name {
  declare readonly kind: 'name';
  variable?: Variable = undefined;

  constructor(token: Token, typed = false) {
    super(token, token.start);
    if (typed) this.type = undefined;
  }

  get end(): number {
    return this.start + this.model.end - this.model.start;
  }
}

export class ParsedLiteral extends Spanning implements Literal {
  declare readonly kind: 'literal';

  /** `span` is that of a literal of several tokens, such as one with a sign. */
  constructor(
    token: Token,
    readonly value: Value,
    type?: Type,
    span: Span = token,
  ) {
    super(token, span);
    if (type) this.type = type;
    if (span.start !== token.start) this.at = token.start;
  }
}

export class ParsedBinary extends Infix implements Binary {
  declare readonly kind: 'binary';

  constructor(
    token: Token,
    span: Span,
    public operator: Operator,
    readonly left: Expression,
    readonly right: Expression,
    typed = false,
  ) {
    super(token, span, typed);
  }
}

export class ParsedShortCircuit extends Infix implements ShortCircuit {
  declare readonly kind: 'short-circuit';

  constructor(
    token: Token,
    span: Span,
    readonly operator: Connective,
    readonly left: Expression,
    readonly right: Expression,
    readonly rest: Expression | Operator,
  ) {
    super(token, span, true);
  }
}

export class ParsedAssign extends Infix implements Assign {
  declare readonly kind: 'assign';

  constructor(
    token: Token,
    span: Span,
    readonly target: Target,
    readonly value: Expression,
    readonly yields: boolean,
    typed = false,
  ) {
    super(token, span, typed);
  }
}

// A kind is kept once for each class.
Object.assign(ParsedName.prototype, { kind: 'name' });
Object.assign(ParsedLiteral.prototype, { kind: 'literal' });
Object.assign(ParsedBinary.prototype, { kind: 'binary' });
Object.assign(ParsedShortCircuit.prototype, { kind: 'short-circuit' });
Object.assign(ParsedAssign.prototype, { kind: 'assign' });

/** An array that has grown has room for at least 16 more items, and its copy has none. */
export const trimmed = <T>(items: readonly T[]): T[] => items.slice();

export const parsedSequence = (statements: readonly Statement[], at?: number): Sequence =>
  sequenceOf(trimmed(statements), at);
