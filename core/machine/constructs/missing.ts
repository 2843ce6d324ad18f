// What a parser leaves where an expression is lacking. A program that holds one is rejected, and never lowered.
import type { Missing } from '../../syntax/tree';
import type { Construct } from './parts/construct';

export const missing: Construct<Missing> = {
  reductions: [],
  lower() {
    throw new Error('A program with errors cannot run.');
  },
};
