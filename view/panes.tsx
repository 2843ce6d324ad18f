import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Column, PaneName } from './layouts';

export interface Pane {
  readonly title: string;
  /** For where it is one tab among several. */
  readonly tab?: string;
  /** A `.box`, and perhaps `.tools` that go beside the title. */
  readonly body: ComponentChildren;
}

export type Panes = Partial<Record<PaneName, Pane>>;

export interface Tabs {
  readonly panes: Panes;
  readonly chosen?: PaneName;
  readonly choose: (name: PaneName) => void;
}

/** In ems. A pane keeps so much more room than it needs, or those below it would jump at every statement. */
const SLACK = 5;

/** Below this, in ems, a pane shows nothing useful. */
const leastHeight = ([first]: readonly PaneName[]): number =>
  ['memory', 'output', 'text', 'stack'].includes(first) ? 2.4 : 5.4;

interface SlotProps extends Tabs {
  readonly names: readonly PaneName[];
  /** Whether it takes the room that the others leave. */
  readonly fills: boolean;
}

function Slot({ names, fills, panes, chosen, choose }: SlotProps): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const name = chosen && names.includes(chosen) ? chosen : names[0];
  const { title, body } = panes[name] as Pane;

  useLayoutEffect(() => {
    const slot = section.current;
    const content = slot?.querySelector<HTMLElement>('.steady');
    if (!slot || !content || fills) return undefined;
    let kept = 0;
    const observer = new ResizeObserver(() => {
      const needed = content.offsetHeight;
      if (needed > kept || needed < kept - SLACK * parseFloat(getComputedStyle(slot).fontSize)) kept = needed;
      slot.style.setProperty('--kept', `${kept}px`);
    });
    observer.observe(content);
    return () => (observer.disconnect(), void slot.style.removeProperty('--kept'));
  }, [name]);

  return (
    <section class={`pane ${name}-pane`} aria-label={title} ref={section}>
      {names.length === 1 ? (
        <h2>{title}</h2>
      ) : (
        // Not a list of ARIA tabs, which would take the arrow keys from the run after each click.
        <div class="tabs" role="group" aria-label="Show">
          {names.map((each) => (
            <button key={each} aria-pressed={each === name} onClick={() => choose(each)}>
              {panes[each]?.tab ?? panes[each]?.title}
            </button>
          ))}
        </div>
      )}
      {body}
    </section>
  );
}

/** A grid shares its room out evenly until a row has all that it needs, so none stands empty while another is cut off. */
export function PaneColumn({ column: { slots, filler }, ...tabs }: Tabs & { column: Column }): JSX.Element {
  const filled = slots
    .map((slot) => ({
      slot,
      names: slot.filter((name) => tabs.panes[name]),
      fills: slot.some((name) => name === filler),
    }))
    .filter(({ names }) => names.length > 0);
  const rows = filled.map(({ slot, fills }) => `minmax(${leastHeight(slot)}em, ${fills ? 'auto' : 'max-content'})`);
  return (
    <div class="column" style={{ gridTemplateRows: rows.join(' ') }}>
      {filled.map(({ slot, names, fills }) => (
        <Slot key={slot[0]} names={names} fills={fills} {...tabs} />
      ))}
    </div>
  );
}
