// A tree as text, a line for each node.
import type { Paint } from '../../syntax/report';
import { visible } from '../../syntax/text';
import { type Figure, foldedToFit, type Room } from './folding';
import type { Way } from './subject';

/** Line by line, since a deep tree's drawing may be too long for one string. */
export function* outlineLines<Tree>(
  root: Tree,
  look: (tree: Tree) => { readonly label: string; readonly children: readonly Tree[] },
): Generator<string> {
  const waiting = [{ tree: root, branch: '', trunk: '' }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { label, children } = look(next.tree);
    yield `${next.branch}${label}\n`;
    for (let at = children.length - 1; at >= 0; at--) {
      const [branch, trunk] = at === children.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
      waiting.push({ tree: children[at], branch: next.trunk + branch, trunk: next.trunk + trunk });
    }
  }
}

const ROOM: Room = { nodes: 5000, levels: 100, label: 200, foldText: 60 };

function lineOf({ label, kind, token, tag, waits, mark }: Figure, paint: Paint): string {
  const notes = [tag, kind === 'fold' && 'folded', waits && !mark && 'to come'].filter(Boolean).join(', ');
  const text = visible(token ? `${label} ${token}` : label) + (notes && paint('faint', `  (${notes})`));
  return mark ? `${text}  ${paint('redex', `← ${mark}`)}` : text;
}

export const treeOutline = (way: Way, paint: Paint): string =>
  [
    ...outlineLines(foldedToFit(way, ROOM), (figure) => ({ label: lineOf(figure, paint), children: figure.children })),
  ].join('');
