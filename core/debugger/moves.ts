// What each way of moving means. This is the only place that says so.
import { type Instruction, isInside } from '../machine/instructions/instruction';
import type { Probe } from '../machine/probe';
import type { Timeline } from '../timeline';

export type Move =
  /** Exactly `count` rewrites, whatever breakpoints lie between. */
  | { readonly kind: 'step' | 'back'; readonly count: number }
  /** `previous` is the mirror of `next`, and `undo` the mirror of the last move forward. */
  | { readonly kind: 'next' | 'previous' | 'undo' | 'out' | 'continue' | 'reverse' }
  | { readonly kind: 'seek' | 'restart-frame'; readonly step: number };

export interface Goal {
  readonly direction: 'forward' | 'backward' | 'exact';
  /** The step at which the move began. Nothing there stops it. */
  readonly from: number;
  readonly step?: number;
  readonly arrival?: Probe;
  /** The reason for stopping on arrival. */
  readonly reason: 'step' | 'goto' | 'restart' | 'entry';
}

function statementAtOrAbove(depth: number): Probe {
  return ({ statement }) => (statement ? (state) => state.depth <= depth : undefined);
}

/** Whatever follows a loop or a call starts a statement or returns, so only those need watching. */
const canFollow = ({ statement, node }: Instruction): boolean => statement !== undefined || node.kind === 'return';

function outOfInnermost({ program, present: { pc, depth } }: Timeline): Probe {
  const loop = program.at(pc)?.loop;
  return (instruction) => {
    if (!canFollow(instruction)) return undefined;
    if (!loop) return (state) => state.depth < depth;
    return isInside(instruction, loop) ? undefined : (state) => state.depth <= depth;
  };
}

export function goalOf(move: Move, timeline: Timeline, wentByRewrite: boolean): Goal {
  const { step: from, depth } = timeline.present;
  const back = (count: number): Goal => ({
    direction: 'exact',
    from,
    step: Math.max(0, from - count),
    reason: count > from ? 'entry' : 'step',
  });
  switch (move.kind) {
    case 'step':
      return { direction: 'forward', from, step: from + move.count, reason: 'step' };
    case 'next':
      return { direction: 'forward', from, arrival: statementAtOrAbove(depth), reason: 'step' };
    case 'out':
      return { direction: 'forward', from, arrival: outOfInnermost(timeline), reason: 'step' };
    case 'continue':
      return { direction: 'forward', from, reason: 'step' };
    case 'back':
      return back(move.count);
    case 'undo':
    case 'previous':
      if (move.kind === 'undo' && wentByRewrite) return back(1);
      return { direction: 'backward', from, arrival: statementAtOrAbove(depth), reason: 'step' };
    case 'reverse':
      return { direction: 'backward', from, reason: 'step' };
    case 'seek':
    case 'restart-frame':
      return { direction: 'exact', from, step: move.step, reason: move.kind === 'seek' ? 'goto' : 'restart' };
  }
}
