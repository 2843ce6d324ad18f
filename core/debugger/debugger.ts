import { type Activation, innermost } from '../machine/frames';
import { closingText } from '../machine/memory';
import type { Program } from '../machine/program';
import { isStuck, type Rewrite, type Stuck } from '../machine/rewrite';
import type { Diagnostic } from '../syntax/diagnostic';
import { attempt, Fault } from '../syntax/fault';
import type { Expression } from '../syntax/tree';
import { endlessLoop, Prover } from '../timeline/prover';
import type { Clock } from '../timeline/task';
import type { Timeline, TimelineOptions } from '../timeline/timeline';
import { bind, type Breakpoint, type BreakpointRequest, type BreakpointStatus } from './breakpoints';
import { applyEdit, type Evaluation } from './expressions';
import { type Goal, goalOf, type Move } from './goals';
import { Job } from './job';
import { type Channel, OutputBatcher } from './output';
import { diagnosticAtPresent, EXIT_STATUS, type RunSettings, startRun } from './run';
import { describeStop, inputNote, type Stop, stopAtHits } from './stop';
import { type Arrival, travel } from './travel';
import { Watch } from './watch';

export interface DebuggerHost extends Clock {
  output(text: string, channel: Channel): void;
  /** An error or an endless loop that the run has come to. */
  report(diagnostic: Diagnostic): void;
  /** A move is taking a while, and has come to this step. */
  working(step: number, elapsedMs: number): void;
  stopped(stop: Stop): void;
  ended(exitStatus: number): void;
  /** Something went wrong in Unroll itself. The move is over. */
  crashed(thrown: unknown): void;
}

export interface StopPolicy {
  errors: boolean;
  endlessLoops: boolean;
  end: boolean;
}

/** A step gets this long before requests are heard again, so that a held-down key never finds it still running. */
const STEP_SLICE_MS = 200;

export const notStopped = (): Fault => new Fault('notStopped', 'The program is running.', 'Pause it first.');

/** One run under the debugger. Moves are started here, and their ends are told to the host. */
export class Debugger {
  readonly timeline: Timeline;
  readonly stopsAt: StopPolicy = { errors: true, endlessLoops: true, end: true };
  /** Whether a proof that does not stop the run ends it, as `unroll run` does. */
  endsOnProof = false;
  /** Whether going forward from the end, or from an error, stops there again instead of ending the run. */
  lingers = false;
  lastStop?: Stop;
  /** Changes whenever the present moves, so that what was handed out before can expire. */
  epoch = 0;
  over = false;

  private readonly output: OutputBatcher;
  private readonly prover: Prover;
  private watch: Watch;
  private moving?: { goal: Goal; job: Job<Arrival> };
  /** The move that a read interrupted. It goes on when the input comes. */
  private interrupted?: Goal;
  private wentByRewrite = false;
  /** Whether the user has been shown that the run cannot go on from here. Going forward again then ends it. */
  private shownFinal = false;
  /** The end or the error that was last printed, so that coming back to it prints nothing twice. */
  private concluded?: string;
  private preview?: { key: string; coming: Rewrite | Stuck | undefined };

  /** Throws a `Fault` for a setting that the program cannot take. */
  constructor(
    readonly program: Program,
    settings: RunSettings,
    private readonly host: DebuggerHost,
    options?: TimelineOptions,
  ) {
    this.output = new OutputBatcher(host, (text, channel) => host.output(text, channel));
    this.timeline = startRun(program, settings, (text) => this.output.add(text, 'stdout'), options);
    this.prover = new Prover(this.timeline);
    this.watch = new Watch(this.timeline, []);
  }

  get running(): boolean {
    return this.moving !== undefined;
  }

  get innermost(): Activation {
    return innermost(this.program, this.timeline.present);
  }

  get awaitsInput(): boolean {
    return this.interrupted !== undefined;
  }

  /** The rewrite that the debugger stands before, tried out on a copy of the state. Undefined at the end. */
  get coming(): Rewrite | Stuck | undefined {
    const { present, journal } = this.timeline;
    const key = `${present.step} ${journal}`;
    if (this.preview?.key !== key) this.preview = { key, coming: this.timeline.rewrite(present.copy()) };
    return this.preview.coming;
  }

  /** The coming rewrite, if it is a read that cannot be made. */
  get stuckRead(): Stuck | undefined {
    const coming = this.running ? undefined : this.coming;
    return coming && isStuck(coming) && coming.redex.kind === 'read' ? coming : undefined;
  }

  /** Replaces all breakpoints of one kind. A move that is under way goes on, and heeds the new ones. */
  setBreakpoints(kind: BreakpointRequest['kind'], requests: readonly BreakpointRequest[]): BreakpointStatus[] {
    const bound = requests.map((request) => bind(request, this.program));
    const others = this.watch.breakpoints.filter(({ request }) => request.kind !== kind);
    this.watch = new Watch(this.timeline, [
      ...others,
      ...bound.flatMap(({ breakpoint }): Breakpoint | [] => breakpoint ?? []),
    ]);
    if (this.moving) {
      const job = this.jobFor(this.moving.goal);
      this.host.later(() => job.start());
    }
    return bound.map(({ status }) => status);
  }

  /** By default it stops on entry only when no breakpoint is set. */
  start(stopOnEntry = this.watch.breakpoints.length === 0): void {
    if (stopOnEntry) this.stop({ reason: 'entry' });
    else this.jobFor({ direction: 'forward', from: -1, reason: 'step' }).start();
  }

  /** Throws a `Fault` if the move cannot be made now. A seek can, since it takes the place of any other move. */
  checkMove({ kind }: Move): void {
    if (this.over) throw new Fault('ended', 'The run has ended.', 'Restart it.');
    if (this.running && kind !== 'seek') throw notStopped();
  }

  move(move: Move): void {
    this.checkMove(move);
    const goal = goalOf(move, this.timeline, this.wentByRewrite);
    if (goal.direction === 'forward') {
      if (this.shownFinal && !this.lingers) return this.end(this.coming ? EXIT_STATUS.failed : EXIT_STATUS.finished);
      this.wentByRewrite = move.kind === 'step';
    }
    const long = move.kind === 'continue' || move.kind === 'reverse' || move.kind === 'seek';
    this.jobFor(goal).start(long ? undefined : STEP_SLICE_MS);
  }

  pause(): void {
    if (this.moving) this.stop({ reason: 'pause' });
  }

  /** Ends the run without a word to the host. */
  dispose(): void {
    this.halt();
    this.over = true;
  }

  edit(assignment: Expression & { kind: 'assign' }, activation: Activation): Evaluation {
    if (this.running) throw notStopped();
    const edited = applyEdit(assignment, this.timeline, activation);
    // After a try at repair, an error that is still there is shown again.
    if (this.coming) this.shownFinal = false;
    return edited;
  }

  /** Adds input, or ends it if there is no text. Gives the function that lets an interrupted move go on, if there is one. */
  giveInput(text: string | undefined): (() => void) | undefined {
    const { input } = this.timeline.world;
    if (!this.program.language.reading || this.program.tree.data !== undefined) {
      const reason = this.program.language.reading
        ? 'Its data follows it in its file.'
        : `${this.program.language.name} cannot read.`;
      throw new Fault('no-input', 'This program takes no input.', reason);
    }
    const { stuckRead } = this;
    if (text !== undefined && stuckRead?.cause instanceof Fault) {
      // New input repairs a read that failed: it takes the place of what could not be read.
      input.words.length = this.timeline.present.wordsRead;
      this.shownFinal = false;
    } else if (text !== undefined && input.closed) {
      throw new Fault('no-input', 'The input has been ended.', 'Go to the read that fails, and give the input there.');
    }
    input.closed = text === undefined;
    input.add(text ?? '');
    const goal = this.interrupted;
    return goal && (() => this.jobFor({ ...goal, from: this.timeline.present.step }).start());
  }

  /** Takes the place of any move that is under way. */
  private jobFor(goal: Goal): Job<Arrival> {
    this.halt();
    this.shownFinal = false;
    const { timeline, watch, host } = this;
    const prover = this.stopsAt.endlessLoops || this.endsOnProof ? this.prover : undefined;
    const log = (text: string): void => this.output.add(`${text}\n`, 'console');
    const job = new Job(travel(goal, { timeline, watch, prover, log }), host, {
      done: (arrival) => this.arrive(arrival, goal),
      failed: (thrown) => {
        host.crashed(thrown);
        this.end(EXIT_STATUS.failed);
      },
      working: (step, elapsedMs) => {
        this.output.flushIfDue();
        host.working(step, elapsedMs);
      },
    });
    this.moving = { goal, job };
    return job;
  }

  private halt(): void {
    this.moving?.job.stop();
    this.moving = this.interrupted = undefined;
    this.epoch++;
  }

  private arrive(arrival: Arrival, goal: Goal): void {
    const mayEnd = goal.direction === 'forward';
    if (arrival === 'start') return this.stop({ reason: 'entry' });
    if (arrival === 'end')
      return goal.reason === 'entry' ? this.stop({ reason: 'entry' }) : this.conclude(undefined, mayEnd);
    if (arrival === 'input') return this.stop({ reason: 'input', note: inputNote(this.coming as Stuck) }, goal);
    if (arrival instanceof Fault) return this.conclude(arrival, mayEnd);
    if (arrival === 'arrived') {
      const { coming } = this;
      const failing = coming && isStuck(coming) && coming.cause !== 'input' && goal.reason !== 'entry';
      return failing ? this.conclude(coming.cause, mayEnd) : this.stop({ reason: goal.reason });
    }
    if (!('period' in arrival)) return this.stop(stopAtHits(arrival));
    const diagnostic = endlessLoop(arrival, this.timeline);
    this.output.flush();
    this.host.report(diagnostic);
    if (this.endsOnProof) this.end(EXIT_STATUS.limit);
    else this.stop({ reason: 'endless-loop', diagnostic });
  }

  /** The run has come to its end, or to an error. */
  private conclude(fault: Fault | undefined, mayEnd: boolean): void {
    const { timeline } = this;
    const diagnostic = fault && diagnosticAtPresent(fault, timeline);
    const conclusion = `${timeline.future} ${timeline.present.step} ${fault?.message}`;
    if (this.concluded !== conclusion) {
      this.concluded = conclusion;
      if (!fault) this.printClosingText();
      this.output.flush();
      if (diagnostic) this.host.report(diagnostic);
    }
    if (mayEnd && !(fault ? this.stopsAt.errors : this.stopsAt.end))
      return this.end(fault ? EXIT_STATUS.failed : EXIT_STATUS.finished);
    this.shownFinal = true;
    this.stop({ reason: fault ? 'exception' : 'end', diagnostic });
  }

  private printClosingText(): void {
    const text = attempt(() => closingText(this.program, this.timeline.present));
    if (text instanceof Fault) this.output.add(`${text.message}\n`, 'stderr');
    else this.output.add(text, 'stdout');
  }

  private stop(stop: Omit<Stop, 'description'>, interrupted?: Goal): void {
    this.halt();
    this.interrupted = interrupted;
    this.output.flush();
    const description = describeStop(this.timeline.present.step, this.coming, this.program);
    this.lastStop = {
      ...stop,
      description: stop.reason === 'endless-loop' ? `Endless loop · ${description}` : description,
    };
    this.host.stopped(this.lastStop);
  }

  private end(exitStatus: number): void {
    this.dispose();
    this.output.flush();
    this.host.ended(exitStatus);
  }
}
