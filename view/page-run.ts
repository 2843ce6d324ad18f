import { Debugger, execute } from '../core/debugger';
import type { Program } from '../core/machine';
import type { Range } from '../core/syntax';
import type { Clock } from '../core/timeline';
import { type Ask, type PageData, type Picture, Prediction, ViewService } from '../core/views';
import type { Backend, Scene } from './backend';

const clock: Clock = { now: () => performance.now(), later: (callback) => void setTimeout(callback) };

const LONG_MOVE_MS = 300;

/** A run inside the page itself. */
export class PageRun implements Backend {
  readonly ask: Ask;
  /** The source that the reader has last asked to see. */
  shown?: Range;
  private readonly session: Debugger;
  private readonly prediction = new Prediction();
  private picture: Picture;
  private running = false;

  constructor(
    program: Program,
    { settings }: PageData,
    private readonly changed: () => void,
  ) {
    const ignore = (): void => undefined;
    this.session = new Debugger(program, settings, {
      ...clock,
      // The picture holds the output and any error.
      output: ignore,
      report: ignore,
      ended: ignore,
      crashed: reportError,
      working: (_, elapsedMs) => {
        if (elapsedMs <= LONG_MOVE_MS || this.running) return;
        this.running = true;
        changed();
      },
      stopped: () => {
        this.shown = undefined;
        this.running = false;
        this.picture = views.picture({});
        changed();
      },
    });
    this.session.lingers = true;
    const views = new ViewService(this.session, clock);
    this.ask = views.ask;
    this.picture = views.picture({});
  }

  get scene(): Scene {
    const { picture, running } = this;
    return { run: '', picture, running, ...this.prediction.at(picture.step) };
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
    this.changed();
  }

  predict(on: boolean): void {
    this.prediction.turn(on);
    this.changed();
  }

  reveal(): void {
    this.prediction.reveal(this.picture.step);
    this.changed();
  }
}
