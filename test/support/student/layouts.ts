import fc from 'fast-check';
import { ENDINGS, ERRORS, LABELS, OPENINGS, TRACES } from '.';
import { TOKEN_LAYOUTS, TREE_LAYOUTS } from './syntax';

export const oneOf = (choices: object) => fc.constantFrom(...(Array.isArray(choices) ? choices : Object.keys(choices)));

export const layouts = fc.record({
  opening: oneOf(OPENINGS),
  ending: oneOf(ENDINGS),
  label: oneOf(LABELS),
  errors: oneOf(ERRORS),
  tokens: oneOf(TOKEN_LAYOUTS),
  tree: oneOf(TREE_LAYOUTS),
  echoes: fc.boolean(),
  chatty: fc.option(oneOf(TRACES), { nil: undefined, freq: 2 }),
});
