import { Fault } from '../syntax/fault';
import type { Timeline } from '../timeline';

/** What the user adds to a run's input, and changes in it. It outlasts a restart and a reload. */
export class InputJournal {
  /** Whether the user has typed any of the input. */
  typed = false;
  /** How many words reads have taken, or failed on. The others are still typed ahead. */
  private taken = 0;
  /** How many words at the front stem from the run's settings. */
  private given: number;

  constructor(
    private readonly timeline: Timeline,
    private readonly givenText: string,
  ) {
    this.given = this.words.length;
  }

  get words(): readonly string[] {
    return this.timeline.io.input.words;
  }

  /** Whether the program's file holds all of its input. */
  get hasOwnData(): boolean {
    return this.timeline.program.tree.data !== undefined;
  }

  /** Throws a `Fault` for a program that can be given no input. */
  checkTakesInput(): void {
    const { language } = this.timeline.program;
    if (language.reading && !this.hasOwnData) return;
    const reason = language.reading ? 'Its data follows it in its file.' : `${language.name} cannot read.`;
    throw new Fault('no-input', 'This program takes no input.', reason);
  }

  /** Call this wherever the present has been. `andNext` counts the coming word as taken too, as at a read that fails. */
  noteReads(andNext = false): void {
    const reached = this.timeline.present.wordsRead + (andNext ? 1 : 0);
    this.taken = Math.max(this.taken, Math.min(reached, this.words.length));
  }

  /** Puts the text after all input so far. */
  append(text: string): void {
    const { input } = this.timeline.io;
    input.closed = false;
    input.add(text);
    this.typed ||= this.words.length > this.given;
  }

  /** The text's words take the place of those that the coming reads took before. With none such, they go last. */
  give(text: string): void {
    const { timeline } = this;
    const { input } = timeline.io;
    const at = timeline.present.wordsRead;
    const words = input.wordsIn(text);
    const replaced = Math.min(words.length, this.taken - at);
    if (replaced <= 0) return this.append(text);
    input.replace(at, replaced, words);
    if (at < this.given) this.given = Math.max(at, this.given - replaced) + words.length;
    this.typed = true;
    timeline.branch();
  }

  end(): void {
    const { input } = this.timeline.io;
    input.closed = true;
    input.version++;
  }

  /** Takes over from an earlier run, before the first step. Repairs hold for as long as the settings' input is the same. */
  inherit(earlier: InputJournal): void {
    if (this.hasOwnData || earlier.hasOwnData) return;
    const { input } = this.timeline.io;
    if (earlier.givenText === this.givenText) {
      input.replace(0, this.given, earlier.words);
      this.given = earlier.given;
      this.taken = earlier.taken;
      this.typed = earlier.typed;
    } else this.append(earlier.words.slice(earlier.given).join('\n'));
  }

  /** Like `inherit`, but input that was ended stays so, since a reload has to repeat the earlier run. */
  inheritWithEnd(earlier: InputJournal): void {
    this.inherit(earlier);
    if (earlier.timeline.io.input.closed && !earlier.hasOwnData) this.end();
  }
}
