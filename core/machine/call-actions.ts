import { LIMITS } from '../syntax/limits';
import { type Argument, type Call, isParameter, type Name, type Routine, type Target } from '../syntax/tree';
import type { Builtin, Value, Variable } from '../syntax/value';
import { type Action, type Blueprint, locator, nextGetter } from './action';
import { recursionTooDeep, tooManyElements } from './faults';
import type { Getter } from './operand';
import type { Program } from './program';
import { ArrayValue, Frame, Reference, type Slot, State } from './state';
import { arrayOf, checkLimit, limitedBy, store, variableOf } from './storage';
import { randomNumber } from './run-io';

type Supplier = (state: State) => Slot;

function supplier({ mode, value }: Argument, operands: Iterator<Getter, undefined>): Supplier {
  if (mode === 'value') return nextGetter(operands);
  if (mode === 'reference') return locator(value as Target, operands);
  const variable = variableOf(value as Name);
  return (state) => arrayOf(state, variable);
}

/** Adds the parameter's own limit to what an argument supplies. */
function limited(supply: Supplier, variable: Variable, { language }: Program): Supplier {
  const { limit, role, array } = variable;
  if (!limit || array) return supply;
  if (role === 'reference') return (state) => limitedBy(supply(state) as Reference, limit);
  return (state) => {
    const value = supply(state) as Value;
    checkLimit(limit, value, { variable, index: undefined }, language);
    return value;
  };
}

const ownArrays = ({ variables }: Routine): Variable[] =>
  variables.filter(({ array, role }) => array && role !== 'reference');

const lengthOf = ({ array }: Variable): number => (array ? array.bounds.high - array.bounds.low + 1 : 0);

const freshValue = ({ array, initial, limit }: Variable): Slot =>
  array ? ArrayValue.filled(array, initial ?? 0, limit) : initial;

/** Makes a new call's arrays, at `base`. The slots of array parameters hold their arguments until then. */
function makeArrays(state: State, arrays: readonly Variable[], base: number): void {
  const given = (variable: Variable): ArrayValue | undefined =>
    isParameter(variable) ? (state.slots[base + variable.slot] as ArrayValue) : undefined;
  const added = arrays.reduce((sum, variable) => sum + (given(variable)?.elements.length ?? lengthOf(variable)), 0);
  if (state.liveElements + added > LIMITS.liveElements) throw tooManyElements();
  for (const variable of arrays) state.slots[base + variable.slot] = given(variable)?.copy() ?? freshValue(variable);
  state.liveElements += added;
}

function routineCall(node: Call, routine: Routine, { program, instruction, operands, pops }: Blueprint): Action {
  const { variables } = routine;
  const { entry, frameSize } = program.layoutOf(routine);
  const rest = operands.values();
  const suppliers = node.arguments.map((argument, at) => limited(supplier(argument, rest), variables[at], program));
  const initials = variables.map(({ initial }) => initial);
  const arrays = ownArrays(routine);
  const count = variables.length;
  const caller = instruction.index;
  return (state) => {
    // What lies above `top` is no part of the state, so a call that fails halfway has changed nothing.
    const base = state.top;
    const frame = state.frameTop;
    state.reserve(base + count, frame + frameSize);
    const { slots, stamps, control } = state;
    for (let at = 0; at < count; at++) {
      slots[base + at] = at < suppliers.length ? suppliers[at](state) : initials[at];
      stamps[base + at] = 0;
    }
    if (state.depth + 1 >= LIMITS.callDepth) throw recursionTooDeep();
    if (arrays.length > 0) makeArrays(state, arrays, base);
    control[frame + Frame.Caller] = caller;
    control[frame + Frame.Serial] = ++state.calls;
    control[frame + Frame.Began] = state.step + 1;
    control[frame + Frame.CallerBase] = state.base;
    control[frame + Frame.CallerFrame] = state.frame;
    for (let at: number = Frame.Size; at < frameSize; at++) control[frame + at] = 0;
    state.base = base;
    state.top = base + count;
    state.frame = frame;
    state.frameTop = frame + frameSize;
    state.depth++;
    state.height -= pops;
    return entry;
  };
}

function builtinCall(node: Call, builtin: Builtin, { program, instruction, operands, pops }: Blueprint): Action {
  const rest = operands.values();
  const suppliers = node.arguments.map((argument) => supplier(argument, rest));
  return (state, { seed }) => {
    const inputs = suppliers.map((supply) => supply(state));
    const place = inputs.pop() as Reference;
    let { draws } = state;
    const value = builtin.apply(inputs as (Value | ArrayValue)[], () => randomNumber(seed, draws++));
    store(state, place, value, state.step + 1, program.language);
    state.draws = draws;
    state.height -= pops;
    return instruction.next;
  };
}

export function callAction(node: Call, blueprint: Blueprint): Action {
  if (node.routine) return routineCall(node, node.routine, blueprint);
  if (node.builtin) return builtinCall(node, node.builtin, blueprint);
  throw new Error(`The call of ${node.token.text} was never resolved.`);
}

/** The outermost call keeps its frame, so that its memory can be read at the end. */
export function returnAction({ program: { instructions, end }, instruction }: Blueprint): Action {
  const arrays = ownArrays(instruction.owner.routine);
  return (state) => {
    if (state.depth === 0) return end;
    const { control, frame, base, slots } = state;
    for (let at = 0; at < arrays.length; at++) {
      state.liveElements -= (slots[base + arrays[at].slot] as ArrayValue).elements.length;
      slots[base + arrays[at].slot] = undefined;
    }
    state.top = base;
    state.frameTop = frame;
    state.base = control[frame + Frame.CallerBase] | 0;
    state.frame = control[frame + Frame.CallerFrame] | 0;
    state.depth--;
    return instructions[control[frame + Frame.Caller] | 0].next;
  };
}

/** The state at step 0. A parameter of the entry that is an array of strings holds the program's arguments. */
export function initialState(program: Program, programArguments: readonly string[]): State {
  const { routine, entry, frameSize } = program.layoutOf(program.entry);
  const state = new State();
  state.pc = entry;
  state.top = routine.variables.length;
  state.frameTop = frameSize;
  state.reserve(state.top, frameSize);
  for (const variable of routine.variables) {
    const takesArguments = variable.array && isParameter(variable) && variable.initial === '';
    const value = takesArguments ? new ArrayValue(0, [...programArguments], undefined) : freshValue(variable);
    if (value instanceof ArrayValue) state.liveElements += value.elements.length;
    if (variable.role !== 'reference') state.slots[variable.slot] = value;
    else {
      // With no caller to refer to, it refers to a slot of its own past the others.
      const address = state.top++;
      state.reserve(state.top, frameSize);
      state.slots[address] = value;
      const limits = variable.limit && !variable.array ? [variable.limit] : [];
      state.slots[variable.slot] = new Reference(0, variable, undefined, address, limits);
    }
  }
  return state;
}
