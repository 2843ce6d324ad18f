import type { Token } from '../../syntax/scanner';
import { isParameter, type Routine } from '../../syntax/tree';
import type { Type } from '../../syntax/value';
import { typeOfVariable } from './expression-checker';

const MOST_LISTED = 10;

export const nameToken = (routine: Routine): Token => routine.name as Token;

export const parameterTypes = ({ variables }: Routine): Type[] => variables.filter(isParameter).map(typeOfVariable);

/** The functions that share one name. */
export class Overloads {
  /** For messages. */
  readonly signatures: string[] = [];
  /** Whether one of them has a header that was not understood, so that no call can be called wrong. */
  uncertain = false;
  private readonly byTypes = new Map<string, Routine>();

  constructor(readonly first: Routine) {}

  add(routine: Routine, damaged: boolean): void {
    const types = parameterTypes(routine);
    this.uncertain ||= damaged;
    if (this.taking(types)) return;
    if (!types.includes(undefined)) this.byTypes.set(types.join(), routine);
    if (routine.signature && this.signatures.length < MOST_LISTED) this.signatures.push(routine.signature.text);
  }

  /** The first that was defined with exactly these parameter types. */
  taking(types: readonly Type[]): Routine | undefined {
    return types.includes(undefined) ? undefined : this.byTypes.get(types.join());
  }
}

export type Functions = ReadonlyMap<string, Overloads>;

export function functionsOf(routines: readonly Routine[], damaged: ReadonlySet<Routine>): Functions {
  const functions = new Map<string, Overloads>();
  for (const routine of routines) {
    const overloads = functions.get(nameToken(routine).text) ?? new Overloads(routine);
    functions.set(nameToken(routine).text, overloads);
    overloads.add(routine, damaged.has(routine));
  }
  return functions;
}
