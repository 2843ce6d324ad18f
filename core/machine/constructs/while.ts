// while e do B     → while e ⟨e⟩ do B, whose clone of e is then evaluated
// while e ⟨v⟩ do B → B; while e do B, if v is true
//                  → removed
// The clone is shown in ⟨ ⟩. An `until` loop is the same, but runs while v is false.
import { copyOf, sequenceOf, type While } from '../../syntax/tree';
import type { Reduction } from '../instructions/instruction';
import type { Construct } from './parts/construct';
import { beginningPasses, unrolled } from './parts/passes';
import { testing } from './parts/testing';

const withoutClone = (node: While): While => copyOf(node, { clone: undefined });

const [firstClone, laterClone] = beginningPasses<While>({
  rules: ({ form }) => [`${form}-clone`],
  result: (redex) => copyOf(redex, { clone: redex.condition }),
});

const test: Reduction<While> = {
  rules: ({ form }) => [`${form}-unroll`, `${form}-exit`],
  ...testing(({ form }: While) => form === 'while'),
  result: (redex, { onward }) => (onward ? unrolled(redex.body, withoutClone(redex)) : sequenceOf([])),
};

export const whileLoop: Construct<While> = {
  reductions: [firstClone, laterClone, test],
  operands: ({ clone, condition }) => [clone ?? condition],
  withOperands: (node, [clone]) => copyOf(node, { clone }),
  behindBody: withoutClone,

  // Nothing is copied at run time: each pass runs the same instructions, and a clone only notes that a pass begins.
  //   clone, for the first pass; it goes on at e
  //   clone, for a later pass
  //   e, and then the test, whose other rule leads past the loop
  //   B, which goes on at the later clone
  lower(site, into) {
    const loop = into.openLoop(site.node);
    into.add(site, firstClone);
    into.addLaterPass(loop, site, laterClone);
    into.leave(loop, [[into.rewrite(site, test), 'otherwise']]);
    into.body(site.node.body, site);
    into.jumpBack(loop);
    into.closeLoop(loop);
  },
};
