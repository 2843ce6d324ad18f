import type { Move } from '../core/debugger/goals';
import { frameStart } from '../core/views/call-stack';
import type { Connection } from './connection';
import type { Fields } from './fields';
import type { Answer, Handlers } from './handler';
import type { Loader } from './loader';

const byRewrite = (args: Fields): boolean => args.text('granularity') === 'instruction';

export function stepping(connection: Connection, loader: Loader): Handlers {
  const moving =
    (moveFor: (args: Fields) => Move, body?: object) =>
    (args: Fields, seq: number): Answer => {
      const { session } = connection;
      const move = moveFor(args);
      session.checkMove(move);
      connection.prepareToMove();
      const proceed = (): void =>
        connection.move(() => session.move(move), move.kind === 'seek' ? 'seek' : 'step', seq);
      return { body, afterwards: loader.moveOrReload(move, seq, proceed) };
    };

  return {
    stepIn: moving(() => ({ kind: 'step', count: 1 })),
    next: moving((args) => (byRewrite(args) ? { kind: 'step', count: 1 } : { kind: 'next' })),
    stepOut: moving(() => ({ kind: 'out' })),
    stepBack: moving((args) => (byRewrite(args) ? { kind: 'back', count: 1 } : { kind: 'undo' })),
    continue: moving(() => ({ kind: 'continue' }), { allThreadsContinued: true }),
    reverseContinue: moving(() => ({ kind: 'reverse' })),
    restartFrame: moving((args) => ({
      kind: 'restart-frame',
      step: frameStart(connection.frames.get(args.need('integer', 'frameId'))),
    })),
    'unroll/seek': moving((args) => ({ kind: 'seek', step: args.need('count', 'step') })),

    pause() {
      const { session } = connection;
      return { afterwards: () => session.pause() };
    },

    cancel(args) {
      const progressId = args.text('progressId');
      const request = args.integer('requestId') ?? Number(progressId);
      const isMove = progressId === connection.moveProgress.id || request === connection.moveRequest;
      return { afterwards: isMove ? () => connection.launched?.session.pause() : connection.searches.get(request) };
    },
  };
}
