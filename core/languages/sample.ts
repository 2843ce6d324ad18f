import type { Sample } from '../machine/language';

const withBasis =
  (basis: Sample['basis']) =>
  (name: string, rule: string, text: string, point: string, input?: string): Sample => ({
    name,
    rule,
    basis,
    point,
    text: `${text}\n`,
    input,
  });

/** What the language's original description demands. */
export const described = withBasis('description');

/** What the description leaves open, and Unroll has ruled on. */
export const ruled = withBasis('ruling');
