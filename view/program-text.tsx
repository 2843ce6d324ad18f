import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { inReadingOrder, type Segment } from '../core/syntax';
import type { Paragraph } from '../core/views';
import type { Choosing } from './choices';
import { prefersStillness, scrollWithin, useArranged } from './scrolling';

const MOTION = { duration: 320, easing: 'ease-out' };
const MOST_MOVING = 40;

/** Neighbours for which `keyOf` is the same, as one list each. */
function runsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const runs: T[][] = [];
  items.forEach((item, at) =>
    at > 0 && keyOf(item) === keyOf(items[at - 1]) ? runs[runs.length - 1].push(item) : runs.push([item]),
  );
  return runs;
}

const coloured = (segments: readonly Segment[]): JSX.Element[] =>
  segments.map(({ text, category }) => <span class={category}>{inReadingOrder(text)}</span>);

const Statement = ({ paragraph }: { paragraph: Paragraph }): JSX.Element => (
  <div class="statement" data-key={paragraph.key}>
    {runsOf(paragraph.segments, ({ inRedex }) => inRedex).map((run) =>
      run[0].inRedex ? <mark class="redex">{coloured(run)}</mark> : coloured(run),
    )}
  </div>
);

const statementsIn = (box: HTMLElement): HTMLElement[] =>
  [...box.querySelectorAll<HTMLElement>('.statement')].slice(0, MOST_MOVING);

/**
 * Statements slide from where they were, and new ones out of the top, where the redex was. The statement that holds
 * the new redex slides only as far as keeps that in sight. Gives the statements' places.
 */
function slide(box: HTMLElement, before: ReadonlyMap<string, number>): Map<string, number> {
  const elements = statementsIn(box);
  const tops = new Map(elements.map((element) => [element.dataset.key ?? '', element.offsetTop]));
  if (prefersStillness() || before.size === 0) return tops;
  const mark = box.querySelector('mark')?.getBoundingClientRect();
  const room = Math.max(0, box.getBoundingClientRect().bottom - (mark?.bottom ?? 0) - 2);
  elements.forEach((element, at) => {
    const old = before.get(element.dataset.key ?? '');
    const wanted = (old ?? elements[0].offsetTop) - element.offsetTop;
    const shift = at > 0 ? wanted : Math.max(0, Math.min(wanted, room));
    if (shift === 0 && old !== undefined) return;
    const faint = old === undefined && at > 0;
    element.animate({ transform: [`translateY(${shift}px)`, 'none'], opacity: [faint ? 0.2 : 1, 1] }, MOTION);
  });
  return tops;
}

export function ProgramText({ picture, choose }: Omit<Choosing, 'choices'>): JSX.Element {
  const { text, epoch, shownCall, waitingAt } = picture;
  const box = useRef<HTMLDivElement>(null);
  const tops = useRef(new Map<string, number>());

  useLayoutEffect(() => {
    for (const element of statementsIn(box.current as HTMLElement))
      for (const animation of element.getAnimations()) animation.finish();
  }, [epoch, shownCall]);
  useArranged(
    box,
    (element) => {
      // The redex is in the first statement, and above that is only the label of its copy.
      element.scrollTop = 0;
      scrollWithin(element, element.querySelector('mark'));
    },
    [epoch, shownCall],
  );
  useLayoutEffect(() => void (tops.current = slide(box.current as HTMLElement, tops.current)), [epoch, shownCall]);

  return (
    <>
      {waitingAt && (
        <div class="tools">
          <button onClick={() => choose({ call: undefined })}>Back to the redex</button>
        </div>
      )}
      <div class="box code program" ref={box} tabIndex={0} role="group" aria-label="Remaining program">
        <div class="slides">
          <div class="content steady">
            {text.length === 0 && <span class="faint">(nothing)</span>}
            {runsOf(text, ({ copy }) => copy).map((run) => (
              <div key={run[0].copy ?? ''} class={run[0].copy === undefined ? '' : 'copy'}>
                {run[0].copy !== undefined && <div class="copy-label">unrolled: {inReadingOrder(run[0].copy)}</div>}
                {run.map((paragraph) => (
                  <Statement key={paragraph.key} paragraph={paragraph} />
                ))}
              </div>
            ))}
          </div>
        </div>
      </div>
    </>
  );
}
