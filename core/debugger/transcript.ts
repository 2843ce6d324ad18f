import { closingText } from '../machine/inspection/memory';
import type { Diagnostic } from '../syntax/diagnostic';
import { attempt, Fault } from '../syntax/fault';
import type { Clock, Timeline } from '../timeline';
import { type Channel, OutputBatcher } from './output-batcher';

export interface TranscriptHost extends Pick<Clock, 'now'> {
  output(text: string, channel: Channel): void;
  /** An error or an endless loop that the run has come to. */
  report(diagnostic: Diagnostic): void;
}

/** What a run prints under the debugger. Coming back to its end, or to an error, prints nothing twice. */
export class Transcript extends OutputBatcher {
  /** Stands for the last end or error that the user was told of. */
  private concluded?: string;
  private news?: string;

  constructor(private readonly host: TranscriptHost) {
    super(host, (text, channel) => host.output(text, channel));
  }

  say(line: string): void {
    this.add(`${line}\n`, 'console');
  }

  /** Says a line that the next stop carries too, for a view. `more` is for the console alone. */
  announce(line: string, more: string): void {
    this.news = line;
    this.say(line + more);
  }

  addToNews(sentence: string): void {
    this.news += ` ${sentence}`;
  }

  takeNews(): string | undefined {
    const { news } = this;
    this.news = undefined;
    return news;
  }

  report(diagnostic: Diagnostic): void {
    this.flush();
    this.host.report(diagnostic);
  }

  /** Prints the final memory, or the error that the present stands at. */
  conclude(timeline: Timeline, error: Diagnostic | undefined): void {
    if (!this.noteConclusion(timeline, error)) return;
    if (error) return this.report(error);
    const text = attempt(() => closingText(timeline.program, timeline.present));
    if (text instanceof Fault) this.add(`${text.message}\n`, 'stderr');
    else this.add(text, 'stdout');
  }

  /** Notes that the user knows of this end or error, and tells whether it is news. */
  noteConclusion({ future, present }: Timeline, error: { message: string } | undefined): boolean {
    const earlier = this.concluded;
    this.concluded = `${future} ${present.step} ${error?.message}`;
    return this.concluded !== earlier;
  }
}
