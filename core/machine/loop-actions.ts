import type { For, Loop } from '../syntax/tree';
import { type Action, type Blueprint, locator } from './action';
import type { LoopLayout } from './instruction';
import { LOOP, type State } from './state';
import { branchAction } from './statement-actions';
import { store, variableOf } from './storage';

const { pass: PASS, began: BEGAN, next: NEXT, last: LAST } = LOOP;

type CounterStore = (state: State, value: number) => void;

function counterStore({ counter }: For, { program, lead }: Blueprint): CounterStore {
  const { slot, role, limit } = variableOf(counter);
  if (role === 'reference' || limit) {
    const find = locator(counter, [].values());
    return (state, value) => store(state, find(state), value, state.step + lead + 1, program.language);
  }
  return (state, value) => {
    state.slots[state.base + slot] = value;
    state.stamps[state.base + slot] = state.step + lead + 1;
  };
}

/** A `repeat` counts from 1 to its count, like a `for` that stores its counter nowhere. */
function countedAction(node: Loop, { offset }: LoopLayout, blueprint: Blueprint): Action {
  const { instruction, operands, pops, lead } = blueprint;
  const { next, otherwise } = instruction;
  const storeCounter = node.kind === 'for' ? counterStore(node, blueprint) : undefined;
  if (instruction.part === 'again') {
    return (state) => {
      const { control } = state;
      const at = state.frame + offset;
      const value = control[at + NEXT];
      if (value > control[at + LAST]) return otherwise;
      storeCounter?.(state, value | 0);
      control[at + NEXT] = value + 1;
      control[at + PASS]++;
      control[at + BEGAN] = state.step;
      return next;
    };
  }
  const getFirst = node.kind === 'for' ? operands[0].get : (): number => 1;
  const getLast = operands[operands.length - 1].get;
  const check = node.kind === 'repeat' ? node.checkCount : undefined;
  // Bounds hold no short-circuit, so evaluating them always takes this many steps.
  const spent = instruction.index - instruction.first;
  return (state) => {
    const first = getFirst(state) as number;
    const last = getLast(state);
    check?.(last);
    const runs = first <= (last as number);
    if (runs) storeCounter?.(state, first);
    const at = state.frame + offset;
    state.control[at + NEXT] = first + 1;
    state.control[at + LAST] = last as number;
    state.control[at + PASS] = 1;
    state.control[at + BEGAN] = state.step + lead - spent;
    state.height -= pops;
    return runs ? next : otherwise;
  };
}

export function loopAction(node: Loop, blueprint: Blueprint): Action {
  const { part, next } = blueprint.instruction;
  const loop = blueprint.instruction.loop as LoopLayout;
  if (node.kind === 'repeat' || node.kind === 'for') return countedAction(node, loop, blueprint);
  if (part === 'test') return branchAction(blueprint, node.kind === 'while' && node.form === 'until');
  const { offset } = loop;
  const again = part === 'again';
  return (state) => {
    const { control } = state;
    const at = state.frame + offset;
    control[at + PASS] = again ? control[at + PASS] + 1 : 1;
    control[at + BEGAN] = state.step;
    return next;
  };
}
