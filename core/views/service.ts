// All that the Rewrite view asks of its run, and the one place that answers it: in the adapter, or in a page.
import { type Cause, placeWithId, runOnly, type Session, why } from '../debugger';
import type { Grain } from '../run';
import { type Clock, Job, type Task } from '../timeline';
import { type Extent, RunLength } from './run-length';
import { type Choices, type Picture, pictureOf } from './step-view';
import { type SyntaxPicture, syntaxPictureOf } from './syntax/picture';
import { type TablePart, tablePart } from './table/rows';

/** A request's arguments, and its answer. */
export interface Exchange<Args = object, Answer = undefined> {
  readonly args: Args;
  readonly answer: Answer;
}

export interface Questions {
  picture: Exchange<Choices, Picture | SyntaxPicture>;
  /** The rows around a step, or else those that end after `from`, up to `to`. */
  table: Exchange<{ by?: Grain; around?: number; from?: number; to?: number }, TablePart>;
  extent: Exchange<object, Extent>;
  why: Exchange<{ place: string; name?: string; step?: number }, Cause>;
}

/** Beside its questions, the view moves the run. A move is the console's work, since it may have to reload first. */
export interface ViewRequests extends Questions {
  command: Exchange<{ line: string }>;
  seek: Exchange<{ step: number }>;
}

export type Ask = <Name extends keyof Questions>(
  name: Name,
  args: Questions[Name]['args'],
) => Promise<Questions[Name]['answer']>;

/** An answer that may take long comes as a task. */
type Answers = {
  [Name in keyof Questions]: (
    args: Questions[Name]['args'],
  ) => Questions[Name]['answer'] | Task<Questions[Name]['answer']>;
};

const isTask = <T extends object>(work: T | Task<T>): work is Task<T> => Symbol.iterator in work;

export class ViewService implements Answers {
  private runLength?: RunLength;

  constructor(
    private readonly session: Session,
    private readonly clock: Clock,
  ) {}

  picture(choices: Choices): Picture | SyntaxPicture {
    const { session } = this;
    return session.phase === 'run' ? pictureOf(session, choices) : syntaxPictureOf(session, choices);
  }

  table({ by = 'rewrite', around, from = 0, to = from }: Questions['table']['args']): Task<TablePart> {
    return tablePart(runOnly(this.session).timeline, by, around === undefined ? { from, to } : { around });
  }

  extent(): Extent {
    const { session, clock } = this;
    if (session.phase !== 'run') return { steps: session.last, searching: false };
    this.runLength ??= new RunLength(session, clock);
    return this.runLength.extent();
  }

  why({ place, name, step }: Questions['why']['args']): Task<Cause> {
    const { program, timeline } = runOnly(this.session);
    return why(placeWithId(place, program), step ?? timeline.present.step, timeline, name);
  }

  /** For a view in the same process, which neither cancels long work nor shows its progress. */
  readonly ask: Ask = (name, args) =>
    new Promise((done, failed) => {
      const work = (this as Answers)[name](args);
      if (isTask(work)) new Job(work, this.clock, { done, failed }).start();
      else done(work);
    });
}
