// A call's own variables, as they are when it begins.
import type { Routine } from '../../syntax/tree';
import type { Variable } from '../../syntax/value';
import { ArrayValue, type Slot } from './state';

/** The arrays that are made when a call begins, and go when it ends. */
export const ownArrays = ({ variables }: Routine): Variable[] =>
  variables.filter(({ array, role }) => array && role !== 'reference');

export const freshValue = ({ array, initial, limit }: Variable): Slot =>
  array ? ArrayValue.filled(array, initial ?? 0, limit) : initial;
