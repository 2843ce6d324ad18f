// A call's own variables, as they are when it begins.
import type { Routine } from '../../syntax/tree';
import type { Variable } from '../../syntax/value';
import { arrayBytes } from './held-memory';
import { ArrayValue, Reference, type Slot } from './state';
import { ownLimits } from './storage';

/** The arrays that are made when a call begins, and go when it ends. */
export const ownArrays = ({ variables }: Routine): Variable[] =>
  variables.filter(({ array, role }) => array && role !== 'reference');

/** A by-reference parameter with no caller's variable to stand for refers to a slot of its own, past the others. */
export const ownReference = (serial: number, variable: Variable, address: number): Reference =>
  new Reference(serial, variable, undefined, address, ownLimits(variable));

export const freshValue = ({ array, initial, limit }: Variable): Slot =>
  array ? ArrayValue.filled(array, initial ?? 0, limit) : initial;

export const freshLength = ({ array }: Variable): number => (array ? array.bounds.high - array.bounds.low + 1 : 0);

/** What its fresh value takes of the heap. */
export const freshBytes = (variable: Variable): number =>
  variable.array ? arrayBytes(freshLength(variable), variable.array.storage !== 'any') : 0;
