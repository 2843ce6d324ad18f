import type { DebugProtocol } from '@vscode/debugprotocol';
import {
  breakableTokensOf,
  type BreakpointRequest,
  breakpointsAfterEdit,
  type BreakpointStatus,
  sourceOf,
} from '../core/debugger';
import { Source } from '../core/syntax';
import type { Connection, LoadedRun } from './connection';
import type { Fields } from './fields';
import type { Handlers } from './handler';

export const EXCEPTION_FILTERS: DebugProtocol.ExceptionBreakpointsFilter[] = [
  {
    filter: 'errors',
    label: 'Errors',
    description: 'Stop where no rule applies, instead of ending the run.',
    default: true,
  },
  {
    filter: 'endless-loops',
    label: 'Endless Loops',
    description: 'Stop where a loop is proved never to end.',
    default: true,
  },
];

interface Group {
  readonly kind: BreakpointRequest['kind'];
  /** For source breakpoints: the identity of their file. */
  readonly file?: string;
  readonly requests: readonly BreakpointRequest[];
  /** For source breakpoints: the text in which their lines count, where that is known. */
  readonly text?: string;
  /** Whether that is a text which has not been loaded yet. */
  readonly ahead?: boolean;
}

type BreakpointRequestName = `set${'' | 'Function' | 'Data' | 'Exception'}Breakpoints` | 'breakpointLocations';

type Conditions = Pick<BreakpointRequest, 'condition' | 'hitCondition' | 'logMessage'>;

const AHEAD = 'The program has been edited since it was loaded. This breakpoint waits for a reload or a restart.';

/** The breakpoints that the client has asked for. They outlast a restart, and may come before the launch. */
export class Breakpoints {
  private readonly groups = new Map<string, Group>();
  private filters = EXCEPTION_FILTERS.map(({ filter }) => filter);
  private nextId = 1;
  private readonly explained = new Set<string>();

  constructor(private readonly connection: Connection) {}

  readonly handlers: Handlers<BreakpointRequestName> = {
    setBreakpoints: (args) => {
      const { client } = this.connection;
      const lines = args.has('breakpoints') ? [] : args.integers('lines');
      const requests: BreakpointRequest[] = [
        ...lines.map((line) => ({ id: this.nextId++, kind: 'source' as const, line: client.lineIn(line) })),
        ...args.objects('breakpoints').map((each) => ({
          ...this.common(each),
          kind: 'source' as const,
          line: client.lineIn(each.need('integer', 'line')),
          column: client.columnIn(each.integer('column')),
        })),
      ];
      const file = this.identityOf(args.object('source').need('text', 'path'));
      return this.set({ kind: 'source', file, requests, ...this.textOf(args.flag('sourceModified') ?? false) });
    },

    setFunctionBreakpoints: (args) =>
      this.set({
        kind: 'function',
        requests: args
          .objects('breakpoints')
          .map((each) => ({ ...this.common(each), kind: 'function', name: each.need('text', 'name') })),
      }),

    setDataBreakpoints: (args) =>
      this.set({
        kind: 'data',
        requests: args.objects('breakpoints').map((each) => ({
          ...this.common(each),
          kind: 'data',
          place: each.need('text', 'dataId'),
          access: each.choice('accessType', ['read', 'write', 'readWrite']) ?? 'write',
        })),
      }),

    setExceptionBreakpoints: (args) => {
      this.filters = args.texts('filters') ?? [];
      if (this.connection.launched) this.applyFilters(this.connection.launched);
      const breakpoints = this.filters.map((name) => ({
        verified: EXCEPTION_FILTERS.some(({ filter }) => filter === name),
      }));
      return { body: { breakpoints } };
    },

    breakpointLocations: (args) => {
      const { client, launched } = this.connection;
      const line = client.lineIn(args.need('integer', 'line'));
      if (
        !launched ||
        this.connection.editedText !== undefined ||
        !this.connection.isProgram(args.object('source').need('text', 'path'))
      )
        return { body: { breakpoints: [] } };
      const { session, source } = this.connection;
      const endLine = args.has('endLine') ? client.lineIn(args.need('integer', 'endLine')) : line;
      const start = source.offset({ line, column: client.columnIn(args.integer('column')) ?? 1 });
      const end = source.offset({
        line: endLine,
        column: client.columnIn(args.integer('endColumn')) ?? Infinity,
      });
      return { body: { breakpoints: breakableTokensOf(session, { start, end }).map((range) => client.range(range)) } };
    },
  };

  /** Binds them all to a new run, and gives the news for the client. With `follow` they move along with their lines. */
  attach(run: LoadedRun, follow: boolean): DebugProtocol.Breakpoint[] {
    this.applyFilters(run);
    return [...this.groups.keys()].flatMap((key) => this.settle(key, run, follow));
  }

  /** Binds those that waited for an edit which has been undone. */
  refresh(run: LoadedRun): DebugProtocol.Breakpoint[] {
    const waiting = [...this.groups].filter(([, { ahead }]) => ahead && this.connection.editedText === undefined);
    return waiting.flatMap(([key]) => this.settle(key, run, true));
  }

  private settle(key: string, run: LoadedRun, follow: boolean): DebugProtocol.Breakpoint[] {
    const source = sourceOf(run.session);
    const group = this.groups.get(key) as Group;
    if (group.file !== this.identityOf(run.path)) return this.bind(group, run);
    const before = follow && group.text !== undefined ? new Source(group.text) : source;
    const requests = breakpointsAfterEdit(group.requests, before, source);
    const settled = { ...group, requests, text: source.text, ahead: false };
    this.groups.set(key, settled);
    return this.bind(settled, run);
  }

  /** The text that breakpoints which are set now lie in. */
  private textOf(modified: boolean): Pick<Group, 'text' | 'ahead'> {
    const { launched, editor, editedText, currentText } = this.connection;
    if (!launched) return {};
    const loaded = sourceOf(launched.session).text;
    if (editor) return { text: editedText ?? loaded, ahead: editedText !== undefined };
    const stale = launched.followsEditor && currentText !== loaded;
    // A client may tell of the change only after it has asked for the reload.
    const ahead = modified && (stale || !launched.reloaded);
    return { text: ahead || stale ? undefined : loaded, ahead };
  }

  private identityOf(spelling: string): string {
    return this.connection.platform.files.identityOf(spelling);
  }

  private common(fields: Fields<Conditions>): Conditions & { id: number } {
    return {
      id: this.nextId++,
      condition: fields.text('condition'),
      hitCondition: fields.text('hitCondition'),
      logMessage: fields.text('logMessage'),
    };
  }

  private applyFilters({ session }: LoadedRun): void {
    // A scan or a parse always stays at its mistake.
    if (session.phase !== 'run') return;
    session.stopsAt.errors = this.filters.includes('errors');
    session.stopsAt.endlessLoops = this.filters.includes('endless-loops');
  }

  private set(group: Group): { body: { breakpoints: DebugProtocol.Breakpoint[] } } {
    this.groups.set(`${group.kind} ${group.file}`, group);
    return { body: { breakpoints: this.bind(group, this.connection.launched) } };
  }

  private bind({ kind, file, requests, ahead }: Group, run: LoadedRun | undefined): DebugProtocol.Breakpoint[] {
    const unverified = (reason: 'pending' | 'failed', message: string): DebugProtocol.Breakpoint[] =>
      requests.map(({ id }) => ({ id, verified: false, reason, message }));
    if (!run) return unverified('pending', 'The program has not been loaded yet.');
    if (!run.session.debugging) return unverified('failed', 'The program is running without debugging.');
    if (file !== undefined && file !== this.identityOf(run.path))
      return unverified('failed', 'This file is not the one that is being debugged.');
    const statuses = run.session.setBreakpoints(kind, ahead ? [] : requests);
    if (this.connection.editor && run.session.phase === 'run')
      statuses.forEach((status, at) => this.explain(requests[at], status));
    return ahead ? unverified('pending', AHEAD) : statuses.map((status) => this.describe(status));
  }

  /** VS Code tells why a breakpoint is grey only in a hover, where someone who has mistyped a condition does not look. */
  private explain(request: BreakpointRequest, { verified, message }: BreakpointStatus): void {
    if (verified || !(request.condition || request.hitCondition || request.logMessage)) return;
    const output = `The breakpoint ${request.kind === 'source' ? `on line ${request.line} ` : ''}cannot hit. ${message}\n`;
    if (!this.explained.has(output)) this.connection.send('output', { category: 'console', output });
    this.explained.add(output);
  }

  private describe({ id, verified, message, position }: BreakpointStatus): DebugProtocol.Breakpoint {
    return {
      id,
      verified,
      message,
      reason: verified ? undefined : 'failed',
      ...(position && this.connection.client.position(position)),
    };
  }
}
