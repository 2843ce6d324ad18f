import { setImmediate } from 'node:timers/promises';
import { limitVerdict, presentSpan, type Verdict, verdictOn } from '../core/run/start';
import type { Outcome } from '../core/machine/machine';
import { Fault } from '../core/syntax/fault';
import { grouped, visible } from '../core/syntax/text';
import type { Proof } from '../core/timeline/prover';
import { slice, type Task } from '../core/timeline/task';
import type { Timeline } from '../core/timeline/timeline';
import { clock } from '../host/clock';
import { standardInput } from './standard-input';
import { flush, showProgress, writeError } from './terminal';

const QUIET_MS = 1000;
const PROGRESS_MS = 200;
const INTERRUPTED = 130;

export interface Driving {
  readonly name: string;
  readonly timeout?: number;
  /** Whether a read past the given input goes on to standard input. If not, the input ends there. */
  readonly readsStandardInput: boolean;
  /** Asked between slices. A fault stops the run, as a limit does. */
  readonly check?: () => Fault | undefined;
}

/** Takes one run to its verdict, with what a terminal expects: input, progress, a time limit and Ctrl-C. */
export class Driver {
  private readonly deadline: number;
  private nextProgress = clock.now() + QUIET_MS;
  private piecesRead = 0;
  private listening = false;

  constructor(
    private readonly timeline: Timeline,
    private readonly driving: Driving,
  ) {
    this.deadline = clock.now() + (driving.timeout ?? Infinity) * 1000;
    if (!driving.readsStandardInput) timeline.io.input.closed = true;
  }

  /** `begin` makes a task that runs the present onward. It is called again after each wait for input. */
  async drive(begin: () => Task<Outcome | Proof>): Promise<Verdict> {
    try {
      for (let task = begin(); ;) {
        const progress = slice(task, clock);
        const fault = this.driving.check?.();
        if (fault) throw fault;
        if (progress.done && progress.value !== 'input') return verdictOn(progress.value, this.timeline);
        this.listen();
        await flush();
        if (progress.done) {
          await this.readInput();
          task = begin();
        } else await this.breathe();
      }
    } catch (thrown) {
      if (thrown instanceof Fault) return limitVerdict(thrown, this.timeline);
      throw thrown;
    } finally {
      showProgress();
      if (this.listening) process.off('SIGINT', this.interrupt);
    }
  }

  private get place(): string {
    const { line, column } = this.timeline.program.source.position(presentSpan(this.timeline).start);
    return `${visible(this.driving.name)}:${line}:${column}`;
  }

  private readonly interrupt = (): void => {
    writeError(`\n${this.place}: interrupted at step ${grouped(this.timeline.present.step)}\n`);
    process.exit(INTERRUPTED);
  };

  /** Most runs end within their first slice, and need not pay for this. */
  private listen(): void {
    if (!this.listening) process.on('SIGINT', this.interrupt);
    this.listening = true;
  }

  private timedOut(): Fault {
    return new Fault(
      'time-limit',
      `The run was stopped at its limit of ${this.driving.timeout} s.`,
      'Raise the limit, or look for a loop that does not end.',
    );
  }

  private async breathe(): Promise<void> {
    const now = clock.now();
    if (now >= this.deadline) throw this.timedOut();
    if (now >= this.nextProgress) {
      showProgress(`step ${grouped(this.timeline.present.step)} at ${this.place} (Ctrl-C stops)`);
      this.nextProgress = now + PROGRESS_MS;
    }
    await setImmediate();
  }

  private async readInput(): Promise<void> {
    showProgress();
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      if (this.deadline < Infinity) timer = setTimeout(() => reject(this.timedOut()), this.deadline - clock.now());
    });
    const piece = await Promise.race([standardInput.piece(this.piecesRead++), late]).finally(() => clearTimeout(timer));
    const { input } = this.timeline.io;
    input.add(piece ?? '');
    input.closed = piece === undefined;
    this.nextProgress = clock.now() + QUIET_MS;
  }
}
