// What the parser makes of a program, as data and as a drawing in text.
import type { Checked } from '../languages';
import { drawnAs, drawnChildren, labelOf } from '../syntax/drawn-tree';
import { visible } from '../syntax/text';
import type { Node } from '../syntax/tree';

export interface Outline {
  readonly kind: string;
  readonly label: string;
  readonly line: number;
  readonly column: number;
  readonly children: readonly Outline[];
}

/** One for each function. */
export function outlinesOf({ analysis, language, source }: Checked): Outline[] {
  const outline = (node: Node): Outline => ({
    kind: node.kind,
    label: labelOf(node, language).text,
    ...source.position(node.start),
    children: drawnChildren(node).map(outline),
  });
  return analysis.tree.routines.map((routine) => {
    const body = outline(drawnAs(routine.body));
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
export function drawOutline(root: Outline, write: (line: string) => void): void {
  const draw = ({ label, children }: Outline, branch: string, trunk: string): void => {
    write(`${branch}${visible(label)}\n`);
    children.forEach((child, at) => {
      const last = at === children.length - 1;
      draw(child, trunk + (last ? '└─ ' : '├─ '), trunk + (last ? '   ' : '│  '));
    });
  };
  draw(root, '', '');
}
