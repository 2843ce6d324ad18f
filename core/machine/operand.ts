// Expressions as closures that change nothing. Single rewrites and the debugger's expressions share them.
import { Fault } from '../syntax/fault';
import type { Expression, Name, Node } from '../syntax/tree';
import type { Value } from '../syntax/value';
import { operandsOf } from '../syntax/walk';
import { unassigned } from './faults';
import { type Instruction, stackedCount } from './instruction';
import type { Language } from './language';
import type { Reference, State } from './state';
import { arrayOf, elementOf, load, variableOf } from './storage';

export type Getter = (state: State) => Value;

/** An instruction's operands: its immediates, and the values on top of the operand stack. */
export function operandsFor({ operands }: Instruction): Getter[] {
  let remaining = stackedCount(operands);
  return operands.map((operand) => {
    if (operand.kind === 'literal') return () => operand.value;
    const depth = remaining--;
    return (state) => state.stack[state.height - depth] as Value;
  });
}

function lookup({ token, variable }: Name): Getter {
  const fail = (): never => {
    throw unassigned(token.text);
  };
  if (!variable) return fail;
  const { slot } = variable;
  if (variable.role === 'reference')
    return (state) => load(state, state.slots[state.base + slot] as Reference) as Value;
  return (state) => (state.slots[state.base + slot] as Value | undefined) ?? fail();
}

/** The value of a lookup, an index or an operator, given its operands. Undefined for any other node. */
export function computed(node: Node, [first, second]: readonly Getter[]): Getter | undefined {
  switch (node.kind) {
    case 'name':
      return lookup(node);
    case 'index':
      return (state) => {
        const variable = variableOf(node.array);
        return elementOf(arrayOf(state, variable), first(state) as number, variable);
      };
    case 'unary':
      return (state) => node.operator.apply(first(state), 0);
    case 'binary': {
      const { apply } = node.operator;
      return (state) => apply(first(state), second(state));
    }
    default:
      return undefined;
  }
}

/** A whole expression at once, for the debugger. */
export function evaluator(node: Expression, language: Language): Getter {
  if (node.kind === 'literal') return () => node.value;
  if (node.kind === 'short-circuit') {
    const { decidedBy, shortValue } = node.operator;
    const left = evaluator(node.left, language);
    const rest = evaluator(node.rest, language);
    return (state) => (language.isTrue(left(state)) === decidedBy ? shortValue : rest(state));
  }
  const getter = computed(
    node,
    operandsOf(node).map((operand) => evaluator(operand, language)),
  );
  if (getter) return getter;
  throw new Fault('side-effect', 'An assignment cannot be part of this expression.', 'To compare, write ==.');
}
