import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Grain, GRAINS } from '../core/run';
import type { Cell, TableRow } from '../core/views';
import type { Backend, Scene } from './backend';
import { Value } from './memory';
import { scrollWithin } from './scrolling';
import { useTableWindow } from './table-window';

interface TableProps {
  readonly backend: Backend;
  readonly scene: Scene;
  readonly goTo: (step: number) => void;
  readonly ask: (cell: Cell, step: number) => void;
}

const NEAR_EDGE = 200;

export function TraceTable({ backend, scene: { picture, predicting }, goTo, ask }: TableProps): JSX.Element {
  const [grain, setGrain] = useState<Grain>('rewrite');
  const { parts, hasEarlier, hasLater, load } = useTableWindow(backend, grain, picture.future, picture.step);
  const box = useRef<HTMLDivElement>(null);
  const columns = parts.at(0)?.columns ?? [];
  // While the class is guessing, the table must not run ahead.
  const rows = parts.flatMap((part) => part.rows).filter(({ step }) => !predicting || step <= picture.step);
  const current = rows.findLast(({ step }) => step <= picture.step);

  // Rows come and go above those in sight, which must stay where they are.
  const anchor = useRef<{ row: HTMLElement; top: number }>(undefined);
  const followed = useRef('');
  useLayoutEffect(() => {
    const { row, top = 0 } = anchor.current ?? {};
    if (box.current && row?.isConnected) box.current.scrollTop += row.offsetTop - top;
    anchor.current = undefined;
    const position = `${picture.step} ${grain} ${predicting}`;
    const covered =
      parts.length > 0 &&
      picture.step >= parts[0].from &&
      (picture.step <= (rows.at(-1)?.step ?? 0) || !hasLater || predicting);
    if (!covered || followed.current === position) return;
    followed.current = position;
    scrollWithin(box.current, box.current?.querySelector('[aria-current]') ?? box.current?.querySelector('tbody tr'));
  }, [parts, picture.step, predicting]);

  function extend(side: 'earlier' | 'later'): void {
    const all = [...(box.current?.querySelectorAll<HTMLElement>('tbody tr') ?? [])];
    const row = side === 'earlier' ? all.at(0) : all.at(-1);
    anchor.current = row && { row, top: row.offsetTop };
    load(side);
  }

  function onScroll({
    currentTarget: { scrollTop, scrollHeight, clientHeight },
  }: {
    currentTarget: HTMLElement;
  }): void {
    if (hasLater && !predicting && scrollHeight - scrollTop - clientHeight < NEAR_EDGE) extend('later');
    else if (hasEarlier && scrollTop < NEAR_EDGE) extend('earlier');
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    const at = current ? rows.indexOf(current) : -1;
    const to = at + (event.key === 'ArrowDown' ? 1 : -1);
    if (to < rows.length) goTo(to < 0 ? (parts.at(0)?.from ?? 0) : rows[to].step);
    event.preventDefault();
  }

  const rowOf = (row: TableRow): JSX.Element => (
    <tr
      key={row.step}
      class={row.step > picture.step ? 'ahead' : ''}
      aria-current={row === current ? 'step' : undefined}
      onClick={() => goTo(row.step)}
    >
      <th scope="row">{row.step}</th>
      <td class="rule-cell">{row.rule}</td>
      <td class="rewrite-cell" title={`line ${row.line}`}>
        {row.redex}
        {row.result && ` → ${row.result}`}
      </td>
      {columns.map((column) => {
        const cell = row.cells.find(({ name }) => name === column);
        return (
          <td>{cell && <Value cell={cell} tabIndex={row === current ? 0 : -1} ask={() => ask(cell, row.step)} />}</td>
        );
      })}
    </tr>
  );

  return (
    <section class="area-table" aria-label="Trace">
      <h2>
        Trace
        <label class="tools">
          a row for each{' '}
          <select value={grain} onChange={({ currentTarget }) => setGrain(currentTarget.value as Grain)}>
            {GRAINS.map((each) => (
              <option>{each}</option>
            ))}
          </select>
        </label>
      </h2>
      <div
        class="trace scroll"
        ref={box}
        tabIndex={0}
        role="group"
        aria-label="Trace table. Up and down go from row to row."
        onScroll={onScroll}
        onKeyDown={onKey}
      >
        {hasEarlier && (
          <button class="link" onClick={() => extend('earlier')}>
            Earlier rows
          </button>
        )}
        <table class="code">
          <thead>
            <tr>
              {['step', 'rule', 'rewrite', ...columns].map((heading) => (
                <th scope="col">{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>{rows.map(rowOf)}</tbody>
        </table>
        {hasLater && !predicting && (
          <button class="link" onClick={() => extend('later')}>
            Later rows
          </button>
        )}
      </div>
    </section>
  );
}
