import { type BreakpointStatus, follow, type Phase, phaseOfMistake, type Session } from '../../core/debugger';
import type { Checked } from '../../core/languages';
import { attempt, Fault, withHint } from '../../core/syntax';
import type { Address } from '../address';
import type { Scene } from '../backend';
import { type PageHost, PageProgram, type Stage } from '../page-program';

export interface FollowingHost extends PageHost {
  /** Comes before each move, so that one is never made in a text that has been changed since. */
  willMove(): void;
}

let programsMade = 0;

/** A program whose text changes. Each phase follows it to the same point, or stays at the last text that it could take. */
export class FollowingProgram extends PageProgram {
  /** Set while the chosen phase cannot take the text. */
  refusal?: Fault;
  /** Whether the user has moved since the last edit. */
  hasMoved = true;
  private readonly name = String(++programsMade);
  private phase: Phase = 'scan';
  /** Where to begin, for as long as the text has never had that phase. */
  private opening?: Address;
  /** The sessions in which the user last moved. To follow those, and not each half-typed text, keeps the point. */
  private readonly anchors = new Map<Phase, Session>();

  /** `place` gives the input and the seed. It is gone to with `goTo`. */
  constructor(
    checked: Checked,
    place: Address,
    private breakpoints: readonly number[],
    protected override readonly host: FollowingHost,
  ) {
    // Every text can be scanned.
    super(checked, { seed: 0 }, place, 'scan', host);
  }

  /** Whether there is anything to show of the chosen phase. */
  get hasScene(): boolean {
    return this.stage.session.phase === this.phase;
  }

  get chosenPhase(): Phase {
    return this.phase;
  }

  get text(): Checked {
    return this.checked;
  }

  /** The text that the scene is of. */
  get shownText(): Checked {
    return this.stage.checked;
  }

  override get scene(): Omit<Scene, 'presenting'> {
    const edited = this.refusal && { refusal: withHint(this.refusal), locked: true };
    return { ...super.scene, run: this.name, edited };
  }

  override get address(): Address | undefined {
    const address = super.address;
    if (!address || this.hasScene) return address;
    return { ...address, phase: this.phase, step: this.opening?.step ?? 0 };
  }

  override goTo(place: Address): void {
    this.opening = place;
    this.enter(place.phase ?? 'run');
    if (this.opening) this.predict(place.predict);
  }

  edit(checked: Checked, breakpoints: readonly number[]): void {
    this.checked = checked;
    this.breakpoints = breakpoints;
    this.hasMoved = false;
    this.enter(this.phase);
  }

  /** Gives where each has come to lie, unless the scene is of another text. */
  setBreakpoints(lines: readonly number[]): BreakpointStatus[] | undefined {
    this.breakpoints = lines;
    if (this.refusal) return undefined;
    return this.stage.session.setBreakpoints(
      'source',
      lines.map((line) => ({ kind: 'source', id: line, line })),
    );
  }

  override async command(line: string): Promise<void> {
    this.beginMove();
    if (this.refusal) throw this.refusal;
    await super.command(line);
  }

  override turnTo(phase: Phase): Promise<void> {
    this.beginMove();
    if (phase !== this.phase) this.opening = undefined;
    return super.turnTo(phase);
  }

  override pause(): void {
    this.beginMove();
    super.pause();
  }

  /** Turns to the scan or the parse, at the step that fails. */
  stepToMistake(): void {
    void this.turnTo(phaseOfMistake(this.checked) ?? 'parse');
    const { session } = this.stage;
    this.anchors.delete(session.phase);
    if (session.phase !== 'run') session.startAtMistake();
  }

  protected override enter(phase: Phase): void {
    this.phase = phase;
    const earlier = this.stages.get(phase);
    const stage = earlier?.checked === this.checked ? earlier : attempt(() => this.newStage(phase));
    this.refusal = stage instanceof Fault ? stage : undefined;
    if (stage !== this.stage && this.run?.running) this.run.pause();
    if (stage instanceof Fault) return void (this.stage = earlier ?? this.stage);

    this.stage = stage;
    this.setBreakpoints(this.breakpoints);
    // From now on, each run says for the next whether the input has ended.
    if (phase === 'run') this.origin = { ...this.origin, eof: false };
    const { opening } = this;
    this.opening = undefined;
    if (earlier && earlier !== stage) this.catchUp(stage, earlier);
    if (opening) super.goTo({ ...opening, phase: undefined });
    if (stage.session.running) this.reached ??= stage.session.timeline.present.step;
  }

  private catchUp({ session }: Stage, earlier: Stage): void {
    const anchor = this.anchors.get(session.phase) ?? earlier.session;
    this.anchors.set(session.phase, anchor);
    earlier.session.dispose();
    const isAtStart = anchor.phase === 'run' && anchor.lastStop !== undefined && anchor.timeline.present.step === 0;
    if (session.phase !== 'run' || !isAtStart) return follow(session, anchor);
    // The first statement of the old text may no longer be the first.
    session.restartAfter(anchor);
    session.start(true);
  }

  private beginMove(): void {
    this.host.willMove();
    this.hasMoved = true;
    if (!this.refusal) this.anchors.delete(this.phase);
  }
}
