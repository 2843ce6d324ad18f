import type { GrammarDefinition } from '../grammar';
import type { Diagnostic } from '../syntax/diagnostic';
import type { Notation } from '../syntax/notation';
import type { Lexicon, Scan } from '../syntax/scanner';
import type { Signature } from '../syntax/signature';
import type { Source } from '../syntax/source';
import type { Expression, Routine, Tree } from '../syntax/tree';
import type { Type, Value } from '../syntax/value';
import type { Rule } from './rule';

export interface Analysis extends Scan {
  readonly tree: Tree;
  /** In the order in which they are reported. */
  readonly diagnostics: readonly Diagnostic[];
  /** Set if the text is in a dialect with its own spelling or rules. That then stands for the language, under its id. */
  readonly dialect?: Language;
}

/** An expression or assignment typed into the debugger. `node` is of no use if there are errors. */
export interface Query {
  readonly node?: Expression;
  readonly diagnostics: readonly Diagnostic[];
}

export type Remark = Pick<Diagnostic, 'message' | 'hint'>;

/** What editors and recognition must know of a language that has calls. */
export interface Calls {
  readonly builtins: readonly Signature[];
  builtinNamed(name: string): Signature | undefined;
  /** Where a call would start that is being typed at the offset. The tree cannot tell, since its call ends earlier. */
  startBefore(offset: number, source: Source): number;
}

export interface Reading {
  /** Matches one word of input. */
  readonly word: RegExp;
  /** Throws a `Fault` for a word of the wrong form. */
  parse(word: string, type: Type): Value;
}

/** Match the lines after which an editor indents further, and those that it indents less. */
export interface Indentation {
  readonly increase: RegExp;
  readonly decrease: RegExp;
}

/** Everything that sets one language apart. */
export interface Language extends Notation {
  readonly id: string;
  readonly name: string;
  readonly extension: string;
  readonly lexicon: Lexicon;
  /** Its own, and then those for parts of it. */
  readonly grammars: readonly GrammarDefinition[];
  readonly rules: readonly Rule[];

  /** Scans, parses and checks. It never throws, whatever the text. */
  analyse(text: string): Analysis;
  /** Remarks for an editor, which are neither errors nor warnings. */
  notices?(analysis: Analysis, text: string): Diagnostic[];
  /** Without a routine, only the syntax is checked. */
  query(text: string, routine: Routine | undefined): Query;
  /** How many signs of this language a text shows: 0 for none. A language that is only ever named has neither this nor the next. */
  marks?(text: string): number;
  /** Matches a text that, after any comments, begins as a program does, and as prose does not. */
  readonly opening?: RegExp;
  /** For a text in a dialect that the language's configuration does not suit. It is asked at each keystroke. */
  indentation?(text: string): Indentation | undefined;
  /** What to say of a text that shows the signs of a related language, which Unroll does not run. */
  relative?(text: string): Remark | undefined;

  isTrue(value: Value): boolean;
  /** The static type that a condition must have. */
  readonly conditionType?: Type;
  /** What a variable can hold, where variables are not declared. */
  readonly variableType?: string;
  /** What tests for equality in a debugger's expression. */
  readonly equalitySymbol: string;
  /** Whether `run` lists the final memory: always, when the program printed nothing, or never. */
  readonly listsMemory: 'always' | 'if-silent' | 'never';
  /** What stands between a name and its value in that list. */
  readonly memorySeparator: string;
  readonly reading?: Reading;
  readonly calls?: Calls;
}
