import type { Task } from '../core/timeline/task';
import type { Fields } from './fields';

/** What a request comes to. A `Fault` that is thrown becomes an error response. */
export interface Answer {
  readonly body?: object;
  /** Long work, whose result is the body. It can be cancelled. */
  readonly search?: Task<object>;
  /** Runs once the response has been sent, so that its events follow it. */
  readonly afterwards?: () => void;
}

export type Handlers = Readonly<Record<string, ((args: Fields, seq: number) => Answer) | undefined>>;

export function* mapped<T>(task: Task<T>, toBody: (result: T) => object): Task<object> {
  return toBody(yield* task);
}
