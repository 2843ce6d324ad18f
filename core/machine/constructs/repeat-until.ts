// repeat B until e     → B; repeat B until e ⟨e⟩, whose clone of e is evaluated when its turn comes
// repeat B until e ⟨v⟩ → repeat B until e, if v is false
//                      → removed
import { type Span, spanOf } from '../../syntax/source';
import { copyOf, type RepeatUntil, sequenceOf } from '../../syntax/tree';
import type { Reduction } from '../instructions/instruction';
import type { Construct } from './parts/construct';
import { beginningPasses, unrolled } from './parts/passes';
import { testing } from './parts/testing';

const withClone = (node: RepeatUntil): RepeatUntil => copyOf(node, { clone: node.condition });

const untilLineOf = (node: RepeatUntil): Span => spanOf(node.until, node);

const [firstUnrolling, laterUnrolling] = beginningPasses<RepeatUntil>({
  rules: () => ['repeat-unroll'],
  result: (redex) => unrolled(redex.body, withClone(redex)),
});

const test: Reduction<RepeatUntil> = {
  rules: () => ['until-again', 'until-exit'],
  ...testing(() => false),
  place: untilLineOf,
  result: (redex, { onward }) => (onward ? copyOf(redex, { clone: undefined }) : sequenceOf([])),
};

export const repeatUntil: Construct<RepeatUntil> = {
  reductions: [firstUnrolling, laterUnrolling, test],
  operands: ({ clone, condition }) => [clone ?? condition],
  withOperands: (node, [clone]) => copyOf(node, { clone }),
  behindBody: withClone,

  lower(site, into) {
    const { node } = site;
    const loop = into.openLoop(node);
    into.add(site, firstUnrolling);
    into.addLaterPass(loop, site, laterUnrolling);
    into.body(node.body, site);
    // The test is a place to stop, like a statement of its own.
    into.beginStatement(untilLineOf(node));
    into.leave(loop, [[into.rewrite(site, test, node.until), 'otherwise']]);
    into.jumpBack(loop);
    into.closeLoop(loop);
  },
};
