// What the parser makes of a program, as data and as a drawing in text.
import type { Checked } from '../languages';
import { type Drawn, drawn, labelOf, outlineOf } from '../syntax/drawn-tree';
import { visible } from '../syntax/text';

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

/** Line by line, since a deep tree's drawing may be too long for one string. */
export function drawOutlines({ analysis, language }: Checked, write: (line: string) => void): void {
  for (const { signature, body } of analysis.tree.routines) {
    if (signature) write(`${visible(signature.text)}\n`);
    const waiting = [{ tree: drawn(body), branch: signature ? '└─ ' : '', trunk: signature ? '   ' : '' }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { label, children } = outlineOf(next.tree, language);
      write(`${next.branch}${visible(label)}\n`);
      for (let at = children.length - 1; at >= 0; at--) {
        const [branch, trunk] = at === children.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
        waiting.push({ tree: children[at], branch: next.trunk + branch, trunk: next.trunk + trunk });
      }
    }
  }
}
