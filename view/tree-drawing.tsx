import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Picture, Twig } from '../core/views';
import type { Backend } from './backend';
import { type Camera, fitted, useSize, zoomed } from './camera';
import { layOut, NODE_HEIGHT, type Placed, useMotion } from './tree-layout';

const ZOOM_STEP = 1.25;
/** A pointer that moves less than this has clicked, not dragged. */
const CLICK_SLACK = 4;

/** The picture's tree, or the same with the folds that the user has opened. */
function useOpenedTree(backend: Backend, picture: Picture): [Twig | undefined, (key: string) => void] {
  const [opened, setOpened] = useState<readonly string[]>([]);
  const [unfolded, setUnfolded] = useState<{ of: Picture; tree?: Twig }>();
  useEffect(() => {
    if (opened.length === 0) return;
    // If this fails the run has ended, and the folded tree will do.
    backend.ask('picture', { opened }).then(
      ({ tree }) => setUnfolded({ of: picture, tree }),
      () => undefined,
    );
  }, [backend, picture, opened]);
  return [unfolded?.of === picture ? unfolded.tree : picture.tree, (key) => setOpened([...opened, key])];
}

function edge(node: Placed, parent: Placed): JSX.Element {
  return (
    <line
      key={node.twig.key}
      class={parent.twig.inRedex ? 'in-redex' : ''}
      x1={parent.x}
      y1={parent.y + NODE_HEIGHT / 2}
      x2={node.x}
      y2={node.y - NODE_HEIGHT / 2}
    />
  );
}

function spoken({ label, isRedex, isClone, folded }: Twig): string {
  return [label, isRedex && 'the redex', isClone && 'clone of the condition', folded !== undefined && 'folded']
    .filter(Boolean)
    .join(', ');
}

export function TreeDrawing({ backend, picture }: { backend: Backend; picture: Picture }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const [root, open] = useOpenedTree(backend, picture);
  const placed = useMemo(() => layOut(root), [root]);
  const nodes = useMotion(placed);
  const [focused, setFocused] = useState<string>();
  const [manual, setManual] = useState<Camera>();
  const drag = useRef<{ x: number; y: number; camera: Camera; moved: boolean }>(undefined);

  const redex = placed.find(({ twig }) => twig.isRedex);
  const current = placed.find(({ twig }) => twig.key === focused) ?? redex ?? placed.at(0);
  const camera = manual ?? fitted(placed, current, size);
  const byKey = new Map(nodes.map((node) => [node.twig.key, node]));
  const zoom = (factor: number, about = { x: size.width / 2, y: size.height / 2 }): void =>
    setManual(zoomed(camera, factor, about));

  // After a step, a view that the user has set stays only while the redex is in it.
  useEffect(() => {
    setFocused(undefined);
    if (!manual || !redex) return;
    const x = manual.x + redex.x * manual.scale;
    const y = manual.y + redex.y * manual.scale;
    if (x < 0 || y < 0 || x > size.width || y > size.height) setManual(undefined);
  }, [picture.step]);

  function activate({ key, folded, range }: Twig): void {
    setFocused(key);
    if (folded !== undefined) open(key);
    if (range) backend.showSource(range);
  }

  function onKey(event: KeyboardEvent): void {
    const at = placed.findIndex((node) => node === current);
    const to = event.key === 'ArrowDown' ? at + 1 : event.key === 'ArrowUp' ? at - 1 : -1;
    if (to >= 0 && to < placed.length) {
      setManual(undefined);
      setFocused(placed[to].twig.key);
      frame.current?.querySelectorAll<SVGGElement>('[role=treeitem]')[to].focus({ preventScroll: true });
    } else if ((event.key === 'Enter' || event.key === ' ') && current) activate(current.twig);
    else if (event.key === '+' || event.key === '-') zoom(event.key === '+' ? ZOOM_STEP : 1 / ZOOM_STEP);
    else return;
    event.preventDefault();
  }

  function onPointerMove({ clientX, clientY, buttons, pointerId }: PointerEvent): void {
    const from = drag.current;
    if (!from || buttons === 0 || (!from.moved && Math.hypot(clientX - from.x, clientY - from.y) < CLICK_SLACK)) return;
    from.moved = true;
    frame.current?.setPointerCapture(pointerId);
    setManual({ ...from.camera, x: from.camera.x + clientX - from.x, y: from.camera.y + clientY - from.y });
  }

  function onWheel(event: WheelEvent): void {
    // A plain wheel scrolls the page. A pinch on a touchpad comes with Ctrl.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 200), {
      x: event.clientX - left,
      y: event.clientY - top,
    });
  }

  return (
    <section class="area-tree" aria-label="Tree">
      <h2>
        Tree
        <span class="tools">
          <button aria-label="Zoom out" title="Zoom out (Ctrl+wheel)" onClick={() => zoom(1 / ZOOM_STEP)}>
            −
          </button>
          <button aria-label="Zoom in" title="Zoom in (Ctrl+wheel)" onClick={() => zoom(ZOOM_STEP)}>
            +
          </button>
          <button onClick={() => setManual(undefined)}>Fit</button>
        </span>
      </h2>
      <div
        class="drawing"
        ref={frame}
        onKeyDown={onKey}
        onWheel={onWheel}
        onPointerDown={({ clientX: x, clientY: y }) => (drag.current = { x, y, camera, moved: false })}
        onPointerMove={onPointerMove}
      >
        <svg
          role="tree"
          aria-label="The remaining program. Up and down move through it, and Enter shows a node's source."
          viewBox={`0 0 ${size.width} ${size.height}`}
        >
          <g
            class={manual ? '' : 'gliding'}
            style={{ transform: `translate(${camera.x}px, ${camera.y}px) scale(${camera.scale})` }}
            key={size.width > 0}
          >
            <g aria-hidden="true">
              {nodes.flatMap((node) => (node.parent === undefined ? [] : edge(node, byKey.get(node.parent) as Placed)))}
            </g>
            {nodes.map(({ twig, x, y, width, text, depth }) => (
              <g
                key={twig.key}
                class={`node ${twig.category} ${twig.inRedex ? 'in-redex' : ''} ${twig.folded === undefined ? '' : 'folded'} ${twig.isClone ? 'clone' : ''}`}
                transform={`translate(${x} ${y})`}
                role="treeitem"
                aria-level={depth + 1}
                aria-label={spoken(twig)}
                aria-expanded={twig.folded !== undefined ? false : twig.children.length > 0 || undefined}
                tabindex={twig.key === current?.twig.key ? 0 : -1}
                onClick={() => activate(twig)}
              >
                <title>{twig.folded ?? twig.label}</title>
                <rect x={-width / 2} y={-NODE_HEIGHT / 2} width={width} height={NODE_HEIGHT} rx={6} />
                <text dy="0.35em">{text}</text>
              </g>
            ))}
          </g>
        </svg>
      </div>
    </section>
  );
}
