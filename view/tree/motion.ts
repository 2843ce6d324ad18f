import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { prefersStillness } from '../scrolling';
import type { Placed, Point } from './layout';

const MOTION_MS = 320;

/**
 * The nodes on their way to their places. A node that lasts moves from where it was, and a copy moves out of its
 * original, which is how a loop is seen to unroll. All places are on the screen, so the camera moves with them.
 */
export function useMotion(nodes: readonly Placed[], moment: unknown): readonly Placed[] {
  const shown = useRef<readonly Placed[]>([]);
  const [, redraw] = useState(0);
  const motion = useMemo(() => {
    const byKey = new Map<string, Point>(shown.current.map((node) => [node.twig.key, node]));
    const byOriginal = new Map<string, Point>(shown.current.map((node) => [node.twig.original, node]));
    const from = new Map<string | undefined, Point | undefined>();
    for (const { twig, above } of nodes)
      from.set(twig.key, byKey.get(twig.key) ?? byOriginal.get(twig.original) ?? from.get(above.at(-1)));
    return { from, began: prefersStillness() || shown.current.length === 0 ? -Infinity : performance.now() };
  }, [moment]);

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
