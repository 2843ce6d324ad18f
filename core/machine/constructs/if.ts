// if v then A else B → A, if v is true
//                    → B, or removed where there is none
import { branchesOf, type If, sequenceOf } from '../../syntax/tree';
import type { Reduction } from '../instructions/instruction';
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
  withOperands: (node, [condition]) => ({ ...node, condition }),

  lower({ node, parent, position }, into) {
    // Each later branch of a chain takes the place of the whole, so a long chain needs no deep recursion.
    const { branches, otherwise } = branchesOf(node);
    const sites = branches.map((branch) => ({ node: branch, parent, position }));
    const taken: Exit[][] = [];
    for (const site of sites) {
      into.beginStatement(site.node);
      const test = into.rewrite(site, choose);
      into.body(site.node.body, site);
      taken.push(into.detach());
      into.attach([[test, 'otherwise']]);
    }
    if (otherwise) into.body(otherwise, sites.at(-1));
    into.attach(taken.flat());
  },
};
