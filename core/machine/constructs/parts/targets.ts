// Targets: the variables and elements that constructs read and store into. An element's index is an operand.
import { attempt, Fault } from '../../../syntax/fault';
import { copyOf, type Expression, type Index, rootOf, type Target } from '../../../syntax/tree';
import type { Variable } from '../../../syntax/value';
import type { Getter } from '../../instructions/action';
import type { Emission, Ending } from '../../instructions/emission';
import { type Access, makesValue } from '../../instructions/instruction';
import type { Language } from '../../language';
import { claimFor } from '../../state/held-memory';
import type { Reference, State } from '../../state/state';
import { locate, putElement, store, variableOf } from '../../state/storage';

export type Locator = (state: State) => Reference;

export const indexesOf = (target: Expression): Expression[] => (target.kind === 'index' ? [target.index] : []);

/** Hands out a node's operands, or what stands for them, one by one. */
export function inTurn<T>(operands: readonly T[]): () => T {
  let at = 0;
  return () => operands[at++];
}

export const withIndex = <T extends Expression>(target: T, next: () => Expression): T =>
  target.kind === 'index' ? (copyOf<Index>(target, { index: next() }) as T) : target;

/** Finds a target's place. `index` gives an element's index. */
export function locator(target: Target, index?: Getter): Locator {
  const variable = variableOf(rootOf(target));
  if (target.kind === 'name' || !index) return (state) => locate(state, variable);
  return (state) => locate(state, variable, index(state) as number);
}

/** Like `locator`, where the index is the next of several operands. */
export const nextLocator = (target: Target, next: () => Getter): Locator =>
  locator(target, target.kind === 'index' ? next() : undefined);

/** An access that is made if its place exists, and `happens` does not deny it. */
export const accessTo = (
  kind: Access['kind'],
  target: Target,
  find: Locator,
  happens: (state: State) => boolean = () => true,
): Access => ({
  kind,
  name: rootOf(target),
  find(state) {
    const found = attempt(() => (happens(state) ? find(state) : undefined));
    return found instanceof Fault ? undefined : found;
  },
});

/** Whether a store into the variable is no more than filling its slot. */
export const isPlain = ({ role, limit }: Variable): boolean => role !== 'reference' && !limit;

const isPlainPlace = ({ index, limits }: Reference): boolean => index === undefined && limits.length === 0;

export const canEmitStore = (target: Target): boolean =>
  target.kind === 'index' || variableOf(target).role === 'reference' || isPlain(variableOf(target));

/** Whether storing the expression's value can take more memory. */
export const storesNew = (target: Target, value: Expression): boolean =>
  makesValue(value) || variableOf(rootOf(target)).convert !== undefined;

/** Code that declares `value`, as the target will hold what is given. It comes before anything changes. */
export function emitAdmission(target: Target, given: string, isNew: boolean, out: Ending): string {
  const variable = variableOf(rootOf(target));
  const value = `const value = ${variable.convert ? out.call(variable.convert, given, 'state') : given};`;
  if (out.registerOf(variable)) return `${value} if (typeof value !== 'number') { ${out.giveUp()} }`;
  return isNew ? `${value} if (typeof value !== 'number') ${out.call(claimFor, 'state', 'value')};` : value;
}

/** Code that stores `value`, which has been admitted. */
export function emitStore(target: Target, index: string, stamp: string, out: Emission, language: Language): string {
  const variable = variableOf(rootOf(target));
  if (target.kind === 'index') {
    const array = out.arraySlotOf(variable);
    const names = [out.constant(variable), out.constant(language)];
    return `${out.call(putElement, 'state', `slots[${array}]`, index, 'value', ...names)}; stamps[${array}] = ${stamp};`;
  }
  const address = out.slotOf(variable);
  if (variable.role === 'reference')
    return `const place = slots[${address}];
      if (${out.call(isPlainPlace, 'place')}) { slots[place.address] = value; stamps[place.address] = ${stamp}; }
      else ${out.call(store, 'state', 'place', 'value', stamp, out.constant(language), 'false')};`;
  const register = out.registerOf(variable);
  const mayBeFirst = !register && variable.initial === undefined;
  const first = mayBeFirst ? `if (slots[${address}] === undefined) state.order.push(${address});` : '';
  return `${first} ${register ?? `slots[${address}]`} = value; ${out.stampOf(variable)} = ${stamp};`;
}
