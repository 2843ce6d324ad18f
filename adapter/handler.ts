import type { Task } from '../core/timeline';
import type { Fields } from './fields';
import type { ArgumentsOf, BodyOf, RequestName } from './protocol';

/** What a request comes to. A `Fault` that is thrown becomes an error response. */
export type Answer<Body = undefined> =
  /** `afterwards` runs once the response has been sent, so that its events follow it. */
  | ((undefined extends Body ? { readonly body?: Body } : { readonly body: Body }) & {
      readonly afterwards?: () => void;
      readonly search?: never;
    })
  /** Long work, whose result is the body. It can be cancelled. */
  | { readonly search: Task<Body> };

export type Handler<Name extends RequestName> = (args: Fields<ArgumentsOf<Name>>, seq: number) => Answer<BodyOf<Name>>;

export type Handlers<Names extends RequestName> = { readonly [Name in Names]: Handler<Name> };

export function* mapped<T, Body>(task: Task<T>, toBody: (result: T) => Body): Task<Body> {
  return toBody(yield* task);
}
