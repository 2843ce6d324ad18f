import { hierarchy, tree } from 'd3-hierarchy';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { shorten } from '../core/syntax';
import type { Twig } from '../core/views';
import { prefersStillness } from './scrolling';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Placed extends Point {
  readonly twig: Twig;
  readonly text: string;
  readonly width: number;
  readonly depth: number;
  readonly parent?: string;
}

export const NODE_HEIGHT = 22;
const LEVEL_HEIGHT = 42;
const CHARACTER_WIDTH = 8;
const MOTION_MS = 320;

function textOf({ label, folded, isClone }: Twig): string {
  const text = shorten(label, 18) + (folded !== undefined && label !== '…' ? ' …' : '');
  return isClone ? `⟨${text}⟩` : text;
}

const widthOf = (twig: Twig): number => Math.max(NODE_HEIGHT + 2, [...textOf(twig)].length * CHARACTER_WIDTH + 12);

/** Parents come before their children, in reading order. */
export function layOut(root: Twig | undefined): Placed[] {
  if (!root) return [];
  const layout = tree<Twig>()
    .nodeSize([1, LEVEL_HEIGHT])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + (a.parent === b.parent ? 8 : 14));
  const placed: Placed[] = [];
  layout(hierarchy(root)).eachBefore(({ data: twig, x, y, depth, parent }) => {
    placed.push({ twig, x, y, depth, text: textOf(twig), width: widthOf(twig), parent: parent?.data.key });
  });
  return placed;
}

/**
 * The nodes on their way to their places. A node that lasts moves from where it was, and a copy moves out of its
 * original, which is how a loop is seen to unroll.
 */
export function useMotion(nodes: readonly Placed[]): readonly Placed[] {
  const shown = useRef<readonly Placed[]>([]);
  const [, redraw] = useState(0);
  const motion = useMemo(() => {
    const byKey = new Map<string, Point>(shown.current.map((node) => [node.twig.key, node]));
    const byOriginal = new Map<string, Point>(shown.current.map((node) => [node.twig.original, node]));
    const from = new Map<string | undefined, Point>();
    for (const node of nodes)
      from.set(
        node.twig.key,
        byKey.get(node.twig.key) ?? byOriginal.get(node.twig.original) ?? from.get(node.parent) ?? node,
      );
    return { from, began: prefersStillness() || shown.current.length === 0 ? -Infinity : performance.now() };
  }, [nodes]);

  const elapsed = Math.min(1, (performance.now() - motion.began) / MOTION_MS);
  useEffect(() => {
    if (elapsed === 1) return undefined;
    const frame = requestAnimationFrame(redraw);
    return () => cancelAnimationFrame(frame);
  });

  const left = (1 - elapsed) ** 3;
  shown.current = nodes.map((node) => {
    const from = motion.from.get(node.twig.key) ?? node;
    return { ...node, x: node.x + (from.x - node.x) * left, y: node.y + (from.y - node.y) * left };
  });
  return shown.current;
}
