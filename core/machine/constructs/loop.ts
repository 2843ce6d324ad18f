// loop N: B → B; loop N: B
// It has no test, so only a `break` ends it.
import { copyOf, type NamedLoop } from '../../syntax/tree';
import type { Construct } from './parts/construct';
import { beginningPasses, unrolled } from './parts/passes';

const [firstUnrolling, laterUnrolling] = beginningPasses<NamedLoop>({
  rules: () => ['loop-unroll'],
  result: (redex) => unrolled(redex.body, copyOf(redex)),
  subject: ({ label }) => label.text,
});

export const namedLoop: Construct<NamedLoop> = {
  reductions: [firstUnrolling, laterUnrolling],
  behindBody: (node) => copyOf(node),

  lower(site, into) {
    const loop = into.openLoop(site.node);
    into.add(site, firstUnrolling);
    into.addLaterPass(loop, site, laterUnrolling);
    into.body(site.node.body, site);
    into.jumpBack(loop);
    into.closeLoop(loop);
  },
};
