// What is said of one program.
import type { Discrepancy } from './judge';
import type { Basis } from './suites/sample';

export interface Finding {
  /** A program is `blocked` if it fails after a simpler one that it needs has failed. */
  readonly verdict: 'agrees' | 'differs' | 'unreadable' | 'blocked';
  /** The same for all programs with one cause. */
  readonly cause?: string;
  readonly kind?: Discrepancy['kind'] | 'habit';
  readonly detail?: Discrepancy['detail'];
  readonly explanation: string;
  readonly rule?: string;
  readonly basis?: Basis;
  /** What the built-in program that shows it is about. */
  readonly point?: string;
  /** The program that shows it, unless that is the user's own. */
  readonly program?: string;
  /** Set if that program is the user's, made as small as can be. */
  readonly smallest?: boolean;
  readonly exhibit?: readonly string[];
  /** For a blocked program, what blocks it. */
  readonly blocker?: Finding;
}

export interface Judgement extends Finding {
  readonly expected: string;
  readonly got: string;
}

export const AGREEMENT: Finding = { verdict: 'agrees', explanation: '' };

const FOUNDED: Readonly<Record<Basis, string>> = {
  description: "This breaks the language's original description.",
  ruling: "This breaks only one of Unroll's rulings; your course may rule otherwise.",
};

export const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

export const founded = (basis: Basis | undefined): string | undefined => basis && FOUNDED[basis];

export const verdictOn = ({ kind }: Discrepancy): Finding['verdict'] => (kind === 'unreadable' ? kind : 'differs');

export function blockedBy(finding: Finding): Finding {
  const blocker = finding.blocker ?? finding;
  const explanation = `It is not judged, since a simpler program fails (${blocker.cause}).`;
  return { verdict: 'blocked', cause: blocker.cause, basis: blocker.basis, explanation, blocker };
}
