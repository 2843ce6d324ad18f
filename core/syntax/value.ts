import type { Token } from './scanner';

export type Value = number | bigint | string | boolean;

/** The name of a static type. Languages without static types leave it undefined. */
export type Type = string | undefined;

/** A range that every value stored in a variable must fit. */
export interface Limit {
  /** As it is written in the source. */
  readonly text: string;
  admits(value: Value): boolean;
}

export interface Bounds {
  readonly low: number;
  readonly high: number;
}

export interface ArrayShape {
  /** A parameter takes its bounds from its argument instead. */
  readonly bounds: Bounds;
  readonly storage: 'int32' | 'float64' | 'any';
}

export interface Variable {
  readonly name: string;
  /** Its position among the variables of its routine. */
  readonly slot: number;
  /** A `reference` is a parameter that stands for the caller's variable. */
  readonly role: 'variable' | 'constant' | 'parameter' | 'reference';
  /** Its declaration, or else its first assignment, if there is one. */
  readonly declaration?: Token;
  /** For an array, `type`, `limit` and `initial` are those of its elements. */
  readonly type?: Type;
  readonly limit?: Limit;
  readonly initial?: Value;
  /** Gives what is stored in place of a value, or throws a `Fault`. Not for an array. */
  readonly convert?: (value: Value, pace: Pace) => Value;
  readonly array?: ArrayShape;
  /** The whole type, as it is written in the source. */
  readonly typeText?: string;
  /** Set on an array that holds the program's arguments, if its routine is the one that the program starts with. */
  readonly takesArguments?: boolean;
}

/** Where an operation on a large value adds the size of that, since it takes long. */
export interface Pace {
  work: number;
}

/** Operators throw a `Fault` where no rule applies. */
export interface Operator {
  readonly symbol: string;
  readonly rule: string;
  /** A higher one binds tighter. */
  readonly precedence: number;
  /** False where `a < b < c` is an error. */
  readonly chains?: boolean;
  /** Set where `a ^ b ^ c` is `a ^ (b ^ c)`. */
  readonly groupsRight?: boolean;
  /** A unary operator ignores `right`. */
  readonly apply: (left: Value, right: Value, pace: Pace) => Value;
}

/** `and` or `or`: an operator whose left operand may decide alone. */
export interface Connective {
  readonly symbol: string;
  readonly precedence: number;
  readonly groupsRight?: boolean;
  /** The truth of a left operand that decides, and the value that then results. */
  readonly decidedBy: boolean;
  readonly shortValue: Value;
  readonly shortRule: string;
  readonly continueRule: string;
}

/** A built-in procedure that computes one value and stores it in its last argument. */
export interface Builtin {
  readonly name: string;
  readonly rule: string;
  apply(inputs: readonly (Value | Bounds)[], random: () => number): Value;
}
