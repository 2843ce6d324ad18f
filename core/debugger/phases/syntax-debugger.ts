import { type Parsing, parsingOf, type ScannedText, type Scanning, scanningOf } from '../../grammar';
import type { Diagnostic } from '../../syntax/diagnostic';
import type { Range, Span } from '../../syntax/source';
import type { BreakpointRequest, BreakpointStatus } from '../breakpoints';
import type { DebuggerHost } from '../host';
import type { Move } from '../moves';
import { ended, type Stop, stopAtBreakpoints } from '../stop';
import { type Anchor, bind, breakableTokens, firstStop } from './anchors';
import type { SyntaxPhase } from './phase';
import { reloadNews, samePoint } from './same-point';
import { parseSteps, scanSteps, type Steps } from './steps';

export type SyntaxHost = Pick<DebuggerHost, 'stopped' | 'isPredicting'> &
  Partial<Pick<DebuggerHost, 'output' | 'report'>>;

/**
 * One scan or parse under the debugger. Every position can be looked at directly, so a move is over, and the host has
 * been told, when its call returns. Going forward from the end or the mistake stays there.
 */
export class SyntaxDebugger {
  readonly scanning: Scanning;
  /** Only in the parse phase. */
  readonly parsing?: Parsing;
  readonly steps: Steps;
  /** The number of steps, with the failing one if there is a mistake. */
  readonly length: number;
  readonly running = false;
  readonly debugging = true;
  lastStop?: Stop;
  /** The highest position that has been stood on. */
  furthest = 0;

  private present = 0;
  private moves = 0;
  private anchors: readonly Anchor[] = [];
  /** Whether the last move forward was by single steps, so that Step Back undoes just one. */
  private wentBySteps = false;
  private reported = false;
  private over = false;

  /** The text may be a rejected one. Throws a `Fault` if its derivation is too large. */
  constructor(
    text: ScannedText,
    readonly phase: SyntaxPhase,
    private readonly host: SyntaxHost,
  ) {
    this.scanning = scanningOf(text);
    this.parsing = phase === 'parse' ? parsingOf(this.scanning) : undefined;
    this.steps = this.parsing ? parseSteps(this.parsing) : scanSteps(this.scanning);
    this.length = this.parsing?.length ?? this.scanning.tokens.length;
  }

  /** How many steps have been made. */
  get position(): number {
    return this.present;
  }

  /** The last position that can be stood on: `length`, or the one whose coming step is the mistake. */
  get last(): number {
    return this.steps.last;
  }

  /** Changes with each move, also one that ends where it began. */
  get epoch(): number {
    return this.moves;
  }

  /** The mistake, if it is the coming step. */
  get comingMistake(): Diagnostic | undefined {
    return this.present === this.last ? this.steps.mistake : undefined;
  }

  get canReload(): boolean {
    return !this.over;
  }

  /** Replaces all breakpoints of one kind. */
  setBreakpoints(kind: BreakpointRequest['kind'], requests: readonly BreakpointRequest[]): BreakpointStatus[] {
    const bound = requests.map((request) => bind(request, this));
    const others = this.anchors.filter(({ request }) => request.kind !== kind);
    this.anchors = [...others, ...bound.flatMap(({ anchor }) => anchor ?? [])];
    return bound.map(({ status }) => status);
  }

  breakableTokens(span: Span): Range[] {
    return breakableTokens(this, span);
  }

  /** By default it stops on entry only when no breakpoint is set. */
  start(stopOnEntry = this.anchors.length === 0): void {
    if (stopOnEntry) this.stop(0, { reason: 'entry' });
    else this.travel(-1, Infinity);
  }

  /** In place of `start`: passes all breakpoints by. Without a mistake it comes to the end. */
  startAtMistake(): void {
    // Step Back then undoes one step, which is how one looks for a mistake's cause.
    this.wentBySteps = true;
    this.arrive(Infinity, { reason: 'step' });
  }

  /** In place of `start`: goes to the point at which the session of an earlier text stood, and makes the move there. */
  follow(earlier: SyntaxDebugger, move?: Move): void {
    earlier.dispose();
    this.wentBySteps = earlier.wentBySteps;
    this.present = samePoint(earlier.position, earlier, this);
    const news = reloadNews(this.present, this);
    this.host.output?.(`${news}\n`, 'console');
    if (move) this.move(move, `${news} Then the move was made.`);
    else this.stop(this.present, { reason: 'reload', news, diagnostic: this.comingMistake });
  }

  checkReload(): void {
    this.checkMove();
  }

  /** Throws a `Fault` if the session is over. */
  checkMove(): void {
    if (this.over) throw ended();
  }

  /** The stop carries `news`. */
  move(move: Move, news?: string): void {
    this.checkMove();
    const { present: from, steps } = this;
    if (['step', 'next', 'out', 'continue'].includes(move.kind)) this.wentBySteps = move.kind === 'step';
    switch (move.kind) {
      case 'step':
        return this.arrive(from + move.count, { reason: 'step', news });
      case 'back':
        return this.arrive(from - move.count, { reason: 'step', news });
      case 'seek':
      case 'restart-frame':
        return this.arrive(move.step, { reason: move.kind === 'seek' ? 'goto' : 'restart', news });
      case 'undo':
        return this.move(this.wentBySteps ? { kind: 'back', count: 1 } : { kind: 'previous' }, news);
      case 'continue':
      case 'reverse':
        return this.travel(from, move.kind === 'continue' ? Infinity : -1, news);
      default:
        return this.travel(from, steps[move.kind](from), news);
    }
  }

  /** No move lasts long enough to be paused. */
  pause(): void {}

  dispose(): void {
    this.over = true;
  }

  private travel(from: number, to: number, news?: string): void {
    const met = firstStop(this.anchors, from, to);
    // At the mistake, the mistake is the better reason.
    if (met && met.position < this.last) this.stop(met.position, { ...stopAtBreakpoints(met.requests), news });
    else this.arrive(to, { reason: 'step', news });
  }

  /** `target` may lie past either end. */
  private arrive(target: number, stop: Stop): void {
    const { last, mistake } = this.steps;
    if (target < 0) return this.stop(0, { ...stop, reason: 'entry' });
    const untold = target === last && mistake && this.host.isPredicting?.();
    if (target < last || untold) return this.stop(target, stop);
    if (mistake && !this.reported) this.host.report?.(mistake);
    this.reported = true;
    this.stop(last, { ...stop, reason: mistake ? 'exception' : 'end', diagnostic: mistake });
  }

  private stop(position: number, stop: Stop): void {
    this.present = position;
    this.furthest = Math.max(this.furthest, position);
    this.moves++;
    this.lastStop = stop;
    this.host.stopped(stop);
  }
}
