// The nodes and edges of the tree, and the marks of its copies.
import type { JSX } from 'preact';
import { inReadingOrder } from '../../core/syntax';
import type { Twig } from '../../core/views';
import { FINGER, NODE_HEIGHT, type Placed, TAG_GAP } from './layout';

interface ShapesProps {
  readonly nodes: readonly Placed[];
  /** The node that the keyboard is at. */
  readonly current?: string;
  readonly touch: boolean;
  readonly activate: (node: Placed) => void;
}

export const CURRENT_NODE = 'current-node';

const HALF = NODE_HEIGHT / 2;

const STATES = { waiting: 'on the stack', open: 'under way', stays: 'stays', goes: 'goes' };

function spoken({ twig: { label, isRedex, isClone, copy, state }, text, caption, isFolded }: Placed): string {
  const role = isRedex ? (state ? 'where the parser is' : 'the redex') : state && STATES[state];
  return [isFolded ? text : label, caption, role, isClone && 'clone of the condition']
    .concat(copy ? `unrolled: ${copy.label}` : false, isFolded && 'folded')
    .filter(Boolean)
    .join(', ');
}

/** The line to a loop's clone runs where its tag would be. */
const isTied = ({ children }: Twig): boolean => children.some(({ isClone }) => isClone);

export function Shapes({ nodes, current, touch, activate }: ShapesProps): JSX.Element {
  const byKey = new Map<string | undefined, Placed>(nodes.map((node) => [node.twig.key, node]));
  const parentOf = ({ above }: Placed): Placed | undefined => byKey.get(above.at(-1));

  /** One thick stroke along all edges and through all nodes makes a patch of any shape. */
  const patch = ({ twig: { key } }: Placed): JSX.Element => {
    const strokes = nodes
      .filter(({ copies }) => copies.includes(key))
      .map((node) => {
        const from = node.twig.key === key ? node : (parentOf(node) ?? node);
        return `M${from.x} ${from.y}L${node.x} ${node.y}m${HALF - node.width / 2} 0h${node.width - NODE_HEIGHT}`;
      });
    return <path key={key} class="patch" d={strokes.join('')} />;
  };

  const edge = (node: Placed): JSX.Element | undefined => {
    const parent = parentOf(node);
    if (!parent) return undefined;
    const { twig, x, y, width, copies } = node;
    if (twig.isClone)
      return (
        <path key={twig.key} class="tie" d={`M${x + width / 2} ${y}L${parent.x - parent.width / 2} ${parent.y}`} />
      );
    const kind =
      parent.twig.inRedex && twig.inRedex ? 'in-redex' : copies.length > 0 && parent.copies.length > 0 ? 'in-copy' : '';
    return (
      <path
        key={twig.key}
        class={`edge ${kind} ${twig.state ? `to-${twig.isRedex ? 'open' : twig.state}` : ''}`}
        d={`M${parent.x} ${parent.y + HALF}L${x} ${y - HALF}`}
      />
    );
  };

  const shape = (node: Placed): JSX.Element => {
    const { twig, x, y, width, text, caption, isFolded, above, copies } = node;
    const marks = [
      isFolded ? 'folded' : twig.category,
      twig.inRedex && 'in-redex',
      twig.isClone && 'clone',
      twig.state,
    ];
    const reach = Math.max(width, FINGER);
    return (
      <g
        key={twig.key}
        id={twig.key === current ? CURRENT_NODE : undefined}
        class={['node', ...marks, copies.length > 0 && 'in-copy'].filter(Boolean).join(' ')}
        transform={`translate(${x} ${y})`}
        role="treeitem"
        aria-level={twig.isClone ? above.length : above.length + 1}
        aria-label={spoken(node)}
        aria-expanded={isFolded ? false : twig.children.length > 0 || undefined}
        onClick={() => activate(node)}
      >
        <title>{inReadingOrder(twig.caption || (twig.folded ?? twig.foldable?.text ?? twig.label))}</title>
        {touch && <rect class="reach" x={-reach / 2} y={-FINGER / 2} width={reach} height={FINGER} />}
        <rect class="face" x={-width / 2} y={-HALF} width={width} height={NODE_HEIGHT} rx={6} />
        <text dy="0.35em">{inReadingOrder(text)}</text>
        {caption && (
          <text class="caption" y={HALF + 14}>
            {inReadingOrder(caption)}
          </text>
        )}
      </g>
    );
  };

  return (
    <>
      <g aria-hidden="true">
        {nodes.filter(({ twig }) => twig.copy).map(patch)}
        <g>{nodes.flatMap((node) => edge(node) ?? [])}</g>
        {nodes
          .filter(({ tag }) => tag)
          .map(({ x, y, width, tag, twig }) => (
            <text class="tag" x={x - width / 2 - TAG_GAP} y={y} dy={isTied(twig) ? '-0.45em' : '0.35em'}>
              {tag}
            </text>
          ))}
      </g>
      <g>{nodes.map(shape)}</g>
    </>
  );
}
