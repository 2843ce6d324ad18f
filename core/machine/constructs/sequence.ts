// A; B runs A and then B. It takes no step of its own: a statement that is done is simply gone from it.
import type { Sequence } from '../../syntax/tree';
import type { Construct } from './parts/construct';

export const sequence: Construct<Sequence> = {
  reductions: [],
  lower: ({ node, parent }, into) => into.body(node, parent),
};
