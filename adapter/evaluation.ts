import { answersRead, beginsInput, completionsFor, execute, placeId, runOnly } from '../core/debugger';
import { type Activation, inspectWhole, placeName } from '../core/machine';
import { evaluate, parseEdit, parseExpression, placeNamed } from '../core/run';
import { Fault, withHint } from '../core/syntax';
import { entryFor, type Named, variableIn } from '../core/views';
import type { Connection } from './connection';
import type { Fields } from './fields';
import { type Answer, type Handlers, mapped } from './handler';
import { type Containers, shapeOf } from './inspection';
import type { Loader } from './loader';
import type { BodyOf, NameArguments } from './protocol';

/** What `name` means: an entry of the container that `variablesReference` gives, or else an expression in a frame. */
export function named(args: Fields<NameArguments>, connection: Connection, containers: Containers): Named {
  const name = args.need('text', 'name');
  const reference = args.integer('variablesReference');
  if (reference) return variableIn(containers.get(reference), name);
  return { expression: name, activation: connection.activationInSight(args) };
}

type Evaluating =
  'evaluate' | 'unroll/command' | 'setVariable' | 'setExpression' | 'dataBreakpointInfo' | 'completions';

export function evaluation(connection: Connection, containers: Containers, loader: Loader): Handlers<Evaluating> {
  function assign({ expression, activation }: Named, text: string): Answer<BodyOf<'setVariable'>> {
    const session = connection.execution;
    const stored = session.edit(parseEdit(session.program, expression, text, activation.routine), activation);
    const entry = entryFor(session, activation, expression, stored);
    return { body: { value: entry.value, ...shapeOf(entry, containers) }, afterwards: () => connection.edited() };
  }

  function consoleLine(line: string, seq: number, frame?: () => Activation): Answer<BodyOf<'evaluate'>> {
    const { session } = connection;
    if (answersRead(session, line)) loader.checkBeforeInput();
    const { text, evaluated, edited, proceed, move, reload, search } = execute(session, line, frame);
    if (search) return { search: mapped(search, (result) => ({ result, variablesReference: 0 })) };
    const entry =
      evaluated && entryFor(connection.execution, evaluated.activation, evaluated.expression, evaluated.found);
    const body = { result: text, variablesReference: 0, ...(entry && shapeOf(entry, containers)) };
    if (reload) return { body, afterwards: loader.reload(seq) };
    if (!proceed || !move) return { body, afterwards: edited ? () => connection.edited() : undefined };
    connection.prepareToMove();
    return { body, afterwards: loader.moveOrReload(move, seq, () => connection.move(proceed, 'console', seq)) };
  }

  return {
    'unroll/command'(args, seq) {
      const answer = consoleLine(args.need('text', 'line'), seq);
      return answer.search ? { search: mapped(answer.search, () => undefined) } : { afterwards: answer.afterwards };
    },

    evaluate(args, seq) {
      const { session: launched } = connection;
      const expression = args.need('text', 'expression');
      const context = args.text('context') ?? 'repl';
      if (context === 'repl') return consoleLine(expression, seq, () => connection.activation(args));
      const session = runOnly(launched);
      const { program, timeline } = session;
      const activation = connection.activationInSight(args);
      const found = evaluate(
        parseExpression(program, expression, activation.routine),
        program,
        timeline.present,
        activation,
      );
      const entry = entryFor(session, activation, expression, found);
      const result = context === 'clipboard' ? inspectWhole(found.value, found.type, program.language) : entry.value;
      return { body: { result, ...shapeOf(entry, containers) } };
    },

    setVariable: (args) => assign(named(args, connection, containers), args.need('text', 'value')),

    setExpression: (args) =>
      assign(
        { expression: args.need('text', 'expression'), activation: connection.activation(args) },
        args.need('text', 'value'),
      ),

    dataBreakpointInfo(args) {
      const { session } = connection;
      try {
        const { program, timeline } = runOnly(session);
        const { expression, activation } = named(args, connection, containers);
        const place = placeNamed(expression, program, timeline.present, activation);
        return {
          body: {
            dataId: placeId(place, program),
            description: placeName(place),
            accessTypes: ['read', 'write', 'readWrite'],
            canPersist: false,
          },
        };
      } catch (thrown) {
        if (!(thrown instanceof Fault) || thrown.code === 'expired-reference' || thrown.code === 'bad-request')
          throw thrown;
        return { body: { dataId: null, description: withHint(thrown) } };
      }
    },

    completions(args) {
      const { client } = connection;
      const lines = args.need('text', 'text').split(/\r\n?|\n/);
      const line = lines.at(args.has('line') ? client.lineIn(args.need('integer', 'line')) - 1 : 0) ?? '';
      const before = line.slice(0, Math.max(0, client.columnIn(args.need('integer', 'column')) - 1));
      const { session } = connection;
      if (beginsInput(session, before)) return { body: { targets: [] } };
      const inFrame = (): Activation =>
        connection.frames.hasExpired(args.integer('frameId'))
          ? connection.execution.innermost
          : connection.activation(args);
      const targets = completionsFor(before, session.phase === 'run' ? inFrame() : session).map(
        ({ label, detail, kind, length }) => ({
          label,
          detail,
          type: kind === 'command' ? ('keyword' as const) : kind,
          start: client.position({ line: 1, column: before.length - length + 1 }).column,
          length,
        }),
      );
      return { body: { targets } };
    },
  };
}
