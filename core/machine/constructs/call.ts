// f v, var x → the body of f, with variables of its own
//            → removed, where f is built in; memory holds its result in the last argument
import { type Argument, type Call, copyOf, sequenceOf, type Target } from '../../syntax/tree';
import type { Builtin, Value } from '../../syntax/value';
import type { Action } from '../instructions/action';
import type { Access, Blueprint } from '../instructions/instruction';
import { randomNumber } from '../state/run-io';
import { noteWork } from '../state/slow-step';
import type { ArrayValue, Reference } from '../state/state';
import { store } from '../state/storage';
import { supplier } from './parts/arguments';
import { type Construct, rewrittenBy } from './parts/construct';
import { emitPlainCall, isPlainCall, routineCall } from './parts/routine-call';
import { accessTo, indexesOf, inTurn, nextLocator, withIndex } from './parts/targets';
import { bodyOf } from './return';

function builtinCall(builtin: Builtin, { node, instruction, code, operands, pops }: Blueprint<Call>): Action {
  const next = inTurn(operands);
  const suppliers = node.arguments.map((argument) => supplier(argument, next));
  return (state, { seed }) => {
    const inputs = suppliers.map((supply) => supply(state));
    const place = inputs.pop() as Reference;
    for (const input of inputs) if (typeof input === 'string') noteWork(state, input.length);
    let { draws } = state;
    const value = builtin.apply(inputs as (Value | ArrayValue)[], () => randomNumber(seed, draws++));
    store(state, place, value, state.step + 1, code.language);
    state.draws = draws;
    state.height -= pops;
    return instruction.next;
  };
}

/** A function reads an array that it copies. A built-in stores into its reference, and looks at no element. */
function accesses({ node, operands }: Blueprint<Call>): Access[] {
  const next = inTurn(operands);
  return node.arguments.flatMap(({ mode, value }) => {
    if (mode === 'value') {
      next();
      return [];
    }
    const find = nextLocator(value as Target, next);
    if (node.builtin) return mode === 'reference' ? accessTo('write', value as Target, find) : [];
    return mode === 'array' ? accessTo('read', value as Target, find) : [];
  });
}

export const call: Construct<Call> = {
  operands: (node) => node.arguments.flatMap(({ mode, value }) => (mode === 'value' ? value : indexesOf(value))),

  withOperands(node, operands) {
    const next = inTurn(operands);
    const withValue = (argument: Argument): Argument => ({
      ...argument,
      value: argument.mode === 'value' ? next() : withIndex(argument.value, next),
    });
    return copyOf(node, { arguments: node.arguments.map(withValue) });
  },

  ...rewrittenBy<Call>({
    rules: ({ builtin }) => [builtin?.rule ?? 'call'],
    act(blueprint) {
      const { routine, builtin, token } = blueprint.node;
      if (routine) return routineCall(routine, blueprint);
      if (builtin) return builtinCall(builtin, blueprint);
      throw new Error(`The call of ${token.text} was never resolved.`);
    },
    changesFrame: true,
    canEmit: isPlainCall,
    emit: emitPlainCall,
    result: ({ routine }) => (routine ? bodyOf(routine) : sequenceOf([])),
    accesses,
    sources(node, _instruction, parameter) {
      const given = node.routine ? [node.arguments[parameter.slot]] : node.arguments;
      return given.filter(({ mode }) => mode === 'value').map(({ value }) => value);
    },
  }),
};
