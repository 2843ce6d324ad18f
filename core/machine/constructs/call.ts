// f v, var x → the body of f, with variables of its own
//            → removed, where f is built in; memory holds its result in the last argument
import { LIMITS } from '../../syntax/limits';
import {
  type Argument,
  type Call,
  copiesOf,
  isParameter,
  type Name,
  type Routine,
  sequenceOf,
  type Target,
} from '../../syntax/tree';
import type { Builtin, Value, Variable } from '../../syntax/value';
import { recursionTooDeep, tooManyElements } from '../faults';
import type { Action, Getter } from '../instructions/action';
import type { Access, Blueprint } from '../instructions/instruction';
import type { Language } from '../language';
import { freshValue, ownArrays, ownReference } from '../state/locals';
import { randomNumber } from '../state/run-io';
import { noteWork } from '../state/slow-step';
import { type ArrayValue, Frame, type Reference, type Slot, type State } from '../state/state';
import { arrayOf, checkLimit, limitedBy, store, variableOf } from '../state/storage';
import { type Construct, rewrittenBy } from './parts/construct';
import { accessTo, indexesOf, inTurn, nextLocator, withIndex } from './parts/targets';
import { bodyOf } from './return';

type Supplier = (state: State) => Slot;

function supplier({ mode, value }: Argument, next: () => Getter): Supplier {
  if (mode === 'value') return next();
  if (mode === 'reference') return nextLocator(value as Target, next);
  const variable = variableOf(value as Name);
  return (state) => arrayOf(state, variable);
}

/** Adds the parameter's own limit to what an argument supplies. */
function limited(supply: Supplier, { mode }: Argument, variable: Variable, language: Language): Supplier {
  const { limit, array } = variable;
  if (!limit || array) return supply;
  if (mode === 'reference') return (state) => limitedBy(supply(state) as Reference, limit);
  return (state) => {
    const value = supply(state) as Value;
    checkLimit(state, limit, value, { variable, index: undefined }, language);
    return value;
  };
}

const lengthOf = ({ array }: Variable): number => (array ? array.bounds.high - array.bounds.low + 1 : 0);

/** Makes a new call's arrays, at `base`. The slots of array parameters hold their arguments until then. */
function makeArrays(state: State, arrays: readonly Variable[], base: number): void {
  const given = (variable: Variable): ArrayValue | undefined =>
    isParameter(variable) ? (state.slots[base + variable.slot] as ArrayValue) : undefined;
  const added = arrays.reduce((sum, variable) => sum + (given(variable)?.elements.length ?? lengthOf(variable)), 0);
  if (state.liveElements + added > LIMITS.liveElements) throw tooManyElements();
  for (const variable of arrays) state.slots[base + variable.slot] = given(variable)?.copy() ?? freshValue(variable);
  state.liveElements += added;
  noteWork(state, added);
}

/** Moves what by-reference parameters were given as copies into the slots from `first` on. */
function referToCopies(
  { slots, stamps, calls }: State,
  copies: readonly Variable[],
  base: number,
  first: number,
): void {
  copies.forEach((variable, at) => {
    slots[first + at] = slots[base + variable.slot];
    stamps[first + at] = 0;
    slots[base + variable.slot] = ownReference(calls + 1, variable, first + at);
  });
}

function routineCall(routine: Routine, { node, instruction, code, operands, pops }: Blueprint<Call>): Action {
  const { variables } = routine;
  const { entry, frameSize } = code.layoutOf(routine);
  const next = inTurn(operands);
  const suppliers = node.arguments.map((argument, at) =>
    limited(supplier(argument, next), argument, variables[at], code.language),
  );
  const initials = variables.map(({ initial }) => initial);
  const copies = copiesOf(node);
  const arrays = [...ownArrays(routine), ...copies.filter(({ array }) => array)];
  const count = variables.length;
  const size = count + copies.length;
  const caller = instruction.index;
  return (state) => {
    // What lies above `top` is no part of the state, so a call that fails halfway has changed nothing.
    const base = state.top;
    const frame = state.frameTop;
    state.reserve(base + size, frame + frameSize);
    const { slots, stamps, control } = state;
    for (let at = 0; at < count; at++) {
      slots[base + at] = at < suppliers.length ? suppliers[at](state) : initials[at];
      stamps[base + at] = 0;
    }
    if (state.depth + 1 >= LIMITS.callDepth) throw recursionTooDeep();
    if (arrays.length > 0) makeArrays(state, arrays, base);
    if (size > count) referToCopies(state, copies, base, base + count);
    control[frame + Frame.Caller] = caller;
    control[frame + Frame.Serial] = ++state.calls;
    control[frame + Frame.Began] = state.step + 1;
    control[frame + Frame.CallerBase] = state.base;
    control[frame + Frame.CallerFrame] = state.frame;
    for (let at: number = Frame.Size; at < frameSize; at++) control[frame + at] = 0;
    state.base = base;
    state.top = base + size;
    state.frame = frame;
    state.frameTop = frame + frameSize;
    state.depth++;
    state.height -= pops;
    return entry;
  };
}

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
    return { ...node, arguments: node.arguments.map(withValue) };
  },

  ...rewrittenBy<Call>({
    rules: ({ builtin }) => [builtin?.rule ?? 'call'],
    act(blueprint) {
      const { routine, builtin, token } = blueprint.node;
      if (routine) return routineCall(routine, blueprint);
      if (builtin) return builtinCall(builtin, blueprint);
      throw new Error(`The call of ${token.text} was never resolved.`);
    },
    result: ({ routine }) => (routine ? bodyOf(routine) : sequenceOf([])),
    accesses,
    sources(node, _instruction, parameter) {
      const given = node.routine ? [node.arguments[parameter.slot]] : node.arguments;
      return given.filter(({ mode }) => mode === 'value').map(({ value }) => value);
    },
  }),
};
