import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Twig } from '../../core/views';
import type { Backend } from '../backend';
import type { Choosing } from '../choices';
import { type Camera, fitted, PAPER_FRAME, useFrame, zoomed } from './camera';
import { croppedToFit, foldedToFit, type Placed, type Point } from './layout';
import { useMotion } from './motion';
import { CURRENT_NODE, Shapes } from './shapes';

interface TreeProps extends Omit<Choosing, 'picture'> {
  readonly tree?: Twig;
  /** Changes with each move. */
  readonly epoch: number;
  /** What the tree is, for one who cannot see it. */
  readonly name: string;
  readonly backend: Backend;
  readonly touch: boolean;
  readonly onPaper: boolean;
}

const ZOOM_STEP = 1.25;
/** A pointer that moves less than this has clicked, not dragged. */
const CLICK_SLACK = 4;
const UNMOVED: Camera = { x: 0, y: 0, scale: 1 };

/** As in any tree: up and down go by reading order, left to the parent, and right to the first child. */
function nodeFor(key: string, nodes: readonly Placed[], current: Placed): Placed | undefined {
  const at = nodes.indexOf(current);
  if (key === 'ArrowLeft') return nodes.find(({ twig }) => twig.key === current.above.at(-1));
  if (key === 'ArrowRight') return nodes.find(({ above }) => above.at(-1) === current.twig.key);
  return { ArrowDown: nodes[at + 1], ArrowUp: nodes[at - 1], Home: nodes[0], End: nodes.at(-1) }[key];
}

export function TreeDrawing({ backend, tree, epoch, name, choices, choose, touch, onPaper }: TreeProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const measured = useFrame(box, touch);
  const frame = onPaper ? PAPER_FRAME : measured;
  const { width = 0, height = 0, smallest = 1 } = frame ?? {};
  const room = { width: width / smallest, height: height / smallest };
  const drawing = useMemo(
    () => frame && tree && (onPaper ? croppedToFit(tree, room) : foldedToFit(tree, room, touch)),
    [tree, room.width, room.height, touch, onPaper],
  );
  const [focused, setFocused] = useState<string>();
  const [manual, setManual] = useState<Camera>();
  const drag = useRef<Point & { camera: Camera; moved: boolean }>(undefined);

  const placed = drawing?.nodes ?? [];
  const redex = placed.find(({ twig }) => twig.isRedex);
  const current = placed.find(({ twig }) => twig.key === focused) ?? redex ?? placed.at(0);
  const camera = manual ?? (drawing && current && frame ? fitted(drawing, current, frame) : UNMOVED);
  const { scale } = camera;
  const onScreen = ({ x, y }: Point): Point => ({ x: camera.x + x * scale, y: camera.y + y * scale });
  const nodes = useMotion(
    placed.map((node) => ({ ...node, ...onScreen(node) })),
    tree,
  );
  const zoom = (factor: number, about = { x: width / 2, y: height / 2 }): void =>
    setManual(zoomed(camera, factor, about));

  // After a move, a view that the user has set stays only while the redex is in it.
  useLayoutEffect(() => {
    setFocused(undefined);
    const { x, y } = onScreen(redex ?? UNMOVED);
    if (x < 0 || y < 0 || x > width || y > height) setManual(undefined);
  }, [epoch]);

  function activate({ twig: { key, range }, isFolded, above }: Placed): void {
    setFocused(key);
    // What lies above it must stay open too, however little room there is.
    if (isFolded) choose({ opened: [...new Set([...(choices.opened ?? []), ...above, key])] });
    if (range) backend.showSource(range);
  }

  /** A tree that is cut off even when folded is shown whole, however small that makes it, and then as before. */
  function fit(): void {
    const isAsItWas = !manual && !focused && !choices.opened;
    setManual(
      isAsItWas && drawing && current && frame ? fitted(drawing, current, { ...frame, smallest: 0 }) : undefined,
    );
    setFocused(undefined);
    choose({ opened: undefined });
  }

  function onKey(event: KeyboardEvent): void {
    if (!current || event.target !== event.currentTarget) return;
    const next = nodeFor(event.key, placed, current);
    if (next) {
      setManual(undefined);
      setFocused(next.twig.key);
    } else if (event.key === 'Enter' || event.key === ' ') activate(current);
    else if (event.key === '+' || event.key === '-') zoom(event.key === '+' ? ZOOM_STEP : 1 / ZOOM_STEP);
    else return;
    event.preventDefault();
  }

  function onPointerMove({ clientX, clientY, buttons, pointerId }: PointerEvent): void {
    const from = drag.current;
    if (!from || buttons === 0 || (!from.moved && Math.hypot(clientX - from.x, clientY - from.y) < CLICK_SLACK)) return;
    from.moved = true;
    box.current?.setPointerCapture(pointerId);
    setManual({ ...from.camera, x: from.camera.x + clientX - from.x, y: from.camera.y + clientY - from.y });
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const { deltaX, deltaY, clientX, clientY } = event;
    // A pinch on a touchpad comes with Ctrl.
    if (!event.ctrlKey && !event.metaKey) return setManual({ scale, x: camera.x - deltaX, y: camera.y - deltaY });
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    zoom(Math.exp(-Math.max(-50, Math.min(50, deltaY)) / 200), { x: clientX - left, y: clientY - top });
  }

  return (
    <>
      <div class="tools zoom">
        <button aria-label="Zoom out" title="Zoom out (Ctrl+wheel)" onClick={() => zoom(1 / ZOOM_STEP)}>
          −
        </button>
        <button aria-label="Zoom in" title="Zoom in (Ctrl+wheel)" onClick={() => zoom(ZOOM_STEP)}>
          +
        </button>
        <button title="Fit the tree to its frame" onClick={fit}>
          Fit
        </button>
      </div>
      <div
        class="box drawing"
        style={onPaper ? { height: `${Math.min(height, drawing?.height ?? 30)}px` } : undefined}
        ref={box}
        tabIndex={0}
        role="tree"
        aria-label={`${name}. The arrow keys move through it, and Enter shows a node's source.`}
        aria-activedescendant={current && CURRENT_NODE}
        data-own-keys
        onKeyDown={onKey}
        onWheel={onWheel}
        onPointerDown={({ clientX: x, clientY: y }) => (drag.current = { x, y, camera, moved: false })}
        onPointerMove={onPointerMove}
      >
        {!tree && <p class="content code faint">(nothing)</p>}
        <svg role="none">
          <g transform={`scale(${scale})`}>
            <Shapes
              nodes={nodes.map((node) => ({ ...node, x: node.x / scale, y: node.y / scale }))}
              current={current?.twig.key}
              touch={touch}
              activate={activate}
            />
          </g>
        </svg>
      </div>
    </>
  );
}
