import {
  type BreakpointRequest,
  breakpointsAfterEdit,
  type BreakpointStatus,
  placeId,
  runOnly,
  type Session,
  sourceOf,
} from '../core/debugger';
import { placeNamed } from '../core/run';
import { Fault, quoted } from '../core/syntax';

/** The terminal's `break`, `watch` and `delete`. An editor has its own ways to do these. */
export class TerminalBreakpoints {
  private requests: BreakpointRequest[] = [];
  private nextId = 1;

  constructor(private session: Session) {}

  /** Sets them all in the run of an edited text, and gives a line for each that has no place there. */
  moveTo(session: Session): string {
    this.requests = breakpointsAfterEdit(this.requests, sourceOf(this.session), sourceOf(session));
    this.session = session;
    return [...new Set(this.requests.map(({ kind }) => kind))]
      .flatMap((kind) => this.apply(kind))
      .flatMap(({ id, verified, message }) => (verified ? [] : `Breakpoint ${id} cannot hit. ${message}`))
      .join('\n');
  }

  break(argument: string): string {
    const { target, condition } = this.split(argument, 'break LINE[:COLUMN] [if CONDITION]');
    const id = this.nextId;
    const [, line, column] = (/^(\d+)(?::(\d+))?$/.exec(target) ?? []) as (string | undefined)[];
    if (line === undefined) return this.add({ id, kind: 'function', name: target, condition }, `at ${target}`);
    return this.add(
      { id, kind: 'source', line: Number(line), column: column === undefined ? undefined : Number(column), condition },
      '',
    );
  }

  watch(argument: string): string {
    const { target, condition } = this.split(argument, 'watch NAME [if CONDITION]');
    const { program, timeline, innermost } = runOnly(this.session);
    const place = placeId(placeNamed(target, program, timeline.present, innermost), program);
    return this.add({ id: this.nextId, kind: 'data', place, access: 'write', condition }, `on writes to ${target}`);
  }

  delete(argument: string): string {
    const request = this.requests.find(({ id }) => String(id) === argument);
    if (!request)
      throw new Fault(
        'bad-command',
        `There is no breakpoint ${quoted(argument)}.`,
        'Give the number that break or watch answered.',
      );
    this.requests = this.requests.filter((each) => each !== request);
    this.apply(request.kind);
    return `Breakpoint ${request.id} is deleted.`;
  }

  private split(argument: string, usage: string): { target: string; condition?: string } {
    const match = /^(\S.*?)(?:\s+if\s+(.+))?$/.exec(argument);
    if (!match) throw new Fault('bad-command', `This command is written ${usage}.`);
    return { target: match[1], condition: match[2] };
  }

  private add(request: BreakpointRequest, where: string): string {
    this.requests.push(request);
    const { verified, message = '', position } = this.apply(request.kind).slice(-1)[0];
    if (!verified) {
      this.requests.pop();
      throw new Fault('bad-breakpoint', message);
    }
    const place = position ? `at line ${position.line}${position.column ? `, column ${position.column}` : ''}` : where;
    return `Breakpoint ${this.nextId++} ${place}.`;
  }

  private apply(kind: BreakpointRequest['kind']): BreakpointStatus[] {
    return this.session.setBreakpoints(
      kind,
      this.requests.filter((request) => request.kind === kind),
    );
  }
}
