// The `unroll/` requests that only look.
import { type Cause, whyNamed } from '../core/debugger';
import { GRAINS } from '../core/run';
import { Fault } from '../core/syntax';
import type { Task } from '../core/timeline';
import { type Questions, snapshotOf } from '../core/views';
import type { Connection } from './connection';
import { named } from './evaluation';
import type { Fields } from './fields';
import { type Handlers, mapped } from './handler';
import type { Containers } from './inspection';
import { presentTreeSvg } from './present-tree';
import type { ArgumentsOf } from './protocol';

export function views(
  connection: Connection,
  containers: Containers,
): Handlers<`unroll/${keyof Questions | 'state' | 'svg' | 'predict'}`> {
  function cause(args: Fields<ArgumentsOf<'unroll/why'>>): Task<Cause> {
    const {
      execution: session,
      run: { views },
    } = connection;
    const step = args.count('step');
    const place = args.text('place');
    if (place !== undefined) return views.why({ place, step, name: args.text('name') });
    if (!args.has('name')) throw new Fault('bad-request', 'Either "name" or "place" is required.');
    const { expression, activation } = named(args, connection, containers);
    return whyNamed(expression, activation, session.timeline, step);
  }

  function inClientTerms(found: Cause): Cause {
    const { client } = connection;
    if (found.line === null) return found;
    const guard = found.guard && { ...found.guard, ...client.position(found.guard) };
    return { ...found, ...client.position({ line: found.line, column: found.column ?? 1 }), guard };
  }

  return {
    'unroll/state': () => ({ body: snapshotOf(connection.session) }),
    'unroll/why': (args) => ({ search: mapped(cause(args), inClientTerms) }),
    'unroll/picture': (args) => ({
      body: connection.run.views.picture({
        opened: args.texts('opened'),
        call: args.count('call'),
        moreCalls: args.count('moreCalls'),
        pages: Object.fromEntries(args.pairs('pages').map(([array, index]) => [array, Math.trunc(Number(index)) || 0])),
      }),
    }),
    'unroll/svg': () => ({ body: { svg: presentTreeSvg(connection.session) } }),
    'unroll/extent': () => ({ body: connection.run.views.extent() }),
    'unroll/table': (args) => ({
      search: connection.run.views.table({
        by: args.choice('by', GRAINS),
        ...(args.has('around')
          ? { around: args.count('around') }
          : { from: args.need('count', 'from'), to: args.need('count', 'to') }),
      }),
    }),
    'unroll/predict'(args) {
      connection.prediction.turn(args.flag('on') ?? false);
      return connection.launched ? { afterwards: () => connection.restate() } : {};
    },
  };
}
