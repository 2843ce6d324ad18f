// The one tree that all languages parse into. Mutable fields are filled in by a language's checks.
import type { Token } from './scanner';
import type { Signature } from './signature';
import { firstIndexWhere, type Span } from './source';
import type { Builtin, Connective, Operator, Type, Value, Variable } from './value';

/** A getter, so that the compiler knows that `{ ...node }` may lose it. `copyOf` keeps it. */
declare class Owned {
  /** The token that owns the node's rewrites. */
  get token(): Token;
}

interface Base extends Span, Owned {
  /** Set on a node that the source does not spell out. Its span and token are those of what it stems from. */
  readonly implied?: boolean;
}

interface Typed extends Base {
  type?: Type;
  /** How many pairs of parentheses the author has put around it. */
  parentheses?: number;
}

export interface Literal extends Typed {
  readonly kind: 'literal';
  readonly value: Value;
  /** Set on a value that evaluation has put in the place of an expression. */
  readonly computed?: boolean;
}

export interface Name extends Typed {
  readonly kind: 'name';
  variable?: Variable;
}

export interface Index extends Typed {
  readonly kind: 'index';
  readonly array: Name;
  readonly index: Expression;
}

export interface Unary extends Typed {
  readonly kind: 'unary';
  operator: Operator;
  readonly operand: Expression;
}

export interface Binary extends Typed {
  readonly kind: 'binary';
  operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
  /** Set if the right operand is evaluated before the left, as in `x += e`. */
  readonly rightFirst?: boolean;
}

export interface ShortCircuit extends Typed {
  readonly kind: 'short-circuit';
  readonly operator: Connective;
  readonly left: Expression;
  readonly right: Expression;
  /** What the node becomes when `left` does not decide. Under an operator, both sides stay and are combined by it. */
  readonly rest: Expression | Operator;
}

/** What the parser leaves where an expression is lacking. */
export interface Missing extends Typed {
  readonly kind: 'missing';
}

export type Target = Name | Index;

export interface Assign extends Typed {
  readonly kind: 'assign';
  readonly target: Target;
  readonly value: Expression;
  /** Whether it is an expression, which leaves the stored value in its place. */
  readonly yields: boolean;
}

export type Expression = Literal | Name | Index | Unary | Binary | ShortCircuit | Assign | Missing;

export interface Sequence extends Span {
  readonly kind: 'sequence';
  readonly statements: Statement[];
}

export interface Skip extends Base {
  readonly kind: 'skip';
  /** Names in it that are no variables, such as a program's own. */
  readonly labels?: readonly Token[];
}

/** Stores its value, if it has one, in each of its names. */
export interface Declare extends Base {
  readonly kind: 'declare';
  readonly targets: readonly Name[];
  readonly value?: Expression;
}

/** An expression as a statement. */
export interface Discard extends Base {
  readonly kind: 'discard';
  readonly value: Expression;
}

/** The expression that is a whole program. Its value is printed, and that takes no step. */
export interface Result extends Base {
  readonly kind: 'result';
  readonly value: Expression;
}

export interface If extends Base {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly body: Sequence;
  /** An `If` here is an `elsif`. Such chains can be long, so walk them with `branchesOf`. */
  readonly otherwise?: Sequence | If;
}

export interface While extends Base {
  readonly kind: 'while';
  /** An `until` loop runs while its condition is false. The word also starts the names of its rules. */
  readonly form: 'while' | 'until';
  readonly condition: Expression;
  /** The copy of the condition that is being evaluated. */
  readonly clone?: Expression;
  readonly body: Sequence;
}

/** A loop that becomes an `if` which holds it. */
export interface TextbookWhile extends Base {
  readonly kind: 'textbook-while';
  readonly condition: Expression;
  readonly body: Sequence;
  /** How its language spells the statements that it becomes. */
  readonly words: { readonly if: string; readonly skip: string };
}

/** A loop that counts. Without these two, its bounds and counts are 32-bit numbers already. */
export interface Counted extends Base {
  /** Throws a `Fault` for a value that cannot be a bound. */
  readonly countOf?: (bound: Value) => number;
  readonly valueOfCount?: (count: number) => Value;
}

export interface Repeat extends Counted {
  readonly kind: 'repeat';
  readonly count: Expression;
  readonly body: Sequence;
}

/** A loop that tests after its body, and ends once its condition is true. */
export interface RepeatUntil extends Base {
  readonly kind: 'repeat-until';
  readonly body: Sequence;
  /** The token that owns the test. */
  readonly until: Token;
  readonly condition: Expression;
  /** The copy of the condition that is to be evaluated. A loop that has one has run its body, and tests next. */
  readonly clone?: Expression;
}

export interface For extends Counted {
  readonly kind: 'for';
  readonly counter: Name;
  readonly from: Expression;
  readonly to: Expression;
  /** Without one it counts up. `either` counts from the first bound towards the last, so it always runs. */
  readonly direction?: 'down' | 'either';
  /** Set on an `either` loop that has no count left, which no pair of bounds could say. Both are then the last. */
  readonly spent?: boolean;
  readonly body: Sequence;
}

/** A loop that only a `Break` ends. */
export interface NamedLoop extends Base {
  readonly kind: 'loop';
  readonly label: Token;
  readonly body: Sequence;
}

export type Loop = While | TextbookWhile | Repeat | RepeatUntil | For | NamedLoop;

export interface Break extends Base {
  readonly kind: 'break';
  readonly label?: Token;
  /** The label of the loop that it leaves. */
  leaves?: Token;
}

export interface Argument extends Span {
  readonly value: Expression;
  /** The keyword that marks it as passed by reference. */
  readonly marker?: Token;
  /** Only a `value` is evaluated. An `array` is copied whole. A by-reference parameter may be given either. */
  mode: 'value' | 'reference' | 'array';
}

export interface Call extends Base {
  readonly kind: 'call';
  readonly arguments: readonly Argument[];
  routine?: Routine;
  builtin?: Builtin;
}

export interface Return extends Base {
  readonly kind: 'return';
}

export interface Read extends Base {
  readonly kind: 'read';
  readonly targets: readonly Target[];
}

export interface Write extends Base {
  readonly kind: 'write';
  readonly values: readonly Expression[];
  /** Makes the output from the values as the language prints them. */
  readonly format: (printed: readonly string[]) => string;
}

export type Statement = Assign | Declare | Skip | Discard | Result | If | Loop | Break | Call | Return | Read | Write;

export type Node = Expression | Statement | Sequence;

/** A function, or the whole program of a language that has none. */
export interface Routine extends Span {
  /** Only a function has these two. */
  readonly name?: Token;
  readonly signature?: Signature;
  /** In slot order, so parameters come first. */
  readonly variables: readonly Variable[];
  /** Set if letter case does not tell their names apart. */
  readonly ignoresCase?: boolean;
  readonly body: Sequence;
  /** The word that closes a function's body, if one does. */
  readonly closer?: Token;
}

export interface Tree {
  readonly routines: readonly Routine[];
  /** Lacking only in a tree with errors. */
  readonly entry?: Routine;
  /** Input that is part of the file. When there is some, no other input is read. */
  readonly data?: string;
}

export const EMPTY_TREE: Tree = { routines: [] };

export const sequenceOf = (statements: Statement[], at = 0): Sequence => ({
  kind: 'sequence',
  statements,
  start: statements[0]?.start ?? at,
  end: statements.at(-1)?.end ?? at,
});

export const nameOf = (token: Token): Name => ({
  kind: 'name',
  token,
  start: token.start,
  end: token.end,
  type: undefined,
  variable: undefined,
});

export const literalOf = (token: Token, value: Value, type?: Type): Literal => ({
  kind: 'literal',
  token,
  start: token.start,
  end: token.end,
  type,
  value,
});

export const isTarget = (node: Node): node is Target => node.kind === 'name' || node.kind === 'index';

const LOOPS: Record<Loop['kind'], true> = {
  while: true,
  'textbook-while': true,
  repeat: true,
  'repeat-until': true,
  for: true,
  loop: true,
};

export const isLoop = (node: Node): node is Loop => node.kind in LOOPS;

/** The name in `x` or in `x[i]`. */
export const rootOf = (target: Target): Name => (target.kind === 'name' ? target : target.array);

export const isParameter = ({ role }: Variable): boolean => role === 'parameter' || role === 'reference';

/** The by-reference parameters to which the call gives only a copy. */
export const copiesOf = ({ routine, arguments: given }: Call): Variable[] =>
  routine?.variables.filter(({ role, slot }) => role === 'reference' && given[slot].mode !== 'reference') ?? [];

/** The function whose text holds the offset. Each reaches up to the next, so it also holds lines still being typed. */
export function routineAt(routines: readonly Routine[], offset: number): Routine | undefined {
  const at = firstIndexWhere(routines, ({ name, start }) => name !== undefined && start > offset);
  return at > 0 ? routines[at - 1] : undefined;
}

export function branchesOf(node: If): { branches: If[]; otherwise?: Sequence } {
  const branches = [node];
  let next = node.otherwise;
  for (; next?.kind === 'if'; next = next.otherwise) branches.push(next);
  return { branches, otherwise: next };
}

/** A new node like the given one, but for the changes. */
export const copyOf = <N extends Node>(node: N, changes?: Partial<N>): N =>
  Object.assign(node.kind === 'sequence' ? {} : { kind: node.kind, token: node.token, end: node.end }, node, changes);

/** All of a node's children, in source order. An `elsif` chain is flat. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'missing':
    case 'skip':
    case 'break':
    case 'return':
      return [];
    case 'index':
      return [node.array, node.index];
    case 'unary':
      return [node.operand];
    case 'binary':
    case 'short-circuit':
      return [node.left, node.right];
    case 'assign':
      return [node.target, node.value];
    case 'declare':
      return node.value ? [...node.targets, node.value] : node.targets;
    case 'sequence':
      return node.statements;
    case 'discard':
    case 'result':
      return [node.value];
    case 'if': {
      const { branches, otherwise } = branchesOf(node);
      const parts = branches.flatMap(({ condition, body }) => [condition, body]);
      return otherwise ? [...parts, otherwise] : parts;
    }
    case 'while':
      return node.clone ? [node.condition, node.clone, node.body] : [node.condition, node.body];
    case 'textbook-while':
      return [node.condition, node.body];
    case 'repeat':
      return [node.count, node.body];
    case 'repeat-until':
      return node.clone ? [node.body, node.condition, node.clone] : [node.body, node.condition];
    case 'for':
      return node.spent ? [node.counter, node.body] : [node.counter, node.from, node.to, node.body];
    case 'loop':
      return [node.body];
    case 'call':
      return node.arguments.map(({ value }) => value);
    case 'read':
      return node.targets;
    case 'write':
      return node.values;
  }
}
