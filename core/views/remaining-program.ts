// What is left of a call, with the copies that its loops have made, as a tree and as text.
import type { Activation } from '../machine/inspection/activations';
import { copiesIn } from '../machine/inspection/copies';
import { remainingIn } from '../machine/inspection/remaining';
import type { Program } from '../machine/program';
import type { State } from '../machine/state/state';
import type { Copy } from '../syntax/drawn-tree';
import type { Notation } from '../syntax/notation';
import { printSegments, type Segment } from '../syntax/printer';
import type { Node, Sequence } from '../syntax/tree';

export interface RemainingProgram {
  /** Tells its call from all others. */
  readonly key: string;
  readonly program: Sequence;
  /** In a call that waits for another, this is the statement that made that one. */
  readonly redex?: Node;
  /** From the innermost outwards. */
  readonly copies: readonly Copy[];
}

export interface Paragraph {
  readonly key: string;
  /** Set if the statement was copied out of a loop: which loop and pass. */
  readonly copy?: string;
  readonly segments: readonly Segment[];
}

export function remainingProgram({ language }: Program, state: State, activation: Activation): RemainingProgram {
  const remaining = remainingIn(activation, state);
  const { program, redex } = remaining;
  return { key: String(activation.serial), program, redex, copies: copiesIn(remaining, state, activation, language) };
}

/** One for each statement. */
export function paragraphsOf({ key, program, redex, copies }: RemainingProgram, notation: Notation): Paragraph[] {
  const text: (Paragraph & { segments: Segment[] })[] = [];
  for (const segment of printSegments(program, notation, { layout: 'lines', redex, whole: true })) {
    const at = segment.statement;
    if (!text[at]) {
      const copy = copies.find(({ length }) => at < length);
      text[at] = { key: `${copy?.key ?? key}/${program.statements[at].start}`, copy: copy?.label, segments: [] };
    }
    // A paragraph starts on a line of its own anyway.
    if (segment.category !== 'layout' || text[at].segments.length > 0) text[at].segments.push(segment);
  }
  return text;
}
