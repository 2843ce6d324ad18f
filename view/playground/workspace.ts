import { type Range, tooLongForPlayground, withHint } from '../../core/syntax';
import { rangeOfStep } from '../../core/views';
import { type Address, isSameRun } from '../address';
import { markedSpan } from '../source-text';
import { Editor, type Marked } from './editor';
import { FollowingProgram } from './following-program';
import type { Offer } from './languages';
import { isVersionOf, START, type Work } from './work';

export interface WorkspaceHost {
  changed(): void;
  present(on: boolean): void;
  /** The user is about to move in the view. */
  moving(): void;
  /** The user has changed the text. `isNewText` tells that little or nothing of the old one is left. */
  edited(isNewText: boolean): void;
  refused(reason: string): void;
}

/** The run follows the text when no key has come for so long. */
const TYPING_PAUSE_MS = 300;

/** The editor and the run beside it, kept in step with each other. */
export class Workspace {
  readonly editor: Editor;
  offer!: Offer;
  program!: FollowingProgram;
  private name?: string;
  /** Where the user last stood. A run that is on its way has no place. */
  private place = START;
  /** Set from a key until the run has followed it. */
  private typing?: { timer: number; isNewText: boolean };

  /** Nothing can be asked of it until a work is opened. */
  constructor(private readonly host: WorkspaceHost) {
    this.editor = new Editor({
      edited: (isNewText) => this.noteEdit(isNewText),
      settle: () => this.settle(),
      toggleBreakpoint: (line) => this.toggleBreakpoint(line),
      tooLong: () => host.refused(withHint(tooLongForPlayground())),
    });
  }

  get work(): Work {
    const { offer, editor, name } = this;
    this.place = this.program.address ?? this.place;
    return {
      language: offer.key,
      text: editor.checked.source.text,
      breakpoints: editor.breakpoints,
      place: this.place,
      name,
    };
  }

  open({ text, breakpoints, place, name }: Work, offer: Offer): void {
    clearTimeout(this.typing?.timer);
    this.typing = undefined;
    this.offer = offer;
    this.name = name;
    this.editor.open(text, offer.language);
    this.editor.showBreakpoints(breakpoints.map((line) => ({ line })));
    this.start(place);
  }

  /** The same text, from its start. */
  setLanguage(offer: Offer): void {
    this.offer = offer;
    this.editor.setLanguage(offer.language);
    this.startAfresh();
  }

  /** Another place in the same text. */
  goTo(place: Address, breakpoints: readonly number[]): void {
    const now = this.program.address;
    this.editor.showBreakpoints(breakpoints.map((line) => ({ line })));
    if (!now || !isSameRun(place, now)) return this.start(place);
    this.program.goTo(place);
    this.placeBreakpoints(this.editor.breakpoints);
    this.host.changed();
  }

  /** Lets the run follow what has been typed, without waiting any longer. */
  settle(): void {
    const { typing, editor } = this;
    if (!typing) return;
    clearTimeout(typing.timer);
    this.typing = undefined;
    // This may change the language.
    this.host.edited(typing.isNewText);
    editor.showProblems();
    const { text } = this.program;
    if (typing.isNewText && !isVersionOf(text.source.text, editor.checked.source.text)) this.startAfresh();
    else if (text !== editor.checked) this.program.edit(editor.checked, editor.breakpoints);
    this.placeBreakpoints(editor.breakpoints);
    this.host.changed();
    editor.keepCursorInSight();
  }

  /** Marks in the editor what the view is at. */
  markStep(): void {
    if (!this.typing) this.editor.mark(this.marked, this.program.hasMoved);
  }

  private get marked(): Marked | undefined {
    const { program } = this;
    const { picture, hidden, running, edited } = program.scene;
    if (!program.hasScene || edited || running) return undefined;
    const marking = (range: Range | undefined, kind: Marked['kind']): Marked | undefined =>
      range && { ...markedSpan(program.text.source, range, kind === 'shown'), kind };
    const failed = picture.coming?.error !== undefined && !hidden;
    return marking(program.shown, 'shown') ?? marking(rangeOfStep(picture, hidden), failed ? 'failed' : 'redex');
  }

  /** At step 0, and with no input. */
  private startAfresh(): void {
    const { phase, predict, seed } = this.work.place;
    this.start({ ...START, phase, predict, seed }, { hasMoved: false });
  }

  private start(place: Address, { hasMoved } = { hasMoved: true }): void {
    const { editor, host } = this;
    (this.program as FollowingProgram | undefined)?.dispose();
    this.place = place;
    editor.showProblems();
    this.program = new FollowingProgram(editor.checked, place, editor.breakpoints, {
      changed: () => host.changed(),
      present: (on) => host.present(on),
      willMove: () => (this.settle(), host.moving()),
    });
    this.program.hasMoved = hasMoved;
    this.program.goTo(place);
    this.placeBreakpoints(editor.breakpoints);
    host.changed();
  }

  private noteEdit(isNewText: boolean): void {
    clearTimeout(this.typing?.timer);
    // A new text may start another run, which must be there before the next key.
    const timer = window.setTimeout(() => this.settle(), isNewText ? 0 : TYPING_PAUSE_MS);
    this.typing = { timer, isNewText: isNewText || (this.typing?.isNewText ?? false) };
  }

  private placeBreakpoints(lines: readonly number[]): void {
    const statuses = this.program.setBreakpoints(lines);
    this.editor.showBreakpoints(lines.map((line, at) => ({ line, message: statuses?.[at].message })));
  }

  /** One that is set where nothing stops goes to the next line where something does. */
  private toggleBreakpoint(wanted: number): void {
    this.settle();
    const lines = this.editor.breakpoints;
    const [status] = lines.includes(wanted) ? [] : (this.program.setBreakpoints([wanted]) ?? []);
    const line = (status as typeof status | undefined)?.position?.line ?? wanted;
    const isSet = lines.includes(line);
    this.placeBreakpoints(isSet ? lines.filter((each) => each !== line) : [...lines, line]);
    this.editor.announce(`Breakpoint ${isSet ? 'removed from' : 'set on'} line ${line}.`);
    this.host.changed();
  }
}
