import assert from 'node:assert/strict';
import type { BreakpointRequest } from '../../core/debugger/breakpoints/breakpoint';
import { execute } from '../../core/debugger/console';
import { Debugger } from '../../core/debugger/debugger';
import type { Move } from '../../core/debugger/moves';
import type { Language } from '../../core/machine/language';
import type { RunSettings } from '../../core/run/start';
import { complete } from '../../core/timeline/task';
import type { TimelineOptions } from '../../core/timeline/timeline';
import { frameName, framesOf } from '../../core/views/call-stack';
import { snapshotOf } from '../../core/views/snapshot';
import { load } from './programs';

/** The core's debugger with a clock that stands still, so that every move is over when its call returns. */
export class Session {
  readonly core: Debugger;
  readonly printed = { stdout: '', stderr: '', console: '' };
  exitStatus?: number;

  constructor(
    private readonly language: string | Language,
    text: string,
    private readonly settings: Partial<RunSettings> = {},
    private readonly options?: TimelineOptions,
    earlier?: Session,
  ) {
    const host = {
      now: () => 0,
      later: () => assert.fail('No move should need a second slice.'),
      output: (text: string, channel: keyof Session['printed']) => void (this.printed[channel] += text),
      report: ({ message }: { message: string }) => void (this.printed.stderr += message),
      working() {},
      stopped() {},
      ended: (status: number) => void (this.exitStatus = status),
      crashed: (thrown: unknown) => assert.ifError(thrown),
    };
    this.core = new Debugger(load(language, text), { seed: 7, ...settings }, host, options);
    if (earlier) this.core.follow(earlier.core);
    else this.core.start(true);
  }

  /** The run of an edited text, at the same point. */
  reload(text: string) {
    return new Session(this.language, text, this.settings, this.options, this);
  }

  get step() {
    return this.core.timeline.present.step;
  }

  get reason() {
    return this.core.lastStop?.reason;
  }

  get state() {
    return snapshotOf(this.core);
  }

  get stack() {
    return [...framesOf(this.core.program, this.core.timeline.present)];
  }

  get frames() {
    return this.stack.map((frame) => frameName(frame, this.core.program, this.core.timeline.present));
  }

  move(kind: 'next' | 'previous' | 'undo' | 'out' | 'continue' | 'reverse' | Move) {
    this.core.move(typeof kind === 'string' ? { kind } : kind);
    return this;
  }

  /** Types a line into the console, and gives the answer. */
  type(line: string, frame?: number): string {
    const { text, proceed, search } = execute(
      this.core,
      line,
      frame === undefined ? undefined : () => this.stack[frame].activation,
    );
    proceed?.();
    return search ? complete(search) : text;
  }

  breakAt(kind: BreakpointRequest['kind'], ...requests: object[]) {
    return this.core.setBreakpoints(
      kind,
      requests.map((request, id) => ({ id, kind, ...request }) as BreakpointRequest),
    );
  }

  /** The steps at which one kind of move stops, until it comes to the end or the start. */
  stops(kind: 'continue' | 'reverse' | 'next') {
    const steps: number[] = [];
    while (!['end', 'entry', 'exception'].includes(this.move(kind).reason!)) steps.push(this.step);
    return steps;
  }
}
