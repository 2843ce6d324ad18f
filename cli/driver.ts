import { setImmediate } from 'node:timers/promises';
import { type ForwardRun, limitVerdict, outOfTime, presentSpan, type Verdict } from '../core/run';
import { Fault, grouped, visible } from '../core/syntax';
import { slice } from '../core/timeline';
import { clock } from '../host/clock';
import { standardInput } from './standard-input';
import { flush, showProgress, writeError } from './terminal';

const QUIET_MS = 1000;
const PROGRESS_MS = 200;
const INTERRUPTED = 130;

/** Takes one run to its verdict, with what a terminal expects: input, progress, a time limit and Ctrl-C. */
export const drive = (run: ForwardRun, name: string, seconds = Infinity): Promise<Verdict> =>
  new Driver(run, name, seconds).drive();

class Driver {
  private readonly deadline: number;
  private nextProgress = clock.now() + QUIET_MS;
  private piecesRead = 0;
  private listening = false;

  constructor(
    private readonly run: ForwardRun,
    private readonly name: string,
    private readonly seconds: number,
  ) {
    this.deadline = clock.now() + seconds * 1000;
  }

  async drive(): Promise<Verdict> {
    const { run } = this;
    try {
      for (let task = run.proceed(); ;) {
        const progress = slice(task, clock);
        if (progress.done && progress.value !== 'input') return progress.value;
        this.listen();
        await flush();
        if (progress.done) {
          await this.readInput();
          task = run.proceed();
        } else await this.breathe();
      }
    } catch (thrown) {
      if (thrown instanceof Fault) return limitVerdict(thrown, run.timeline);
      throw thrown;
    } finally {
      showProgress();
      if (this.listening) process.off('SIGINT', this.interrupt);
    }
  }

  private get place(): string {
    const { timeline } = this.run;
    const { line, column } = timeline.program.source.position(presentSpan(timeline).start);
    return `${visible(this.name)}:${line}:${column}`;
  }

  private readonly interrupt = (): void => {
    writeError(`\n${this.place}: interrupted at step ${grouped(this.run.timeline.present.step)}\n`);
    process.exit(INTERRUPTED);
  };

  /** Most runs end within their first slice, and need not pay for this. */
  private listen(): void {
    if (!this.listening) process.on('SIGINT', this.interrupt);
    this.listening = true;
  }

  /** Between two slices, lets Node see to signals and output. */
  private async breathe(): Promise<void> {
    const now = clock.now();
    if (now >= this.deadline) throw outOfTime(this.seconds);
    if (now >= this.nextProgress) {
      showProgress(`step ${grouped(this.run.timeline.present.step)} at ${this.place} (Ctrl-C stops)`);
      this.nextProgress = now + PROGRESS_MS;
    }
    await setImmediate();
  }

  private async readInput(): Promise<void> {
    showProgress();
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      if (this.deadline < Infinity)
        timer = setTimeout(() => reject(outOfTime(this.seconds)), this.deadline - clock.now());
    });
    const piece = await Promise.race([standardInput.piece(this.piecesRead++), late]).finally(() => clearTimeout(timer));
    if (piece === undefined) this.run.endInput();
    else this.run.addInput(piece);
    this.nextProgress = clock.now() + QUIET_MS;
  }
}
