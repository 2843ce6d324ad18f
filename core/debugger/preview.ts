import { isStuck, type Rewrite, type Stuck } from '../machine/inspection/rewrite';
import type { Fault } from '../syntax/fault';
import type { Timeline } from '../timeline';

/** The rewrite that the present stands before, tried out on a copy of the state. */
export class Preview {
  private last?: { key: string; coming: Rewrite | Stuck | undefined };

  constructor(private readonly timeline: Timeline) {}

  /** Undefined at the end. */
  get coming(): Rewrite | Stuck | undefined {
    const { present, futureKey } = this.timeline;
    const key = `${present.step} ${futureKey}`;
    if (this.last?.key !== key) this.last = { key, coming: this.timeline.rewrite(present.copy()) };
    return this.last.coming;
  }

  /** Why no rule applies to the coming redex. */
  get error(): Fault | undefined {
    const { coming } = this;
    return coming && isStuck(coming) && coming.cause !== 'input' ? coming.cause : undefined;
  }

  /** The coming rewrite, if it is a read that waits for input, or that other input would repair. */
  get stuckRead(): Stuck | undefined {
    const { coming } = this;
    if (!coming || !isStuck(coming) || coming.redex.kind !== 'read') return undefined;
    return coming.cause === 'input' || coming.cause.code !== 'index-out-of-range' ? coming : undefined;
  }
}
