// What an editor can tell about a text without running it.
export { type CallHelp, callHelpAt } from './call-help';
export { type Suggestion, suggestionsAt } from './completion';
export { diagnosticsOf } from './diagnostics';
export { declarationOf, Document } from './document';
export { hoverAt, type HoverPart } from './hover';
export { namesToShow } from './inline-values';
export { rename, renameTarget } from './rename';
export { type OutlineSymbol, symbolsOf } from './symbols';
export { type Coloured, coloursOf } from './colours';
