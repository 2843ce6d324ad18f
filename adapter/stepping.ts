import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Move } from '../core/debugger';
import type { Connection } from './connection';
import type { Fields } from './fields';
import type { Handlers } from './handler';
import type { Loader } from './loader';
import { MOVE_PROGRESS, type MoveRequest } from './protocol';

const byRewrite = (args: Fields<Pick<DebugProtocol.NextArguments, 'granularity'>>): boolean =>
  args.text('granularity') === 'instruction';

export function stepping(
  connection: Connection,
  loader: Loader,
): Handlers<MoveRequest | 'unroll/seek' | 'pause' | 'cancel'> {
  /** Takes a function, so that a request before the launch is told of that, and not of its arguments. */
  function moving(seq: number, moveFor: () => Move): { afterwards: () => void } {
    const { session } = connection;
    const move = moveFor();
    const origin = move.kind === 'seek' ? 'seek' : 'step';
    session.checkMove(move);
    connection.prepareToMove();
    const afterwards = loader.moveOrReload(move, seq, () => connection.move(() => session.move(move), origin, seq));
    if (origin === 'step') connection.editor?.acceptMove();
    return { afterwards };
  }

  return {
    stepIn: (_, seq) => moving(seq, () => ({ kind: 'step', count: 1 })),
    next: (args, seq) => moving(seq, () => (byRewrite(args) ? { kind: 'step', count: 1 } : { kind: 'next' })),
    stepOut: (_, seq) => moving(seq, () => ({ kind: 'out' })),
    stepBack: (args, seq) => moving(seq, () => (byRewrite(args) ? { kind: 'back', count: 1 } : { kind: 'undo' })),
    continue: (_, seq) => ({ ...moving(seq, () => ({ kind: 'continue' })), body: { allThreadsContinued: true } }),
    reverseContinue: (_, seq) => moving(seq, () => ({ kind: 'reverse' })),
    restartFrame: (args, seq) =>
      moving(seq, () => ({
        kind: 'restart-frame',
        step: connection.frames.get(args.need('integer', 'frameId')).began,
      })),
    'unroll/seek': (args, seq) => moving(seq, () => ({ kind: 'seek', step: args.need('count', 'step') })),

    pause() {
      const { session } = connection;
      return { afterwards: () => session.pause() };
    },

    cancel(args) {
      const progressId = args.text('progressId');
      const request = args.integer('requestId') ?? Number(progressId);
      const isMove = progressId === MOVE_PROGRESS || request === connection.moveRequest;
      return { afterwards: isMove ? () => connection.launched?.session.pause() : connection.searches.get(request) };
    },
  };
}
