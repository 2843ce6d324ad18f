// A program, its state and its rewrites, as far as front ends need them.
export type { Activation } from './inspection/activations';
export { explain } from './inspection/explanation';
export { closingText, inspectWhole } from './inspection/memory';
export { isStuck } from './inspection/rewrite';
export type { Analysis, Indentation, Language } from './language';
export { Program } from './program';
export { placeName } from './state/storage';
