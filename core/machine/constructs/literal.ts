// A literal is a value already. It takes no step, and is an immediate of the instruction that uses it.
import type { Literal } from '../../syntax/tree';
import type { Construct } from './parts/construct';

export const literal: Construct<Literal> = {
  reductions: [],
  lower: () => undefined,
  evaluate: (node) => () => node.value,
};
