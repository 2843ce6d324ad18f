import type { DebugProtocol } from '@vscode/debugprotocol';
import { notStopped } from '../core/debugger';
import { Fault, withHint } from '../core/syntax';
import {
  type Container,
  type Entry,
  frameName,
  framesOf,
  scopesOf,
  type StackFrame,
  withComingRule,
} from '../core/views';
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
  let stack = { stop: '', frames: [] as StackFrame[], ids: new Map<StackFrame, number>() };

  return {
    threads: () => ({
      body: { threads: [{ id: THREAD_ID, name: connection.launched?.session.program.language.name ?? 'Program' }] },
    }),

    stackTrace(args) {
      const { session, path } = connection.run;
      if (session.running) throw notStopped();
      const { program, timeline, coming } = session;
      if (stack.stop !== connection.stopKey)
        stack = { stop: connection.stopKey, frames: [...framesOf(program, timeline.present)], ids: new Map() };
      const rule = connection.prediction.ruleToName(coming);
      const start = args.count('startFrame') ?? 0;
      const frames = stack.frames.slice(start, start + (args.count('levels') || MOST_FRAMES)).map((frame) => {
        const id = stack.ids.get(frame) ?? connection.frames.add(frame);
        stack.ids.set(frame, id);
        const range = connection.client.range(program.source.range(frame.span));
        const name = frameName(frame, program, timeline.present);
        return {
          id,
          name: frame === stack.frames[0] ? withComingRule(name, rule) : name,
          source: connection.client.source(path),
          ...range,
          canRestart: true,
        };
      });
      const { editor } = connection;
      const stackFrames = editor && !args.flag('withEnds') ? frames.map(editor.withoutEnd) : frames;
      return { body: { stackFrames, totalFrames: stack.frames.length } };
    },

    scopes(args) {
      if (connection.frames.hasExpired(args.need('integer', 'frameId'))) return { body: { scopes: [] } };
      const { session, prediction } = connection;
      const scopes = scopesOf(session, connection.activation(args), prediction).map(({ name, contents }) => ({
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
      const { session } = connection;
      if (!connection.isProgram(args.object('source').text('path') ?? ''))
        throw new Fault('unknown-source', 'This file is not the one that is being debugged.');
      return { body: { content: session.program.source.text } };
    },
  };
}
