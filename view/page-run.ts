import { execute } from '../core/debugger/console';
import { Debugger } from '../core/debugger/debugger';
import { placeWithId } from '../core/debugger/places';
import { type Cause, why } from '../core/debugger/why/cause';
import type { Program } from '../core/machine/program';
import type { Grain } from '../core/run/rows';
import type { Range } from '../core/syntax/source';
import { Job } from '../core/timeline/job';
import type { Clock, Task } from '../core/timeline/task';
import type { PageData } from '../core/views/page-data';
import { type Extent, RunLength } from '../core/views/run-length';
import { type Picture, pictureOf } from '../core/views/step-view';
import { type TablePart, tablePart } from '../core/views/table';
import type { Backend, Scene } from './backend';

const clock: Clock = { now: () => performance.now(), later: (callback) => void setTimeout(callback) };

const LONG_MOVE_MS = 300;

const promised = <T>(work: () => T): Promise<T> => new Promise((resolve) => resolve(work()));

const finished = <T>(task: Task<T>): Promise<T> =>
  new Promise((done, failed) => new Job(task, clock, { done, failed }).start());

/** A run inside the page itself. */
export class PageRun implements Backend {
  /** The source that the reader has last asked to see. */
  shown?: Range;
  private readonly session: Debugger;
  private readonly runLength: RunLength;
  private state: Omit<Scene, 'hidden'>;
  private revealed?: number;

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
        if (elapsedMs > LONG_MOVE_MS && !this.state.running) this.update({ running: true });
      },
      stopped: () => {
        this.shown = undefined;
        this.update({ running: false, picture: pictureOf(this.session) });
      },
    });
    this.session.lingers = true;
    this.runLength = new RunLength(this.session, clock);
    this.state = { run: '', picture: pictureOf(this.session), running: false, predicting: false };
  }

  get scene(): Scene {
    return { ...this.state, hidden: this.state.predicting && this.revealed !== this.state.picture.step };
  }

  command(line: string): Promise<void> {
    return promised(() => execute(this.session, line).proceed?.());
  }

  seek(step: number): Promise<void> {
    return this.command(`:goto ${step}`);
  }

  pause(): Promise<void> {
    return promised(() => this.session.pause());
  }

  picture(opened: readonly string[]): Promise<Picture> {
    return promised(() => pictureOf(this.session, opened));
  }

  table(by: Grain, from: number, to: number): Promise<TablePart> {
    return finished(tablePart(this.session.timeline, by, from, to));
  }

  extent(): Promise<Extent> {
    return promised(() => this.runLength.extent());
  }

  why(name: string, place: string, step: number): Promise<Cause> {
    return finished(why(placeWithId(place, this.session.program), step, this.session.timeline, name));
  }

  showSource(range: Range): void {
    this.shown = range;
    this.changed();
  }

  predict(on: boolean): void {
    this.revealed = undefined;
    this.update({ predicting: on });
  }

  reveal(): void {
    this.revealed = this.state.picture.step;
    this.changed();
  }

  private update(change: Partial<Scene>): void {
    this.state = { ...this.state, ...change };
    this.changed();
  }
}
