import { Debugger, execute, type Phase, type Session, SyntaxDebugger, type SyntaxHost } from '../core/debugger';
import { type Checked, programOf } from '../core/languages';
import type { RunSettings } from '../core/run';
import { attempt, Fault, isError, type Range } from '../core/syntax';
import { type Ask, type Choices, Prediction, ViewService } from '../core/views';
import { clock } from '../host/browser-clock';
import type { Address, RunAddress } from './address';
import type { Backend, Scene } from './backend';

/** A move that takes longer says how far it has come, and again each time that so long has passed. */
const LONG_MOVE_MS = 300;

/** What a program needs of the page around it. */
export interface PageHost {
  changed(): void;
  present(on: boolean): void;
}

/** One phase of one text. It keeps its place while another is shown. */
export interface Stage {
  readonly name: string;
  readonly checked: Checked;
  readonly session: Session;
  readonly views: ViewService;
  picture: Scene['picture'];
}

let stagesMade = 0;

/** More moves than anyone makes in one session. */
const EPOCHS = 2 ** 30;

/** No two sessions share an epoch or a future here, so one view can stay while they take each other's place. */
class StageViews extends ViewService {
  readonly serial = ++stagesMade;

  override picture(choices: Choices): Scene['picture'] {
    const picture = super.picture(choices);
    return { ...picture, epoch: this.serial * EPOCHS + picture.epoch, future: `${this.serial} ${picture.future}` };
  }
}

/** A program that is scanned, parsed and run inside the page itself. */
export class PageProgram implements Backend {
  /** The source that the reader has last asked to see. */
  shown?: Range;
  protected readonly stages = new Map<Phase, Stage>();
  protected stage: Stage;
  /** Set while a long move is under way: how far it has come. */
  protected reached?: number;
  private readonly prediction = new Prediction();
  /** The input that the run began with. */
  private given = '';
  private toldAt = 0;

  /** Throws a `Fault` if the program does not have the phase in which it is to open. */
  constructor(
    protected checked: Checked,
    private readonly settings: RunSettings,
    protected origin: RunAddress,
    opening: Phase,
    protected readonly host: PageHost,
  ) {
    this.stage = this.newStage(opening);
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
    return {
      input: input === this.given ? origin.input : input,
      eof: run ? run.timeline.io.input.closed && run.program.tree.data === undefined : origin.eof,
      seed: origin.seed,
      phase: stage.session.phase,
      step: stage.picture.step,
      predict: this.prediction.isOn,
    };
  }

  protected get run(): Debugger | undefined {
    const session = this.stages.get('run')?.session;
    return session?.phase === 'run' ? session : undefined;
  }

  private get input(): string {
    return this.run?.timeline.io.input.words.join(' ') ?? '';
  }

  /** With a phase that the program does not have, it stays in the one that it is in. */
  goTo({ phase, step, predict }: Address): void {
    if (phase) attempt(() => this.enter(phase));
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

  protected enter(phase: Phase): void {
    const stage = this.stages.get(phase) ?? this.newStage(phase);
    if (stage === this.stage) return;
    if (this.run?.running) this.run.pause();
    this.stage = stage;
  }

  /** Takes the place of any other of its phase. Throws a `Fault` if the program does not have that phase. */
  protected newStage(phase: Phase): Stage {
    const { checked } = this;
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
    const session = phase === 'run' ? this.startRun(events) : new SyntaxDebugger(checked, phase, events);
    const views = new StageViews(session, clock);
    const stage: Stage = { name: String(views.serial), checked, session, views, picture: views.picture({}) };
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
        crashed: (thrown) => reportError(thrown),
        working: (step, elapsedMs) => {
          if (elapsedMs <= this.toldAt + LONG_MOVE_MS) return;
          this.toldAt = elapsedMs;
          this.reached = step;
          this.host.changed();
        },
      },
    );
    run.lingers = true;
    run.holdsMoves = true;
    // A program that takes no input has none to end.
    if (origin.eof) attempt(() => run.giveInput(undefined));
    this.given = run.timeline.io.input.words.join(' ');
    this.toldAt = 0;
    return run;
  }
}

function whyRejected({ diagnostics, source }: Checked): Fault {
  const { code, span, message, hint } = diagnostics.find(isError) ?? diagnostics[0];
  return new Fault(code, `The program cannot run. Line ${source.position(span.start).line}: ${message}`, hint);
}
