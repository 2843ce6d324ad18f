// Mistakes that the type checker must refuse. This is never run: `tsc` fails if a line that is marked compiles.
import type { Connection } from '../../adapter/connection';
import type { Handler, Handlers } from '../../adapter/handler';
import type { DebugRun } from '../../extension/debug-run';
import type { Backend } from '../../view/backend';

declare const connection: Connection;
declare const run: DebugRun;
declare const backend: Backend;

export const right: Handler<'source'> = (args) => ({ body: { content: args.object('source').need('text', 'path') } });

export const wrongArguments: Handlers<'next' | 'launch' | 'setBreakpoints' | 'variables'> = {
  next(args) {
    // @ts-expect-error: `next` has no frame.
    args.integer('frameId');
    // @ts-expect-error: nor can a shared reader take one from it.
    connection.activation(args);
    // @ts-expect-error: a thread's id is a number.
    args.need('text', 'threadId');
    return {};
  },
  launch(args) {
    // @ts-expect-error: there is no such attribute.
    args.flag('stopOnEnd');
    // @ts-expect-error: a seed is a number.
    args.text('seed');
    return {};
  },
  setBreakpoints(args) {
    // @ts-expect-error: only a data breakpoint has this.
    args.objects('breakpoints').map((each) => each.text('dataId'));
    return { body: { breakpoints: [] } };
  },
  variables(args) {
    // @ts-expect-error: the protocol has no such filter.
    args.choice('filter', ['indexed', 'all']);
    return { body: { variables: [] } };
  },
};

export const wrongAnswers: Handlers<'threads' | 'scopes' | 'pause' | 'unroll/saved' | 'unroll/table'> = {
  // @ts-expect-error: a thread needs a name.
  threads: () => ({ body: { threads: [{ id: 1 }] } }),
  // @ts-expect-error: this response needs a body.
  scopes: () => ({}),
  // @ts-expect-error: this one has none.
  pause: () => ({ body: { paused: true } }),
  // @ts-expect-error: `reloads` is true or false.
  'unroll/saved': () => ({ body: { reloads: 1 } }),
  // @ts-expect-error: this search finds a cause, not a table.
  'unroll/table': () => ({ search: connection.run.views.why({ place: '' }) }),
};

// @ts-expect-error: there is no such event.
connection.send('stoped', { reason: 'step' });
// @ts-expect-error: this event needs a body.
connection.send('exited');
// @ts-expect-error: an exit code is a number.
connection.send('exited', { exitCode: '1' });

// @ts-expect-error: a step is a number.
void run.request('unroll/seek', { step: '1' });
// @ts-expect-error: a question needs its place.
void backend.ask('why', { step: 0 });
// @ts-expect-error: an extent has no rows.
void backend.ask('extent', {}).then(({ rows }) => rows);
