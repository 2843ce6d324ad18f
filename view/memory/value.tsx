import type { ComponentChildren, JSX } from 'preact';
import { inReadingOrder } from '../../core/syntax';
import type { Cell } from '../../core/views';

/** Asks why the cell has its value, at the present step or at another. */
export type AskWhy = (cell: Cell, event: MouseEvent, step?: number) => void;

interface ValueProps {
  readonly cell: Cell;
  readonly ask: AskWhy;
  readonly tabIndex?: number;
  /** Where an arrow ends, if one points at it. */
  readonly storage?: string;
  /** What is shown in place of the bare value. */
  readonly children?: ComponentChildren;
}

/** A value in its cell. It can be asked why, unless it is a whole array. */
export function Value({ cell, ask, tabIndex, storage, children }: ValueProps): JSX.Element {
  const { name, value, changed, use = '', place } = cell;
  const face = (
    <span class={`cell ${changed ? 'changed' : ''} ${use}`} data-storage={storage}>
      {children ?? inReadingOrder(value)}
    </span>
  );
  if (place === undefined) return <span class="value">{face}</span>;
  const click = (event: MouseEvent): void => {
    event.stopPropagation();
    ask(cell, event);
  };
  return (
    <button
      class="value"
      tabIndex={tabIndex}
      title={inReadingOrder(`Why is ${name} ${value}?`)}
      aria-label={`${name} is ${value}${changed ? ', just changed' : ''}. Ask why`}
      onClick={click}
    >
      {face}
    </button>
  );
}
