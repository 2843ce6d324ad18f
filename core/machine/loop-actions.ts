import type { For, Loop, Repeat } from '../syntax/tree';
import { type Action, type Blueprint, locator } from './action';
import type { LoopLayout } from './instruction';
import { Counter, type State } from './state';
import { branchAction } from './statement-actions';
import { store } from './storage';

/** Notes that another pass begins at `step`, of the loop whose counters lie at `at`. */
export function beginPass(control: Float64Array, at: number, step: number): void {
  control[at + Counter.Pass]++;
  control[at + Counter.Began] = step;
}

export function beginFirstPass(control: Float64Array, at: number, step: number): void {
  control[at + Counter.Pass] = 1;
  control[at + Counter.Began] = step;
}

export const hasCountLeft = (control: Float64Array, at: number): boolean =>
  control[at + Counter.Next] <= control[at + Counter.Last];

/** Gives a counted loop's next value, and moves on. */
export const takeCount = (control: Float64Array, at: number): number => control[at + Counter.Next]++ | 0;

/** A `repeat` counts from 1 to its count, like a `for` that stores its counter nowhere. */
function countedAction(
  node: Repeat | For,
  offset: number,
  { program, instruction, operands, pops }: Blueprint,
): Action {
  const { next, otherwise } = instruction;
  const find = node.kind === 'for' ? locator(node.counter, [].values()) : undefined;
  const storeCounter = (state: State, value: number): void =>
    find && store(state, find(state), value, state.step + 1, program.language);
  if (instruction.part === 'again') {
    return (state) => {
      if (!hasCountLeft(state.control, state.frame + offset)) return otherwise;
      storeCounter(state, state.control[state.frame + offset + Counter.Next] | 0);
      takeCount(state.control, state.frame + offset);
      beginPass(state.control, state.frame + offset, state.step);
      return next;
    };
  }
  return (state) => {
    const first = node.kind === 'for' ? (operands[0](state) as number) : 1;
    const last = operands[operands.length - 1](state) as number;
    if (node.kind === 'repeat') node.checkCount(last);
    if (first <= last) storeCounter(state, first);
    state.control[state.frame + offset + Counter.Next] = first + 1;
    state.control[state.frame + offset + Counter.Last] = last;
    // The pass began with its bounds. They hold no short-circuit, so each of their instructions was a step.
    beginFirstPass(state.control, state.frame + offset, state.step - (instruction.index - instruction.first));
    state.height -= pops;
    return first <= last ? next : otherwise;
  };
}

export function loopAction(node: Loop, blueprint: Blueprint): Action {
  const { part, next, loop } = blueprint.instruction;
  const { offset } = loop as LoopLayout;
  if (node.kind === 'repeat' || node.kind === 'for') return countedAction(node, offset, blueprint);
  if (part === 'test') return branchAction(blueprint, node.kind === 'while' && node.form === 'until');
  const begin = part === 'again' ? beginPass : beginFirstPass;
  return (state) => {
    begin(state.control, state.frame + offset, state.step);
    return next;
  };
}
