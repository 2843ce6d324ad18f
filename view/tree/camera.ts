// Which part of the tree is in its frame, and how large.
import type { RefObject } from 'preact';
import { useState } from 'preact/hooks';
import { useArranged } from '../scrolling';
import type { Drawing, Extent, Point } from './layout';

export interface Frame extends Extent {
  /** The scales between which the tree is fitted. One that would have to be smaller is folded, or else cut off. */
  readonly smallest: number;
  readonly largest: number;
}

export interface Camera extends Point {
  readonly scale: number;
}

const DRAWING_FONT_SIZE = 13;

/** At this scale the type is 9.75 points. */
export const PAPER_FRAME: Frame = { width: 670, height: 560, smallest: 1, largest: 1 };

export function useFrame(box: RefObject<HTMLElement | null>, touch: boolean): Frame | undefined {
  const [size, setSize] = useState<Extent & { fontSize: number }>();
  useArranged(
    box,
    (element) => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize({ width, height, fontSize: parseFloat(getComputedStyle(element).fontSize) });
    },
    [],
  );
  if (!size) return undefined;
  const magnification = size.fontSize / DRAWING_FONT_SIZE;
  return { ...size, smallest: touch ? 1 : 0.8 * magnification, largest: 1.25 * magnification };
}

/** Shows the whole tree if that stays readable, and else as much as possible around `focus`. */
export function fitted(drawing: Drawing, focus: Point, { width, height, smallest, largest }: Frame): Camera {
  const scale = Math.max(smallest, Math.min(largest, width / drawing.width, height / drawing.height));
  const around = (room: number, from: number, length: number, at: number): number =>
    length * scale <= room
      ? room / 2 - (from + length / 2) * scale
      : Math.min(-from * scale, Math.max(room - (from + length) * scale, room / 2 - at * scale));
  return {
    scale,
    x: around(width, drawing.left, drawing.width, focus.x),
    // The root stays at the top, so that the tree does not bob as it grows and shrinks.
    y: Math.min(-drawing.top * scale, around(height, drawing.top, drawing.height, focus.y)),
  };
}

/** Keeps the point of the frame at `about` where it is. */
export function zoomed({ x, y, scale }: Camera, factor: number, about: Point): Camera {
  const ratio = Math.max(0.1, Math.min(5, scale * factor)) / scale;
  return { scale: scale * ratio, x: about.x - (about.x - x) * ratio, y: about.y - (about.y - y) * ratio };
}
