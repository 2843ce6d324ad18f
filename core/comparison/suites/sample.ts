// The built-in programs of one language, and what it takes to question an interpreter of it.
import type { Job } from '../answer';

export type Phase = 'scan' | 'parse' | 'run';

/** Whether the language's original description demands a result, or only one of Unroll's rulings. */
export type Basis = 'description' | 'ruling';

/** A run's result is the text that it prints, the named values that it prints, its final memory, or its one value. */
export type ResultKind = 'output' | 'labelled' | 'memory' | 'value';

/** A demand that some interpreters make of every program, and that can be met by writing the program otherwise. */
export interface Habit {
  /** Goes on from "It". */
  readonly demand: string;
  meet(job: Job): Job;
  /** Set if it is one more sign of an earlier program's habit. */
  readonly cause?: string;
  /** Set if the result is then found elsewhere. */
  readonly result?: ResultKind;
}

/** A program that is as small as can be while it shows one rule or one ruling. */
export interface Sample {
  readonly name: string;
  /** The rule that an interpreter which gets a wrong result has got wrong. Scanning and parsing have none. */
  readonly rule?: string;
  readonly basis: Basis;
  readonly point: string;
  readonly text: string;
  readonly input?: string;
  /** Earlier programs on which it rests, beyond those that bring in its words and its rules. */
  readonly needs?: readonly string[];
  /** The habit that it shows. */
  readonly habit?: Habit;
  /** Set if an interpreter that breaks its rule shows that by an error. */
  readonly brokenByError?: boolean;
  /** Set if the description would also allow an error. */
  readonly refusable?: boolean;
}

/** A name, and an expression whose value is unmistakable. */
export interface Marker {
  readonly name: string;
  readonly expression: string;
}

export interface Suite {
  readonly id: string;
  readonly language: string;
  readonly result: ResultKind;
  /** From simple to hard. */
  readonly samples: Readonly<Record<Phase, readonly Sample[]>>;

  /** The simplest program whose result is the marker's value. */
  probe(marker: Marker): string;
  /** One that has variables, and the first marker's value and then the second's as its result. */
  longProbe?(first: Marker, second: Marker): string;
  /** Programs that print nothing, and so show what an interpreter says as it goes. */
  readonly silent?: readonly string[];
  /** A syntax error, made only of words that the probes have. */
  readonly mistake: string;
  /** Programs that hold each kind of token, with names or integers close around it. The first has few others. */
  readonly lessons: readonly string[];
  /** Words that a scanner may take for keywords or for names, as it likes. */
  readonly freeWords?: RegExp;

  /** The program, with a statement before its first that prints the marker's value. */
  opened?(text: string, marker: Marker): string;
  /** The program, with a statement after its last that puts the marker's value into its result. */
  closed?(text: string, marker: Marker): string;
  /** The program, with statements after its last that print these variables. */
  printing?(text: string, names: readonly string[]): string;
}

type Extras = Omit<Sample, 'name' | 'rule' | 'basis' | 'point' | 'text'>;

const withBasis =
  (basis: Basis) =>
  (name: string, rule: string | undefined, text: string, point: string, extras: Extras = {}): Sample => ({
    name,
    rule,
    basis,
    point,
    text: `${text}\n`,
    ...extras,
  });

export const described = withBasis('description');

/** Also for what the description leaves in doubt. */
export const ruled = withBasis('ruling');

/** For a program that is about no rule of evaluation. */
export const NO_RULE = undefined;

export const after = (...needs: string[]): Extras => ({ needs });
