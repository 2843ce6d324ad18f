import { grouped } from '../core/syntax/text';

const QUIET_MS = 500;
const UPDATE_MS = 200;

/** Reports on one piece of work, once that has lasted long enough to be worth a word. */
export class Progress {
  private reported?: number;

  constructor(
    readonly id: string,
    private readonly title: string,
    private readonly send: (event: string, body: object) => void,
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
