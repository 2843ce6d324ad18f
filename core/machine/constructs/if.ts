// if v then A else B → A, if v is true
//                    → B, or removed where there is none
import { branchesOf, copyOf, type If, sequenceOf } from '../../syntax/tree';
import type { Reduction } from '../instructions/instruction';
import type { Site } from '../instructions/layout';
import type { Exit } from '../instructions/lowering';
import type { Construct } from './parts/construct';
import { testing } from './parts/testing';

const choose: Reduction<If> = {
  rules: () => ['if-true', 'if-false'],
  ...testing(() => true),
  result: ({ body, otherwise }, { onward }) => (onward ? body : (otherwise ?? sequenceOf([]))),
};

export const choice: Construct<If> = {
  reductions: [choose],
  operands: ({ condition }) => [condition],
  withOperands: (node, [condition]) => copyOf(node, { condition }),

  lower({ node, parent, position }, into) {
    // Each later branch of a chain takes the place of the whole, so a long chain needs no deep recursion.
    const { branches, otherwise } = branchesOf(node);
    const taken: Exit[][] = [];
    let site: Site | undefined;
    for (const branch of branches) {
      into.beginStatement(branch);
      const test = into.rewrite({ node: branch, parent, position }, choose);
      site = test.site;
      into.body(branch.body, site);
      taken.push(into.detach());
      into.attach([[test, 'otherwise']]);
    }
    if (otherwise) into.body(otherwise, site);
    for (const exits of taken) into.attach(exits);
  },
};
