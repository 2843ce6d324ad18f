import { Debugger, execute } from '../core/debugger';
import type { Program } from '../core/machine';
import type { RunSettings } from '../core/run';
import { attempt, type Range } from '../core/syntax';
import type { Clock } from '../core/timeline';
import { type Ask, type Picture, Prediction, ViewService } from '../core/views';
import type { Address, RunAddress } from './address';
import type { Backend, Scene } from './backend';

const clock: Clock = { now: () => performance.now(), later: (callback) => void setTimeout(callback) };

const LONG_MOVE_MS = 300;

/** What a run needs of the page around it. */
export interface PageHost {
  changed(): void;
  present(on: boolean): void;
}

let runs = 0;

/** A run inside the page itself. */
export class PageRun implements Backend {
  readonly ask: Ask;
  /** The source that the reader has last asked to see. */
  shown?: Range;
  private readonly name = String(++runs);
  private readonly session: Debugger;
  private readonly prediction = new Prediction();
  /** The input that the run began with. */
  private readonly given: string;
  private picture: Picture;
  private running = false;

  constructor(
    program: Program,
    settings: RunSettings,
    private readonly origin: RunAddress,
    private readonly host: PageHost,
  ) {
    const ignore = (): void => undefined;
    const { input = settings.input, seed = settings.seed } = origin;
    this.session = new Debugger(
      program,
      { ...settings, input, seed },
      {
        ...clock,
        // The picture holds the output and any error.
        output: ignore,
        report: ignore,
        ended: ignore,
        crashed: reportError,
        isPredicting: () => this.prediction.isOn,
        working: (_, elapsedMs) => {
          if (elapsedMs <= LONG_MOVE_MS || this.running) return;
          this.running = true;
          host.changed();
        },
        stopped: () => {
          this.shown = undefined;
          this.running = false;
          this.picture = views.picture({});
          host.changed();
        },
      },
    );
    this.session.lingers = true;
    // A program that takes no input has none to end.
    if (origin.eof) attempt(() => this.session.giveInput(undefined));
    this.given = this.input;
    const views = new ViewService(this.session, clock);
    this.ask = views.ask;
    this.picture = views.picture({});
  }

  get scene(): Omit<Scene, 'presenting'> {
    const { name, picture, running } = this;
    return { run: name, picture, running, ...this.prediction.at(picture) };
  }

  /** Undefined while the run is on its way somewhere. */
  get address(): Address | undefined {
    const { session, origin, input } = this;
    if (session.running) return undefined;
    const { io, program } = session.timeline;
    return {
      input: input === this.given ? origin.input : input,
      eof: io.input.closed && program.tree.data === undefined,
      seed: origin.seed,
      step: this.picture.step,
      predict: this.prediction.isOn,
    };
  }

  private get input(): string {
    return this.session.timeline.io.input.words.join(' ');
  }

  goTo({ step, predict }: Address): void {
    this.prediction.turn(predict);
    this.session.move({ kind: 'seek', step });
  }

  dispose(): void {
    this.session.dispose();
  }

  command(line: string): Promise<void> {
    return new Promise((resolve) => resolve(execute(this.session, line).proceed?.()));
  }

  seek(step: number): Promise<void> {
    return this.command(`:goto ${step}`);
  }

  pause(): void {
    this.session.pause();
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
    this.prediction.reveal(this.picture.step);
    this.host.changed();
  }

  present(on: boolean): void {
    this.host.present(on);
  }
}
