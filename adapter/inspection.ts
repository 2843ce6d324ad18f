import type { DebugProtocol } from '@vscode/debugprotocol';
import { notStopped } from '../core/debugger';
import { Fault, withHint } from '../core/syntax';
import { type CallStack, callStackOf, type Container, type Entry, type Scope } from '../core/views';
import type { Connection } from './connection';
import type { Handlers } from './handler';
import { THREAD_ID } from './protocol';
import type { References } from './references';

/** For a client that asks for all frames at once. `totalFrames` tells it that there are more. */
const MOST_FRAMES = 1000;

export type Containers = References<Container>;

export const shapeOf = (
  { type, children }: Entry,
  containers: Containers,
): Pick<DebugProtocol.Variable, 'type' | 'variablesReference' | 'indexedVariables'> => ({
  type,
  variablesReference: children ? containers.add(children) : 0,
  indexedVariables: children?.array?.length,
});

export function inspection(
  connection: Connection,
  containers: Containers,
): Handlers<'threads' | 'stackTrace' | 'scopes' | 'variables' | 'exceptionInfo' | 'source'> {
  /** The frames of one stop. Each keeps its id, however often it is asked for. */
  let known: { key: string; stack: CallStack; ids: Map<number, number> } | undefined;

  function callStack(): NonNullable<typeof known> {
    const { stopKey: key, session, prediction } = connection;
    if (known?.key !== key) known = { key, stack: callStackOf(session, prediction), ids: new Map() };
    return known;
  }

  /** The frame 0, and any while the program runs, is the innermost. */
  function scopesOf(id: number): Scope[] {
    const { session, prediction, frames } = connection;
    const frame = id === 0 || session.running ? callStackOf(session, prediction).frameAt(0) : frames.get(id);
    return frame.scopes();
  }

  return {
    threads: () => ({
      body: { threads: [{ id: THREAD_ID, name: connection.launched?.languageName ?? 'Program' }] },
    }),

    stackTrace(args) {
      const { session, path } = connection.run;
      if (session.running) throw notStopped();
      const { stack, ids } = callStack();
      const start = args.count('startFrame') ?? 0;
      const length = Math.min(args.count('levels') || MOST_FRAMES, stack.depth - start);
      const frames = Array.from({ length }, (_, at) => {
        const frame = stack.frameAt(start + at);
        const id = ids.get(start + at) ?? connection.frames.add(frame);
        ids.set(start + at, id);
        const range = connection.client.range(connection.source.range(frame.span));
        return { id, name: frame.name, source: connection.client.source(path), ...range, canRestart: true };
      });
      const { editor } = connection;
      const stackFrames = editor && !args.flag('withEnds') ? frames.map(editor.withoutEnd) : frames;
      return { body: { stackFrames, totalFrames: stack.depth } };
    },

    scopes(args) {
      const id = args.need('integer', 'frameId');
      if (connection.frames.hasExpired(id)) return { body: { scopes: [] } };
      const scopes = scopesOf(id).map(({ name, contents }) => ({
        name,
        presentationHint: contents.activation ? 'locals' : undefined,
        variablesReference: containers.add(contents),
        expensive: false,
      }));
      return { body: { scopes } };
    },

    variables(args) {
      const reference = args.need('integer', 'variablesReference');
      if (containers.hasExpired(reference)) return { body: { variables: [] } };
      const container = containers.get(reference);
      const filter = args.choice('filter', ['indexed', 'named']);
      const excluded = filter === (container.array ? 'named' : 'indexed');
      const entries = excluded ? [] : container.entries(args.count('start'), args.count('count') || undefined);
      const variables = entries.map((entry) => ({
        name: entry.name,
        value: entry.value,
        evaluateName: entry.expression,
        presentationHint: entry.readOnly ? { attributes: ['readOnly'] } : undefined,
        ...shapeOf(entry, containers),
      }));
      return { body: { variables } };
    },

    exceptionInfo() {
      const { lastStop, running } = connection.session;
      const diagnostic = running ? undefined : lastStop?.diagnostic;
      if (!diagnostic) throw new Fault('no-exception', 'The program is not stopped at an error.');
      return { body: { exceptionId: diagnostic.code, description: withHint(diagnostic), breakMode: 'always' } };
    },

    source(args) {
      const { source } = connection;
      if (!connection.isProgram(args.object('source').text('path') ?? ''))
        throw new Fault('unknown-source', 'This file is not the one that is being debugged.');
      return { body: { content: source.text } };
    },
  };
}
