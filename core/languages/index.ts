// The languages, and making a program of a text.
export { RELATIONS } from './comparisons';
export { defineLanguage, type LanguageFile, LanguageFileFault, loadLanguageFile, type ScriptRunner } from './defined';
export { GRAMMARS, LANGUAGES, languageWithId, namesLanguageFile } from './list';
export { type Checked, checkText, programOf } from './loading';
export { languageOfPath, recogniseWithConfidence } from './recognition';
