import { Debugger, execute, type Phase, type Session, SyntaxDebugger, type SyntaxHost } from '../core/debugger';
import { type Checked, programOf } from '../core/languages';
import type { RunSettings } from '../core/run';
import { attempt, Fault, isError, type Range } from '../core/syntax';
import type { Clock } from '../core/timeline';
import { type Ask, Prediction, ViewService } from '../core/views';
import type { Address, RunAddress } from './address';
import type { Backend, Scene } from './backend';

const clock: Clock = { now: () => performance.now(), later: (callback) => void setTimeout(callback) };

/** A move that takes longer says how far it has come, and again each time that so long has passed. */
const LONG_MOVE_MS = 300;

/** What a program needs of the page around it. */
export interface PageHost {
  changed(): void;
  present(on: boolean): void;
}

/** One phase. It keeps its place while another is shown. */
interface Stage {
  readonly name: string;
  readonly session: Session;
  readonly views: ViewService;
  picture: Scene['picture'];
}

let stagesMade = 0;

/** A program that is scanned, parsed and run inside the page itself. */
export class PageProgram implements Backend {
  /** The source that the reader has last asked to see. */
  shown?: Range;
  private readonly stages = new Map<Phase, Stage>();
  private readonly prediction = new Prediction();
  private stage: Stage;
  private run?: Debugger;
  /** The input that the run began with. */
  private given = '';
  /** Set while a long move is under way: how far it has come. */
  private reached?: number;
  private toldAt = 0;

  /** It opens in `usual`, which must be a phase that the program has. An address names only another. */
  constructor(
    private readonly checked: Checked,
    private readonly settings: RunSettings,
    private readonly origin: RunAddress,
    private readonly usual: Phase,
    private readonly host: PageHost,
  ) {
    this.stage = this.stageFor(usual);
  }

  readonly ask: Ask = (name, args) => this.stage.views.ask(name, args);

  get scene(): Omit<Scene, 'presenting'> {
    const { name, picture } = this.stage;
    const { reached } = this;
    return { run: name, picture, running: reached !== undefined, reached, ...this.prediction.at(picture) };
  }

  /** Undefined while the run is on its way somewhere. */
  get address(): Address | undefined {
    const { run, origin, input, stage } = this;
    if (run?.running) return undefined;
    const { phase } = stage.session;
    return {
      input: input === this.given ? origin.input : input,
      eof: run ? run.timeline.io.input.closed && run.program.tree.data === undefined : origin.eof,
      seed: origin.seed,
      phase: phase === this.usual ? undefined : phase,
      step: stage.picture.step,
      predict: this.prediction.isOn,
    };
  }

  private get input(): string {
    return this.run?.timeline.io.input.words.join(' ') ?? '';
  }

  /** An address for a phase that the program does not have leads to the usual one. */
  goTo({ phase = this.usual, step, predict }: Address): void {
    attempt(() => this.enter(phase));
    this.prediction.turn(predict);
    this.stage.session.move({ kind: 'seek', step });
  }

  turnTo(phase: Phase): Promise<void> {
    return new Promise((resolve) => {
      this.enter(phase);
      this.prediction.reveal(undefined);
      resolve(this.host.changed());
    });
  }

  dispose(): void {
    for (const { session } of this.stages.values()) session.dispose();
  }

  command(line: string): Promise<void> {
    return new Promise((resolve) => resolve(execute(this.stage.session, line).proceed?.()));
  }

  seek(step: number): Promise<void> {
    return this.command(`:goto ${step}`);
  }

  pause(): void {
    this.stage.session.pause();
  }

  showSource(range: Range): void {
    this.shown = range;
    this.host.changed();
  }

  predict(on: boolean): void {
    this.prediction.turn(on);
    this.host.changed();
  }

  reveal(): void {
    this.prediction.reveal(this.stage.picture.step);
    this.host.changed();
  }

  present(on: boolean): void {
    this.host.present(on);
  }

  private enter(phase: Phase): void {
    const stage = this.stageFor(phase);
    if (stage === this.stage) return;
    if (this.run?.running) this.run.pause();
    this.stage = stage;
  }

  /** Throws if the program does not have that phase. */
  private stageFor(phase: Phase): Stage {
    const known = this.stages.get(phase);
    if (known) return known;
    const events = {
      isPredicting: (): boolean => this.prediction.isOn,
      stopped: (): void => {
        this.shown = undefined;
        this.reached = undefined;
        this.toldAt = 0;
        stage.picture = stage.views.picture({});
        this.host.changed();
      },
    };
    const session = phase === 'run' ? this.startRun(events) : new SyntaxDebugger(this.checked, phase, events);
    const views = new ViewService(session, clock);
    const stage: Stage = { name: String(++stagesMade), session, views, picture: views.picture({}) };
    this.stages.set(phase, stage);
    return stage;
  }

  private startRun(events: SyntaxHost): Debugger {
    const { checked, settings, origin } = this;
    const program = programOf(checked);
    if (!program) throw whyRejected(checked);
    const ignore = (): void => undefined;
    const { input = settings.input, seed = settings.seed } = origin;
    const run = new Debugger(
      program,
      { ...settings, input, seed },
      {
        ...clock,
        ...events,
        // The picture holds the output and any error.
        output: ignore,
        report: ignore,
        ended: ignore,
        crashed: reportError,
        working: (step, elapsedMs) => {
          if (elapsedMs <= this.toldAt + LONG_MOVE_MS) return;
          this.toldAt = elapsedMs;
          this.reached = step;
          this.host.changed();
        },
      },
    );
    run.lingers = true;
    // A program that takes no input has none to end.
    if (origin.eof) attempt(() => run.giveInput(undefined));
    this.run = run;
    this.given = this.input;
    return run;
  }
}

function whyRejected({ diagnostics, source }: Checked): Fault {
  const { code, span, message, hint } = diagnostics.find(isError) ?? diagnostics[0];
  return new Fault(code, `The program cannot run. Line ${source.position(span.start).line}: ${message}`, hint);
}
