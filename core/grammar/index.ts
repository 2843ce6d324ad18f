// Grammars as data, and the scanner and the parser as steps.
export { type AbstractTree, abstractTreeOf, explainAbstraction } from './abstract-tree';
export { type GrammarDefinition, grammarOf, type TokenList } from './definition';
export { NO_NODE } from './derivation';
export { childrenAt, type DerivationNode, nodeAt, ROOT, underWayAt } from './derivation-tree';
export { buildGrammar, type Grammar } from './grammar';
export { explainParse, parseMistake } from './parse-sentences';
export {
  expectedAt,
  lookaheadAt,
  type ParseStep,
  parseStepAt,
  type Parsing,
  parsingOf,
  stackAt,
  symbolOf,
  topAt,
} from './parsing';
export {
  END_OF_TEXT,
  type GrammarSymbol,
  isExtra,
  namesOf,
  type Nonterminal,
  type Production,
  productionText,
  type Terminal,
} from './productions';
export { alternativeText, EMPTY, type GrammarProblem, isBracket, type Item, itemText, rulesText } from './rule';
export { readRules } from './rule-reader';
export { explainScan } from './scan-sentences';
export { ERROR, type ScannedText, type Scanning, scanningOf, terminalName } from './scanning';
export { code, excerpt, say, type Sentence, sentenceText } from './sentence';
export { inGrammarOrder, startOf } from './sets';
export { type AbstractNode, merged, over, type Shape } from './shapes';
