import { tooMuchText } from '../machine/faults';
import { closingText, wholeMemory } from '../machine/inspection/memory';
import type { Outcome } from '../machine/machine';
import type { Program } from '../machine/program';
import { joined } from '../machine/state/strings';
import { attempt, Fault } from '../syntax/fault';
import { isTooMuchText, textLimit } from '../syntax/limits';
import { headOf } from '../syntax/text';
import { type Proof, Prover, type Task, type Timeline } from '../timeline';
import { type RunSettings, startRun } from './start';
import { limitVerdict, type Verdict, verdictOn } from './verdict';

export interface ForwardOptions {
  readonly maxSteps?: number;
  /** Without it, the output is gathered. */
  readonly print?: (text: string) => void;
}

/** A run that keeps no history, and goes straight to its verdict. It asks for input only if its settings have none. */
export class ForwardRun {
  readonly timeline: Timeline;
  protected readonly prover: Prover;
  protected readonly maxSteps: number;
  private gathered = '';

  /** Throws a `Fault` for a setting that the program cannot take. */
  constructor(program: Program, settings: RunSettings, { maxSteps = Infinity, print }: ForwardOptions = {}) {
    const gather = (text: string): void => {
      if (!this.flooded) this.gathered = joined(this.gathered, text);
    };
    this.timeline = startRun(program, settings, print ?? gather, { recording: false });
    if (settings.input !== undefined) this.endInput();
    this.prover = new Prover(this.timeline);
    this.maxSteps = maxSteps;
  }

  /** Empty if it was printed instead. */
  get output(): string {
    return this.flooded ? headOf(this.gathered, textLimit()) : this.gathered;
  }

  /** After `input`, add some or end it, and call this again. */
  *proceed(): Task<Verdict | 'input'> {
    for (const task = this.advance(); ;) {
      const { done, value } = task.next();
      if (this.flooded) return limitVerdict(tooMuchText('The output'), this.timeline);
      if (done) return value === 'input' ? value : verdictOn(value, this.timeline);
      yield value;
    }
  }

  /** The text must not end in the middle of a word. */
  addInput(text: string): void {
    this.timeline.io.input.add(text);
  }

  endInput(): void {
    this.timeline.io.input.closed = true;
  }

  /** Adds each variable's whole value, by its name. If there is too much of that, a verdict without an error says so instead. */
  withMemory(verdict: Verdict): Verdict & { readonly memory: Readonly<Record<string, string>> } {
    const { timeline } = this;
    const memory = attempt(() => wholeMemory(timeline.program, timeline.present));
    if (memory instanceof Fault)
      return { ...(verdict.diagnostic ? verdict : limitVerdict(memory, timeline)), memory: {} };
    return { ...verdict, memory: Object.fromEntries(memory) };
  }

  /** Likewise, adds the text that follows a finished program's output. */
  withClosing(verdict: Verdict): Verdict & { readonly closing: string } {
    const { timeline } = this;
    const closing = verdict.status === 'finished' ? attempt(() => closingText(timeline.program, timeline.present)) : '';
    return closing instanceof Fault ? { ...limitVerdict(closing, timeline), closing: '' } : { ...verdict, closing };
  }

  protected advance(): Task<Outcome | Proof> {
    return this.prover.run(this.maxSteps);
  }

  private get flooded(): boolean {
    return isTooMuchText(this.gathered.length);
  }
}
