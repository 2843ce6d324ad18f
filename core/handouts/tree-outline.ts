// What the parser makes of a program, as data and as a drawing in text.
import type { Checked } from '../languages';
import { type Drawn, drawn, labelOf, outlineOf } from '../syntax/drawn-tree';
import { visible } from '../syntax/text';
import { outlineLines } from './trees/outline';

export interface Outline {
  readonly kind: string;
  readonly label: string;
  readonly line: number;
  readonly column: number;
  readonly children: readonly Outline[];
}

/** One for each function. Here a chain of `;` is one node, in every language. */
export function outlinesOf({ analysis, language, source }: Checked): Outline[] {
  const outline = (tree: Drawn): Outline => ({
    kind: tree.node.kind,
    label: labelOf(tree.node, language).text,
    ...source.position(tree.node.start),
    children: tree.parts().map(outline),
  });
  return analysis.tree.routines.map((routine) => {
    const body = outline(drawn(routine.body));
    return routine.signature
      ? {
          kind: 'function',
          label: routine.signature.text,
          ...source.position(routine.start),
          children: [body],
        }
      : body;
  });
}

/** Nothing is folded here. A function's tree hangs under its heading. */
export function* wholeOutlines({ analysis, language }: Checked): Generator<string> {
  for (const { signature, body } of analysis.tree.routines) {
    const tree = drawn(body);
    yield* outlineLines<Drawn | string>(signature?.text ?? tree, (each) => {
      const { label, children } =
        typeof each === 'string' ? { label: each, children: [tree] } : outlineOf(each, language);
      return { label: visible(label), children };
    });
  }
}
