import { counted, headOf } from '../syntax/text';
import type { Clock } from '../timeline';

/** `stdout` is the program's own. The debugger speaks on `console`, and reports errors on `stderr`. */
export type Channel = 'stdout' | 'stderr' | 'console';

const BATCH_MS = 250;
/** So much passes untouched at first. In a flood, the allowance grows back only slowly. */
const ALLOWANCE = 200_000;
const CHARACTERS_PER_MS = 16;
const KEPT_END = 4000;

/** Gathers output into a few batches a second, and leaves out the middle of a flood. */
export class OutputBatcher {
  private head: { channel: Channel; text: string }[] = [];
  /** The last of what did not fit into the allowance. */
  private end = '';
  private endChannel: Channel = 'stdout';
  /** How many characters did not fit, those of `end` included. */
  private overflow = 0;
  private allowance = ALLOWANCE;
  private flushedAt: number;

  constructor(
    private readonly clock: Pick<Clock, 'now'>,
    private readonly send: (text: string, channel: Channel) => void,
  ) {
    this.flushedAt = clock.now();
  }

  add(text: string, channel: Channel): void {
    const kept = this.overflow > 0 ? '' : text.length <= this.allowance ? text : headOf(text, this.allowance);
    if (kept !== '') {
      const last = this.head.at(-1);
      if (last?.channel === channel) last.text += kept;
      else this.head.push({ channel, text: kept });
      this.allowance -= kept.length;
    }
    if (kept.length === text.length) return;
    this.overflow += text.length - kept.length;
    this.end += text.slice(Math.max(kept.length, text.length - KEPT_END));
    if (this.end.length > 2 * KEPT_END) this.end = this.end.slice(-KEPT_END);
    this.endChannel = channel;
  }

  flushIfDue(): void {
    if (this.clock.now() - this.flushedAt >= BATCH_MS) this.flush();
  }

  flush(): void {
    const { head, overflow } = this;
    let end = this.end.slice(-KEPT_END);
    if (overflow > end.length) end = end.slice(end.slice(0, -1).indexOf('\n') + 1);
    const now = this.clock.now();
    this.allowance = Math.min(ALLOWANCE, this.allowance + Math.floor((now - this.flushedAt) * CHARACTERS_PER_MS));
    this.head = [];
    this.end = '';
    this.overflow = 0;
    this.flushedAt = now;

    for (const { text, channel } of head) this.send(text, channel);
    if (overflow > end.length)
      this.send(`\n… ${counted(overflow - end.length, 'character')} of output left out …\n`, 'console');
    if (end !== '') this.send(end, this.endChannel);
  }
}
