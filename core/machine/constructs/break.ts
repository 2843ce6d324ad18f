// break N → removed, with all up to and including the loop N
import type { Break } from '../../syntax/tree';
import { noLoopToLeave } from '../faults';
import { NOWHERE, type Reduction } from '../instructions/instruction';
import type { LoopLayout } from '../instructions/layout';
import type { Construct } from './parts/construct';

const leave: Reduction<Break> = {
  rules: () => ['break'],
  act({ node, instruction: { next } }) {
    return () => {
      if (next === NOWHERE) throw noLoopToLeave(node.label?.text);
      return next;
    };
  },
  canEmit: (_node, { next }) => next !== NOWHERE,
  emit: (_node, _operands, out) => `${out.done} ${out.next()}`,
  subject: ({ leaves }) => leaves?.text ?? '',
};

function loopLeftBy({ leaves }: Break, innermost: LoopLayout | undefined): LoopLayout | undefined {
  for (let loop = innermost; loop; loop = loop.parent)
    if ('label' in loop.node && loop.node.label === leaves) return loop;
  return undefined;
}

export const breakStatement: Construct<Break> = {
  reductions: [leave],

  lower(site, into) {
    into.add(site, leave);
    const exits = into.detach();
    const loop = loopLeftBy(site.node, into.loop);
    if (loop) into.leave(loop, exits);
  },
};
