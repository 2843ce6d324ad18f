// The arrows from `var` parameters to what they stand for. Each runs under its row, up the margin, and under its
// target's row, so that it crosses no text.
import type { JSX } from 'preact';

export interface Arrow {
  readonly line: string;
  readonly head: string;
  readonly lane: number;
}

/** Arrows to different targets take different lanes, each in its own colour. */
export const LANES = 3;
/** Under a row of cells, the arrows that leave it run above those that come to it. */
const LANE_GAP = 2.4;

/** `content` holds the elements with `data-points-to` and `data-storage`. */
export function arrowsIn(content: HTMLElement): Arrow[] {
  const origin = content.getBoundingClientRect();
  const unit = parseFloat(getComputedStyle(content).fontSize) / 14;
  const targets = new Map(
    [...content.querySelectorAll<HTMLElement>('[data-storage]')].map((each) => [each.dataset.storage, each]),
  );
  const footOf = (element: Element): { x: number; y: number } => {
    const { left, width, bottom } = element.getBoundingClientRect();
    return { x: left + width / 2 - origin.left, y: bottom - origin.top };
  };

  return [...content.querySelectorAll<HTMLElement>('[data-points-to]')].flatMap((dot) => {
    const target = targets.get(dot.dataset.pointsTo);
    const cell = dot.closest('.cell');
    if (!cell) return [];
    const lane = Number(dot.dataset.lane);
    const from = footOf(dot);
    const [turn, side] = [3 * unit, (3 + 5 * lane) * unit];
    const low = footOf(cell).y + (3 + LANE_GAP * lane) * unit;
    const upTo = (y: number): string =>
      `M${from.x} ${from.y}V${low - turn}q0 ${turn} ${-turn} ${turn}H${side + turn}q${-turn} 0 ${-turn} ${-turn}` +
      `V${y + turn}q0 ${-turn} ${turn} ${-turn}`;
    if (target) {
      const to = footOf(target);
      const line = `${upTo(to.y + (10.5 + LANE_GAP * lane) * unit)}H${to.x - turn}q${turn} 0 ${turn} ${-turn}V${to.y + 2 * unit}`;
      return { line, head: `M${to.x} ${to.y - unit}l${4.5 * unit} ${7 * unit}h${-9 * unit}z`, lane };
    }
    // Its target's call is folded away, so it ends in the fold. The cell still names the target.
    const fold = [...content.querySelectorAll('.fold')].findLast((each) => footOf(each).y < from.y);
    if (!fold) return [];
    const { left, top, height } = fold.getBoundingClientRect();
    const [x, y] = [left - origin.left + 24 * unit, top + height / 2 - origin.top];
    return { line: `${upTo(y)}H${x - 2 * unit}`, head: `M${x} ${y}l${-7 * unit} ${4.5 * unit}v${-9 * unit}z`, lane };
  });
}

export const Arrows = ({ arrows }: { arrows: readonly Arrow[] }): JSX.Element => (
  <svg class="arrows" aria-hidden="true">
    {arrows.map(({ line, head, lane }) => (
      <g class={`lane-${lane}`}>
        <path class="line" d={line} />
        <path class="head" d={head} />
      </g>
    ))}
  </svg>
);
