import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Cell, Picture } from '../core/views';
import { scrollWithin } from './scrolling';

interface ValueProps {
  readonly cell: Cell;
  readonly ask: (cell: Cell) => void;
  readonly tabIndex?: number;
}

/** A value that can be asked why. */
export function Value({ cell, ask, tabIndex }: ValueProps): JSX.Element {
  const { name, value, changed, place } = cell;
  const kind = `value ${changed ? 'changed' : ''}`;
  if (place === undefined) return <span class={kind}>{value}</span>;
  const click = (event: Event): void => {
    event.stopPropagation();
    ask(cell);
  };
  return (
    <button
      class={kind}
      tabIndex={tabIndex}
      title={`Why is ${name} ${value}?`}
      aria-label={`${name} is ${value}${changed ? ', just changed' : ''}. Ask why`}
      onClick={click}
    >
      {value}
    </button>
  );
}

export function Memory({ picture: { memory, call }, ask }: { picture: Picture; ask: ValueProps['ask'] }): JSX.Element {
  const box = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => scrollWithin(box.current, box.current?.querySelector('.changed')), [memory]);
  return (
    <ul class="code memory scroll" ref={box}>
      {call !== undefined && <li class="call">in {call}</li>}
      {memory.length === 0 && <li class="faint">(empty)</li>}
      {memory.map((cell) => (
        <li key={cell.name} onClick={() => cell.place !== undefined && ask(cell)}>
          <span class="name">{cell.name}</span> ={' '}
          {cell.elements ? (
            <span class={cell.changed ? 'changed' : ''}>
              [{cell.elements.map((element, at) => [at > 0 && ', ', <Value cell={element} ask={ask} />])}]
            </span>
          ) : (
            <Value cell={cell} ask={ask} />
          )}
        </li>
      ))}
    </ul>
  );
}
