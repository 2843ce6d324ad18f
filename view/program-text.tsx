import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Segment } from '../core/syntax';
import type { Paragraph, Picture } from '../core/views';
import { prefersStillness, scrollWithin } from './scrolling';

const MOTION = { duration: 320, easing: 'ease-out' };

/** Neighbours for which `keyOf` is the same, as one list each. */
function runsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const runs: T[][] = [];
  items.forEach((item, at) =>
    at > 0 && keyOf(item) === keyOf(items[at - 1]) ? runs[runs.length - 1].push(item) : runs.push([item]),
  );
  return runs;
}

const coloured = (segments: readonly Segment[]): JSX.Element[] =>
  segments.map(({ text, category }) => <span class={category}>{text}</span>);

const Statement = ({ paragraph }: { paragraph: Paragraph }): JSX.Element => (
  <div class="statement" data-key={paragraph.key}>
    {runsOf(paragraph.segments, ({ inRedex }) => inRedex).map((run) =>
      run[0].inRedex ? <mark class="redex">{coloured(run)}</mark> : coloured(run),
    )}
  </div>
);

export function ProgramText({ picture: { text, step } }: { picture: Picture }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const before = useRef(new Map<string, number>());

  // Statements slide from where they were. New ones come out of the statement that was first: the loop, if it unrolled.
  useLayoutEffect(() => {
    // Before anything slides, or it would follow the redex to where that comes from.
    for (const element of box.current?.querySelectorAll('.statement') ?? [])
      for (const animation of element.getAnimations()) animation.finish();
    scrollWithin(box.current, box.current?.querySelector('mark'));
    const elements = [...(box.current?.querySelectorAll<HTMLElement>('.statement') ?? [])].slice(0, 40);
    const tops = new Map(elements.map((element) => [element.dataset.key ?? '', element.offsetTop]));
    const survivor = elements.find(({ dataset }) => before.current.has(dataset.key ?? ''));
    for (const element of prefersStillness() || before.current.size === 0 ? [] : elements) {
      const old = before.current.get(element.dataset.key ?? '');
      const shift = (old ?? survivor?.offsetTop ?? element.offsetTop) - element.offsetTop;
      if (shift === 0 && old !== undefined) continue;
      element.animate(
        { transform: [`translateY(${shift}px)`, 'none'], opacity: [old === undefined ? 0.2 : 1, 1] },
        MOTION,
      );
    }
    before.current = tops;
  }, [step, text]);

  return (
    <div class="code program scroll" ref={box} tabIndex={0}>
      {text.length === 0 && <span class="faint">(nothing)</span>}
      {runsOf(text, ({ copy }) => copy).map((run) => (
        <div key={run[0].copy ?? ''} class={run[0].copy === undefined ? '' : 'copy'}>
          {run[0].copy !== undefined && <div class="copy-label">unrolled: {run[0].copy}</div>}
          {run.map((paragraph) => (
            <Statement key={paragraph.key} paragraph={paragraph} />
          ))}
        </div>
      ))}
    </div>
  );
}
