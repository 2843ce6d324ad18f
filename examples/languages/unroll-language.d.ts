// The types of an Unroll language file, format 1. With this file beside it, an editor completes and checks one that has:
//
//   // @ts-check
//   /** @type {import('./unroll-language').LanguageFile} */
//   export default { … };

/** An integer is a bigint, and a real is a finite number. */
export type Value = bigint | number | string | boolean;

/** What a case is handed, for each type that its key can name. */
interface Operands {
  integer: bigint;
  real: number;
  string: string;
  boolean: boolean;
  /** An integer or a real, handed over as a real. */
  number: number;
  any: Value;
}

type TypeName = keyof Operands;

/** By the operand's type. The first case that fits is used. */
export type Cases<Result = Value> = { [Type in TypeName]?: (value: Operands[Type]) => Result };

/** By the types of both operands, such as `'integer string'`. The first case that fits is used. */
export type PairCases = {
  [Key in `${TypeName} ${TypeName}`]?: Key extends `${infer Left extends TypeName} ${infer Right extends TypeName}`
    ? (left: Operands[Left], right: Operands[Right]) => Value
    : never;
};

export interface NameToken {
  pattern: RegExp;
  /** The token is a variable. */
  name: true;
  /** A key of `types`: the type of every variable that is written so. */
  type?: string;
  value?: undefined;
}

export interface LiteralToken {
  pattern: RegExp;
  /** From the token's text to its value. A throw rejects the program. */
  value: (text: string) => Value;
  name?: undefined;
}

export interface Operator extends PairCases {
  /** The name of the rewrite, such as `'add'`. */
  rule: string;
  /** If the left side is as true as this value, this is the result, and the right side is never evaluated. */
  stopsAt?: Value;
}

export interface PrefixOperator extends Cases {
  /** The name of the rewrite, such as `'negate'`. */
  rule: string;
}

/** The cases convert every value that is stored in a variable of the type. */
export interface VariableType extends Cases {
  /** What such a variable holds from the program's start. */
  initial?: Value;
}

export interface LanguageFile {
  format: 1;
  /** The language's name, for messages. */
  name: string;
  /** How the names of its programs end, such as `'.tally'`. */
  extension: string;
  comments?: readonly RegExp[];
  /** The names and the literals. A word that is quoted in the grammar needs no entry. */
  tokens: Record<string, NameToken | LiteralToken>;
  /** Where letter case does not matter: in the grammar's words, or in variables too. */
  ignoreCase?: false | 'words' | 'all';
  /**
   * Rules such as `Stmt = ID ":=" Expr @assign | …`, with `( )`, `[ optional ]` and `{ repeated }`. The first is the
   * whole program. A tag ends an alternative, and takes names (N), expressions (E) and statements (S):
   *
   * - `@sequence` {S}, `@skip` {N}, `@assign` N E, `@discard` E, `@read` N {N}, `@write` {E}, `@writeln` {E}
   * - `@if` E S [S], `@while` E S, `@while-textbook` E S, `@repeat` E S, `@for` N E E S
   * - `@declare` [T] N [E] {N [E]}, or N {N} T [E], where T is a key of `types`
   * - `@left` and `@right` E {word E}, `@prefix` {word} E, `@assign-value` E [E]
   */
  grammar: string;
  /** The operators with two operands, by their words. */
  operators?: Record<string, Operator>;
  /** The operators with one operand, by their words. */
  prefix?: Record<string, PrefixOperator>;
  /** From an assignment's word to its operator's: `{ '+=': '+' }`. */
  compound?: Record<string, string>;
  /** The word with which a `@for` counts down. */
  downward?: string;
  types?: Record<string, VariableType>;
  /** The truth of a condition. By default, only a boolean is one. */
  isTrue?: Cases<boolean>;
  /** A value's text in output and in memory. By default `String(value)`. */
  print?: Cases<string>;
  /** A value's text in the remaining program. By default, strings are as in JSON, and a whole real ends in `.0`. */
  spell?: Cases<string>;
  /** From an item of input to a value. `type` is the name of the variable's type, if it has one. */
  read?: (item: string, type: string | undefined) => Value;
}
