// The `unroll/` requests that only look. `docs/protocol.md` describes them.
import { placeWithId } from '../core/debugger/places';
import { type Cause, why } from '../core/debugger/why/cause';
import { innermost } from '../core/machine/frames';
import { placeNamed } from '../core/run/expressions';
import { GRAINS } from '../core/run/rows';
import { Fault } from '../core/syntax/fault';
import type { Task } from '../core/timeline/task';
import { snapshotOf } from '../core/views/snapshot';
import { pictureOf } from '../core/views/step-view';
import { tablePart } from '../core/views/table';
import type { Connection } from './connection';
import { named } from './evaluation';
import type { Fields } from './fields';
import type { Handlers } from './handler';
import type { Containers } from './inspection';

export function custom(connection: Connection, containers: Containers): Handlers {
  function* cause(args: Fields): Task<Cause> {
    const { program, timeline } = connection.session;
    const step = args.count('step') ?? timeline.present.step;
    const id = args.text('place');
    if (id !== undefined) return yield* why(placeWithId(id, program), step, timeline, args.text('name'));
    if (!args.has('name')) throw new Fault('bad-request', 'Either "name" or "place" is required.');
    const { expression, activation } = named(args, connection, containers);
    if (step === timeline.present.step)
      return yield* why(placeNamed(expression, program, timeline.present, activation), step, timeline, expression);
    // At another step a name means what it meant then.
    const state = yield* timeline.stateAt(step);
    return yield* why(placeNamed(expression, program, state, innermost(program, state)), step, timeline, expression);
  }

  function* inClientTerms(task: Task<Cause>): Task<Cause> {
    const found = yield* task;
    const { client } = connection;
    if (found.line === null) return found;
    const guard = found.guard && { ...found.guard, ...client.position(found.guard) };
    return { ...found, ...client.position({ line: found.line, column: found.column ?? 1 }), guard };
  }

  return {
    'unroll/state': () => ({ body: snapshotOf(connection.session) }),
    'unroll/why': (args) => ({ search: inClientTerms(cause(args)) }),
    'unroll/picture': (args) => ({ body: pictureOf(connection.session, args.texts('opened')) }),
    'unroll/predict'(args) {
      connection.predicting = args.flag('on') ?? false;
      if (!connection.launched) return {};
      connection.session.hidesRule = connection.predicting;
      return { afterwards: () => connection.restate() };
    },
    'unroll/extent': () => ({ body: connection.run.runLength.extent() }),
    'unroll/table': (args) => ({
      search: tablePart(
        connection.session.timeline,
        args.choice('by', GRAINS) ?? 'rewrite',
        args.need('count', 'from'),
        args.need('count', 'to'),
      ),
    }),
  };
}
