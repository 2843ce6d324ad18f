// The languages, and making a program of a text.
export { GRAMMARS, LANGUAGES, languageWithId } from './list';
export { type Checked, checkText, programOf } from './loading';
export { recogniseWithConfidence } from './recognition';
