// Expressions as closures that change nothing. Single rewrites, fused runs and the debugger's conditions share them.
import { Fault } from '../syntax/fault';
import type { Expression, Name, Node } from '../syntax/tree';
import type { Operator, Value } from '../syntax/value';
import { operandsOf } from '../syntax/walk';
import { unassigned } from './faults';
import type { Language } from './language';
import type { Reference, State } from './state';
import { arrayOf, load, offsetIn } from './storage';

export type Getter = (state: State) => Value;

/** Where an operand is a constant or a plain variable, its consumer can save the call of `get`. */
export interface Operand {
  readonly get: Getter;
  readonly constant?: Value;
  readonly slot?: number;
}

export const constant = (value: Value): Operand => ({ get: () => value, constant: value });

/** The value that lies `depth` from the top of the operand stack, counting from 1. */
export const stacked = (depth: number): Operand => ({ get: (state) => state.stack[state.height - depth] as Value });

function binary({ apply }: Operator, left: Operand, right: Operand): Getter {
  // A slot without a value falls back on `get`, which words the error.
  const { get: getLeft, slot: a } = left;
  const { get: getRight, slot: b, constant: value } = right;
  if (a !== undefined && value !== undefined) {
    return (state) => apply((state.slots[state.base + a] as Value | undefined) ?? getLeft(state), value);
  }
  if (a !== undefined && b !== undefined) {
    return (state) =>
      apply(
        (state.slots[state.base + a] as Value | undefined) ?? getLeft(state),
        (state.slots[state.base + b] as Value | undefined) ?? getRight(state),
      );
  }
  if (a !== undefined) {
    return (state) => apply((state.slots[state.base + a] as Value | undefined) ?? getLeft(state), getRight(state));
  }
  if (value !== undefined) return (state) => apply(getLeft(state), value);
  return (state) => apply(getLeft(state), getRight(state));
}

function lookup({ token, variable }: Name): Operand {
  const fail = (): never => {
    throw unassigned(token.text);
  };
  if (!variable) return { get: fail };
  const { slot } = variable;
  if (variable.role === 'reference') {
    return { get: (state) => load(state, state.slots[state.base + slot] as Reference) as Value };
  }
  return { slot, get: (state) => (state.slots[state.base + slot] as Value | undefined) ?? fail() };
}

/** The value of a lookup, an index or an operator, given its operands. Undefined for any other node. */
export function computed(expression: Node, operands: readonly Operand[]): Operand | undefined {
  switch (expression.kind) {
    case 'name':
      return lookup(expression);
    case 'index': {
      const { variable } = expression.array;
      if (!variable) return lookup(expression.array);
      const index = operands[0].get;
      return {
        get: (state) => {
          const array = arrayOf(state, variable);
          return array.elements[offsetIn(array, index(state) as number, variable)];
        },
      };
    }
    case 'unary': {
      const { apply } = expression.operator;
      const { get } = operands[0];
      return { get: (state) => apply(get(state), 0) };
    }
    case 'binary':
      return { get: binary(expression.operator, operands[0], operands[1]) };
    default:
      return undefined;
  }
}

/** A whole expression at once, for the debugger. */
export function evaluator(node: Expression, language: Language): Operand {
  if (node.kind === 'literal') return constant(node.value);
  if (node.kind === 'short-circuit') {
    const { decidedBy, shortValue } = node.operator;
    const left = evaluator(node.left, language).get;
    const rest = evaluator(node.rest, language).get;
    return { get: (state) => (language.isTrue(left(state)) === decidedBy ? shortValue : rest(state)) };
  }
  const operands = operandsOf(node).map((operand) => evaluator(operand, language));
  const operand = computed(node, operands);
  if (operand) return operand;
  throw new Fault('side-effect', 'An assignment cannot be part of this expression.', 'To compare, write ==.');
}
