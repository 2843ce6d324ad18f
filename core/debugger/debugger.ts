import { type Activation, innermost } from '../machine/inspection/activations';
import type { Rewrite, Stuck } from '../machine/inspection/rewrite';
import type { Program } from '../machine/program';
import {
  applyEdit,
  diagnosticAtPresent,
  type Evaluation,
  EXIT_STATUS,
  InputJournal,
  type RunSettings,
  startRun,
} from '../run';
import { Fault } from '../syntax/fault';
import type { Expression } from '../syntax/tree';
import { endlessLoop, isProof, Job, Prover, type Task, type Timeline, type TimelineOptions } from '../timeline';
import { bind, type Breakpoint, type BreakpointRequest, type BreakpointStatus, HitCounter } from './breakpoints';
import type { DebuggerHost } from './host';
import { type Goal, goalOf, type Move } from './moves';
import { Preview } from './preview';
import { type Landing, type Origin, reloadReport, toSamePoint } from './reload';
import { ended, inputNote, notStopped, reusedInputNote, type Stop, stopAtHits } from './stop';
import { Transcript } from './transcript';
import { type Arrival, arrivalAfter, travel } from './travel';

export interface StopPolicy {
  errors: boolean;
  endlessLoops: boolean;
  end: boolean;
}

/** A step gets this long before requests are heard again, so that a held-down key never finds it still running. */
const STEP_SLICE_MS = 200;

/** One run under the debugger. Moves are started here, and their ends are told to the host. */
export class Debugger {
  readonly phase = 'run';
  readonly timeline: Timeline;
  readonly stopsAt: StopPolicy = { errors: true, endlessLoops: true, end: true };
  /** Without debugging nothing but a read stops the run, and the proof of an endless loop ends it, as in `unroll run`. */
  debugging = true;
  /** Whether going forward from the end, or from an error, stops there again instead of ending the run. */
  lingers = false;
  /** Whether a stop before a read with nothing to read asks at once, instead of when the run tries to go on. */
  asksEarly = false;
  /** Whether a move that is asked for during a reload is made after it, instead of being refused. */
  holdsMoves = false;
  lastStop?: Stop;
  /** Changes whenever the present moves, so that what was handed out before can expire. */
  epoch = 0;

  private readonly input: InputJournal;
  private readonly output: Transcript;
  private readonly preview: Preview;
  private readonly prover: Prover;
  private hitCounter: HitCounter;
  private moving?: { goal?: Goal; job: Pick<Job<unknown>, 'stop'> };
  /** Set while a reload is on its way. The program's output is held back until then. */
  private origin?: Origin;
  private moveAfterReload?: Move;
  /** The last step whose log messages were printed, unless the run has gone back or jumped since. */
  private loggedAt?: number;
  /** How many of the edits are the settings' values at step 0. */
  private readonly presets: number;
  /** The move that a read interrupted. It goes on when the input comes. */
  private interrupted?: Goal;
  /** Whether the last move forward was by rewrites, so that Step Back undoes just one. */
  private wentByRewrite = false;
  /** Whether the user has been shown that the run cannot go on from here. Going forward again then ends it. */
  private shownFinal = false;
  private over = false;

  /** Throws a `Fault` for a setting that the program cannot take. */
  constructor(
    readonly program: Program,
    settings: RunSettings,
    private readonly host: DebuggerHost,
    options?: TimelineOptions,
  ) {
    this.output = new Transcript(host);
    const print = (text: string): void => {
      if (!this.origin) this.output.add(text, 'stdout');
    };
    this.timeline = startRun(program, settings, print, options);
    this.presets = this.timeline.edits.length;
    this.input = new InputJournal(this.timeline, settings.input ?? '');
    this.preview = new Preview(this.timeline);
    this.prover = new Prover(this.timeline);
    this.hitCounter = new HitCounter(this.timeline, []);
  }

  get running(): boolean {
    return this.moving !== undefined;
  }

  get canReload(): boolean {
    return this.debugging && !this.over;
  }

  get innermost(): Activation {
    return innermost(this.program, this.timeline.present);
  }

  /** Whether a line that is typed now is the program's input. */
  get awaitsInput(): boolean {
    return this.interrupted !== undefined;
  }

  /** How to go on from a read, where the move that it held up cannot, since the program has been reloaded. */
  get heldMove(): Move {
    const { step, arrival } = this.interrupted ?? {};
    return { kind: step === undefined && !arrival ? 'continue' : 'next' };
  }

  /** The rewrite that the debugger stands before. Undefined at the end. */
  get coming(): Rewrite | Stuck | undefined {
    return this.preview.coming;
  }

  /** The coming rewrite, if it is a read that waits for input, or that other input would repair. */
  get stuckRead(): Stuck | undefined {
    return this.running || this.input.hasOwnData ? undefined : this.preview.stuckRead;
  }

  /** The word that the coming rewrite reads, if it is a read and the user can give another. */
  get comingWord(): string | undefined {
    const reads = this.coming?.redex.kind === 'read' && !this.input.hasOwnData;
    return reads ? this.input.words.at(this.timeline.present.wordsRead) : undefined;
  }

  /** Replaces all breakpoints of one kind. A move that is under way goes on, and heeds the new ones. */
  setBreakpoints(kind: BreakpointRequest['kind'], requests: readonly BreakpointRequest[]): BreakpointStatus[] {
    const bound = requests.map((request) => bind(request, this.timeline));
    const others = this.hitCounter.breakpoints.filter(({ request }) => request.kind !== kind);
    this.hitCounter = new HitCounter(this.timeline, [
      ...others,
      ...bound.flatMap(({ breakpoint }): Breakpoint | [] => breakpoint ?? []),
    ]);
    if (this.moving?.goal) {
      const job = this.jobFor(this.moving.goal);
      this.host.later(() => job.start());
    }
    return bound.map(({ status }) => status);
  }

  /** Before `start`: keeps the input of the run that this one restarts. Gives what the user has to be told of that. */
  restartAfter(earlier: Debugger): string | undefined {
    this.input.inherit(earlier.input);
    return this.input.typed ? reusedInputNote(this.input.words) : undefined;
  }

  /** By default it stops on entry only when no breakpoint is set. */
  start(stopOnEntry = this.hitCounter.breakpoints.length === 0): void {
    if (stopOnEntry && this.debugging) this.stop({ reason: 'entry' });
    else this.jobFor({ direction: 'forward', from: -1, reason: 'step' }).start();
  }

  /**
   * In place of `start`: ends the run of an earlier text, and goes to the point at which that stood, with its input.
   * From there it makes the move, unless that would end a run whose end the user has not seen.
   */
  follow(earlier: Debugger, then?: Move): void {
    const { timeline } = this;
    earlier.dispose();
    this.origin = earlier.origin ?? earlier.asOrigin();
    this.input.inheritWithEnd(earlier.input);
    this.wentByRewrite = earlier.wentByRewrite;
    this.moveAfterReload = then;
    const job = this.job(toSamePoint(this.origin, timeline, this.activeProver), (landing) => {
      const move = this.moveAfterReload;
      this.halt(landing);
      const forward = move && goalOf(move, timeline, false).direction === 'forward';
      if (move && !(forward && landing.kind === 'final')) {
        this.output.addToNews('Then the move was made.');
        return this.move(move);
      }
      const goal: Goal = { direction: 'forward', from: timeline.present.step, reason: 'step' };
      this.arrive(landing.kind === 'final' ? arrivalAfter(landing.outcome) : 'arrived', goal, 'reload');
    });
    job.start(STEP_SLICE_MS);
  }

  /** Throws a `Fault` that says why, unless `canReload`. */
  checkReload(): void {
    if (!this.debugging) throw new Fault('no-debug', 'A run without debugging cannot be reloaded.', 'Restart it.');
    if (this.over) throw ended();
  }

  /** Throws a `Fault` if the move cannot be made now. A seek can, since it takes the place of any other move. */
  checkMove({ kind }: Move): void {
    if (this.over) throw ended();
    if (this.running && kind !== 'seek' && !(this.origin && this.holdsMoves)) throw notStopped();
  }

  move(move: Move): void {
    this.checkMove(move);
    if (this.origin && move.kind !== 'seek') return void (this.moveAfterReload = move);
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
    this.moving?.job.stop();
    // A reload that is cut short by another leaves its origin to that one.
    if (!this.origin) this.halt();
    this.moving = undefined;
    this.over = true;
  }

  edit(assignment: Expression & { kind: 'assign' }, activation: Activation): Evaluation {
    if (this.running) throw notStopped();
    const edited = applyEdit(assignment, this.timeline, activation);
    // After a try at repair, an error that is still there is shown again.
    if (this.coming) this.shownFinal = false;
    return edited;
  }

  /**
   * Adds input, or ends it if there is no text. With `instead`, it replaces the next word even if no read has taken that
   * yet. Gives the function that lets an interrupted move go on, if there is one.
   */
  giveInput(text: string | undefined, instead = false): (() => void) | undefined {
    this.input.checkTakesInput();
    if (instead && !this.running) this.input.noteReads(true);
    if (text === undefined) this.input.end();
    else if (this.running) this.input.append(text);
    else this.input.give(text);
    const goal = this.interrupted;
    if (!goal) return undefined;
    this.shownFinal = false;
    // The read is made, even by a move that was to end just before it.
    const from = this.timeline.present.step;
    const step = goal.step === undefined ? undefined : Math.max(goal.step, from + 1);
    return () => this.jobFor({ ...goal, from, step }).start();
  }

  private get activeProver(): Prover | undefined {
    return this.stopsAt.endlessLoops || !this.debugging ? this.prover : undefined;
  }

  private asOrigin(): Origin {
    const { timeline, coming, lastStop } = this;
    const state = timeline.present.copy();
    const editedAt = timeline.edits.slice(this.presets).find(({ step }) => step <= state.step)?.step;
    const final = !coming || this.preview.error !== undefined || lastStop?.endless === state.step;
    return { timeline, state, final, editedAt };
  }

  /** Takes the place of any move that is under way. */
  private jobFor(goal: Goal): Job<Arrival> {
    this.halt();
    if (goal.direction !== 'forward') this.loggedAt = undefined;
    const { timeline, hitCounter, loggedAt } = this;
    const log = (text: string, step: number): void => {
      if (step !== loggedAt) this.output.say(text);
      this.loggedAt = step;
    };
    const task = travel(goal, { timeline, hitCounter, prover: this.activeProver, log });
    return this.job(task, (arrival) => this.arrive(arrival, goal), goal);
  }

  private job<T>(task: Task<T>, done: (result: T) => void, goal?: Goal): Job<T> {
    const { host } = this;
    const job = new Job(task, host, {
      done,
      failed: (thrown) => {
        host.crashed(thrown);
        this.end(EXIT_STATUS.failed);
      },
      working: (step, elapsedMs) => {
        this.output.flushIfDue();
        host.working(step, elapsedMs);
      },
    });
    this.shownFinal = false;
    this.moving = { goal, job };
    return job;
  }

  /** Ends any move. If that is a reload, this tells how it came out. */
  private halt(landing?: Landing): void {
    const { origin, moving, timeline } = this;
    moving?.job.stop();
    this.moving = undefined;
    this.interrupted = undefined;
    this.origin = undefined;
    this.epoch++;
    this.input.noteReads();
    if (!origin) return;
    const { line, heading, output } = reloadReport(origin, landing, timeline);
    this.output.announce(line, heading);
    this.output.add(output, 'stdout');
    if (landing?.kind === 'final' || !this.coming) this.output.noteConclusion(timeline, this.preview.error);
  }

  /** `reason` takes the place of the reason that the arrival would give. The run then never ends. */
  private arrive(arrival: Arrival, goal: Goal, reason?: 'reload'): void {
    if (arrival === 'start' || (goal.reason === 'entry' && (arrival === 'end' || arrival === 'arrived')))
      return this.stop({ reason: 'entry' });
    if (arrival === 'input') return this.stop({ reason: 'input' }, goal);
    if (arrival === 'end' || arrival === 'arrived' || arrival instanceof Fault) {
      const untold = arrival === 'arrived' && this.host.isPredicting?.() && !this.preview.stuckRead;
      return (this.preview.error && !untold) || !this.coming
        ? this.conclude(goal, reason)
        : this.stop({ reason: reason ?? goal.reason });
    }
    if (!isProof(arrival)) return this.stop(stopAtHits(arrival));
    const diagnostic = endlessLoop(arrival, this.timeline);
    if (!reason) this.output.report(diagnostic);
    if (!this.debugging) this.end(EXIT_STATUS.limit);
    else this.stop({ reason: reason ?? 'endless-loop', diagnostic, endless: arrival.step });
  }

  /** The run has come to its end, or to an error. */
  private conclude(goal: Goal, reason?: 'reload'): void {
    this.halt();
    const fault = this.preview.error;
    const diagnostic = fault && diagnosticAtPresent(fault, this.timeline);
    this.output.conclude(this.timeline, diagnostic);
    const stops = this.debugging && (fault ? this.stopsAt.errors : this.stopsAt.end);
    if (!reason && goal.direction === 'forward' && !stops)
      return this.end(fault ? EXIT_STATUS.failed : EXIT_STATUS.finished);
    this.shownFinal = true;
    this.stop({ reason: reason ?? (fault ? 'exception' : 'end'), diagnostic }, this.stuckRead && goal);
  }

  /** `interrupted` is the move that a read held up. */
  private stop(stop: Stop, interrupted?: Goal): void {
    this.halt();
    const { stuckRead, timeline } = this;
    this.input.noteReads(stuckRead !== undefined);
    const early = stuckRead && (this.asksEarly || stuckRead.cause !== 'input');
    this.interrupted = interrupted ?? (early ? goalOf({ kind: 'step', count: 1 }, timeline, false) : undefined);
    this.output.flush();
    const notes = [stop.note, this.interrupted && stuckRead && inputNote(stuckRead, this.input.typed)].filter(Boolean);
    this.lastStop = { ...stop, note: notes.join('\n') || undefined, news: this.output.takeNews() };
    this.host.stopped(this.lastStop);
  }

  private end(exitStatus: number): void {
    this.dispose();
    this.output.flush();
    this.host.ended(exitStatus);
  }
}
