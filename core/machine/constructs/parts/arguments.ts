// What the arguments of a call supply: a value, a place, or an array.
import type { Argument, Name, Target } from '../../../syntax/tree';
import type { Value, Variable } from '../../../syntax/value';
import type { Getter } from '../../instructions/action';
import type { Language } from '../../language';
import type { Reference, Slot, State } from '../../state/state';
import { arrayOf, checkLimit, limitedBy, variableOf } from '../../state/storage';
import { nextLocator } from './targets';

type Supplier = (state: State) => Slot;

export function supplier({ mode, value }: Argument, next: () => Getter): Supplier {
  if (mode === 'value') return next();
  if (mode === 'reference') return nextLocator(value as Target, next);
  const variable = variableOf(value as Name);
  return (state) => arrayOf(state, variable);
}

/** Adds the parameter's own limit to what an argument supplies. */
export function limited(supply: Supplier, { mode }: Argument, variable: Variable, language: Language): Supplier {
  const { limit, array } = variable;
  if (!limit || array) return supply;
  if (mode === 'reference') return (state) => limitedBy(supply(state) as Reference, limit);
  return (state) => {
    const value = supply(state) as Value;
    checkLimit(state, limit, value, { variable, index: undefined }, language);
    return value;
  };
}
