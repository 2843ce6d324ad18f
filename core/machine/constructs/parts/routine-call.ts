// The call of one of the program's own functions, as one rewrite and in its fast form.
import { LIMITS } from '../../../syntax/limits';
import { type Call, copiesOf, isParameter, rootOf, type Routine, type Target } from '../../../syntax/tree';
import type { Value, Variable } from '../../../syntax/value';
import { recursionTooDeep, tooManyElements } from '../../faults';
import type { Action } from '../../instructions/action';
import type { Ending } from '../../instructions/emission';
import { type Blueprint, type Code, type Instruction, makesValue } from '../../instructions/instruction';
import { hasRoom, isDeepest, makeRoom, pushFrame } from '../../state/frames';
import { cellBytes, claim, claimFor } from '../../state/held-memory';
import { freshBytes, freshLength, freshValue, ownArrays, ownReference } from '../../state/locals';
import { noteWork } from '../../state/slow-step';
import type { ArrayValue, State } from '../../state/state';
import { locate, ownLimits, ownPlace, variableOf } from '../../state/storage';
import { valueBytes } from '../../state/value-size';
import { limited, supplier } from './arguments';
import { inTurn } from './targets';

/** Makes the arrays of a new call of `size` slots. Those of array parameters hold their arguments until then. */
function makeArrays(state: State, arrays: readonly Variable[], size: number): void {
  const { slots, top } = state;
  const given = (variable: Variable): ArrayValue | undefined =>
    isParameter(variable) ? (slots[top + variable.slot] as ArrayValue) : undefined;
  let [added, bytes] = [0, 0];
  for (const variable of arrays) {
    const array = given(variable);
    added += array ? array.elements.length : freshLength(variable);
    bytes += array ? cellBytes(array) : freshBytes(variable);
  }
  if (state.liveElements + added > LIMITS.liveElements) throw tooManyElements();
  claim(state, bytes, 'arrays', top + size);
  for (const variable of arrays) slots[top + variable.slot] = given(variable)?.copy() ?? freshValue(variable);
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

export function routineCall(routine: Routine, { node, instruction, code, operands, pops }: Blueprint<Call>): Action {
  const { variables } = routine;
  const { entry, frameSize } = code.layoutOf(routine);
  const next = inTurn(operands);
  const plain = node.arguments.map((argument) => supplier(argument, next));
  const suppliers = node.arguments.map((argument, at) => limited(plain[at], argument, variables[at], code.language));
  const made = plain.filter((_, at) => makesValue(node.arguments[at].value));
  const initials = variables.map(({ initial }) => initial);
  const copies = copiesOf(node);
  const arrays = [...ownArrays(routine), ...copies.filter(({ array }) => array)];
  const count = variables.length;
  const size = count + copies.length;
  return (state) => {
    for (let at = 0; at < made.length; at++) claimFor(state, made[at](state) as Value);
    makeRoom(state, size, frameSize);
    const { slots, stamps, top: base } = state;
    for (let at = 0; at < count; at++) {
      slots[base + at] = at < suppliers.length ? suppliers[at](state) : initials[at];
      stamps[base + at] = 0;
    }
    if (isDeepest(state)) throw recursionTooDeep();
    if (arrays.length > 0) makeArrays(state, arrays, size);
    if (size > count) referToCopies(state, copies, base, base + count);
    pushFrame(state, size, frameSize, instruction.index, state.step + 1);
    state.height -= pops;
    return entry;
  };
}

/** The fast form names each variable in its source. */
const MOST_EMITTED = 32;

/** Whether a call only fills slots: it makes no array and no copy, and checks no limit. */
export const isPlainCall = (node: Call): boolean =>
  node.routine !== undefined &&
  node.routine.variables.length <= MOST_EMITTED &&
  ownArrays(node.routine).length + copiesOf(node).length === 0 &&
  node.routine.variables.every((variable) => !variable.limit || !isParameter(variable));

function emitPlace(target: Target, next: () => string, out: Ending): string {
  const variable = variableOf(rootOf(target));
  if (target.kind === 'index') return out.call(locate, 'state', out.constant(variable), next());
  if (variable.role === 'reference') return `slots[${out.slotOf(variable)}]`;
  return out.call(ownPlace, 'state', out.constant(variable), out.slotOf(variable), out.constant(ownLimits(variable)));
}

export function emitPlainCall(
  node: Call,
  operands: readonly string[],
  out: Ending,
  code: Code,
  { index }: Instruction,
): string {
  const routine = node.routine as Routine;
  const { entry, frameSize } = code.layoutOf(routine);
  const sizes = [String(routine.variables.length), String(frameSize)];
  const next = inTurn(operands);
  const supplied = node.arguments.map(
    ({ mode, value }, at) => `const given${at} = ${mode === 'value' ? next() : emitPlace(value as Target, next, out)};`,
  );
  // Counting the memory takes the room away, so the rare call that is due for that is left to a single rewrite.
  const bytes = node.arguments.flatMap(({ value }, at) =>
    makesValue(value) ? out.call(valueBytes, `given${at}`) : [],
  );
  const filled = routine.variables.map(
    ({ initial }, at) =>
      `slots[top + ${at}] = ${at < supplied.length ? `given${at}` : out.constant(initial)}; stamps[top + ${at}] = 0;`,
  );
  return `${supplied.join(' ')} const { top } = state, bytes = ${bytes.join(' + ') || 0};
    if (bytes > state.allowance || ${out.call(isDeepest, 'state')} || !${out.call(hasRoom, 'state', ...sizes)}) { ${out.giveUp()} }
    state.allowance -= bytes; ${filled.join(' ')} ${out.done}
    ${out.call(pushFrame, 'state', ...sizes, out.constant(index), 'step')};
    ${out.inOtherFrame(out.constant(entry))}`;
}
