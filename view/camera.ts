import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { NODE_HEIGHT, type Placed, type Point } from './tree-layout';

export interface Size {
  readonly width: number;
  readonly height: number;
  /** The size of the text around, relative to the drawing's own. */
  readonly magnification: number;
}

export interface Camera extends Point {
  readonly scale: number;
}

const MARGIN = 10;
const DRAWING_FONT_SIZE = 13;
/** A tree that would have to be smaller than this to fit is cut off instead, around the redex. */
const SMALLEST_FIT = 0.7;
const LARGEST_FIT = 1.25;

export function useSize(element: RefObject<Element | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0, magnification: 1 });
  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return undefined;
    const measure = (): void =>
      setSize({
        width: box.clientWidth,
        height: box.clientHeight,
        magnification: parseFloat(getComputedStyle(box).fontSize) / DRAWING_FONT_SIZE,
      });
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** Shows the whole tree if that stays readable, and else as much as possible around `focus`. */
export function fitted(
  nodes: readonly Placed[],
  focus: Point | undefined,
  { width, height, magnification }: Size,
): Camera {
  const left = Math.min(0, ...nodes.map((node) => node.x - node.width / 2)) - MARGIN;
  const right = Math.max(0, ...nodes.map((node) => node.x + node.width / 2)) + MARGIN;
  const top = -NODE_HEIGHT / 2 - MARGIN;
  const bottom = Math.max(0, ...nodes.map(({ y }) => y)) - top;
  const fit = Math.min(width / (right - left), height / (bottom - top));
  const scale = Math.max(SMALLEST_FIT * magnification, Math.min(LARGEST_FIT * magnification, fit));
  const around = (room: number, from: number, to: number, at: number): number =>
    Math.min(-from * scale, Math.max(room - to * scale, room / 2 - at * scale));
  const x =
    (right - left) * scale <= width ? (width - (left + right) * scale) / 2 : around(width, left, right, focus?.x ?? 0);
  return { scale, x, y: around(height, top, bottom, focus?.y ?? 0) };
}

/** Keeps the point of the frame at `about` where it is. */
export function zoomed({ x, y, scale }: Camera, factor: number, about: Point): Camera {
  const ratio = Math.max(0.1, Math.min(5, scale * factor)) / scale;
  return { scale: scale * ratio, x: about.x - (about.x - x) * ratio, y: about.y - (about.y - y) * ratio };
}
