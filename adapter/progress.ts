import { grouped } from '../core/syntax';
import type { Send } from './protocol';

const QUIET_MS = 500;
const UPDATE_MS = 200;

/** Reports on one piece of work, once that has lasted long enough to be worth a word. */
export class Progress {
  /** How long the work had lasted at the last report. */
  private reported?: number;

  constructor(
    private readonly id: string,
    private readonly title: string,
    private readonly send: Send,
    private readonly requestId?: number,
  ) {}

  update(step: number, elapsedMs: number): void {
    if (elapsedMs < (this.reported === undefined ? QUIET_MS : this.reported + UPDATE_MS)) return;
    const body = { progressId: this.id, message: `step ${grouped(step)}` };
    if (this.reported !== undefined) this.send('progressUpdate', body);
    else this.send('progressStart', { ...body, title: this.title, requestId: this.requestId, cancellable: true });
    this.reported = elapsedMs;
  }

  end(): void {
    if (this.reported !== undefined) this.send('progressEnd', { progressId: this.id });
    this.reported = undefined;
  }
}
