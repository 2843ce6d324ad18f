// Whose variable a store through a `var` parameter went into.
import { type Activation, activationOf, innermost, outermost } from '../machine/inspection/activations';
import type { Change } from '../machine/inspection/rewrite';
import type { Program } from '../machine/program';
import type { Place, State } from '../machine/state/state';
import { placeName } from '../machine/state/storage';

export interface Owner {
  readonly function: string;
  /** As that function names it. */
  readonly variable: string;
  /** The step of its call, which tells it from other calls of the function. The outermost has none. */
  readonly calledAt?: number;
}

export const hasReferences = ({ tree }: Program): boolean =>
  tree.routines.some(({ variables }) => variables.some(({ role }) => role === 'reference'));

export class Owners {
  private readonly noted = new WeakMap<Change, Owner>();
  /** A deep recursion stores into the same call again and again, and the way to that is long. */
  private last: Activation;

  constructor(private readonly program: Program) {
    this.last = outermost(program);
  }

  /** Undefined for a place of the running call. */
  of(place: Place, state: State): Owner | undefined {
    const { program } = this;
    if (place.serial === innermost(program, state).serial) return undefined;
    if (this.last.serial !== place.serial) this.last = activationOf(program, state, place.serial) as Activation;
    const { routine, depth, began } = this.last;
    return { function: routine.name?.text ?? '', variable: placeName(place), calledAt: depth > 0 ? began : undefined };
  }

  /** Must see each change as it is made: by the end of its row, the calls may have returned. */
  notice(change: Change | undefined, after: State): void {
    const owner = change && this.of(change.place, after);
    if (owner) this.noted.set(change, owner);
  }

  ofChange(change: Change): Owner | undefined {
    return this.noted.get(change);
  }
}
