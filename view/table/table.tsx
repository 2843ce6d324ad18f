import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Grain, GRAINS } from '../../core/run';
import { counted } from '../../core/syntax';
import type { Picture } from '../../core/views';
import type { Scene } from '../backend';
import type { AskWhy } from '../memory/value';
import { scrollWithin, useArranged } from '../scrolling';
import { columnsByTable } from './paper';
import { CURSOR_ROW, Heading, holds, LastRow, Row } from './rows';
import type { TableWindow } from './window';

interface TableProps {
  readonly scene: Scene<Picture>;
  readonly table: TableWindow;
  readonly goTo: (step: number) => void;
  readonly ask: AskWhy;
  readonly onPaper: boolean;
}

const NEAR_EDGE = 100;
const PRINTED_ROWS = 25;

export function TraceTable({ scene, table, goTo, ask, onPaper }: TableProps): JSX.Element {
  const { picture, predicting } = scene;
  const { step } = picture;
  const { part, grain, setGrain, shift } = table;
  const box = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState<{ from: number; epoch: number }>();

  const loaded = part?.rows ?? [];
  const [first, last] = [loaded.at(0)?.from ?? 0, loaded.at(-1)?.step ?? 0];
  const isCovered = part !== undefined && first <= step && (step < last || !part.more);
  // While the class is guessing, the table must not run ahead.
  const known = loaded.filter((row) => !predicting || row.step <= step);
  const rows = onPaper ? known.filter(({ from }) => from <= step).slice(-PRINTED_ROWS) : known;
  const hasLater = part?.more === true && !(predicting && last > step);
  const marked = rows.find((row) => holds(row, step));
  const atCursor =
    (cursor?.epoch === picture.epoch && rows.find(({ from }) => from === cursor.from)) || (marked ?? rows.at(-1));

  // Rows come and go above those in sight, which must stay where they are.
  const anchor = useRef<{ row: HTMLElement; top: number }>(undefined);
  useLayoutEffect(() => {
    const { row, top = 0 } = anchor.current ?? {};
    if (box.current && row?.isConnected) box.current.scrollTop += row.offsetTop - top;
  }, [part]);
  useLayoutEffect(() => void (anchor.current = undefined), [picture.epoch, grain]);
  useArranged(
    box,
    (element) => {
      if (anchor.current) return;
      scrollWithin(element, element.querySelector('[aria-current] th'), element.clientHeight / 2);
    },
    [picture.epoch, part, predicting],
  );
  useLayoutEffect(
    () => cursor && scrollWithin(box.current as HTMLElement, document.querySelector(`#${CURSOR_ROW} th`)),
    [cursor],
  );

  function extend(side: 'earlier' | 'later'): void {
    const all = [...(box.current?.querySelectorAll<HTMLElement>('tr[data-from]') ?? [])];
    const row = side === 'earlier' ? all.at(0) : all.at(-1);
    anchor.current = row && { row, top: row.offsetTop };
    shift(side);
  }

  function onScroll({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { scrollTop, scrollHeight, clientHeight } = currentTarget;
    const [above, below] = [scrollTop, scrollHeight - scrollTop - clientHeight];
    if (hasLater && below < NEAR_EDGE && above > NEAR_EDGE) extend('later');
    else if (first > 0 && above < NEAR_EDGE && below > NEAR_EDGE) extend('earlier');
  }

  function onKey(event: KeyboardEvent): void {
    if (!atCursor) return;
    const at = rows.indexOf(atCursor);
    const next = { ArrowDown: rows[at + 1] ?? atCursor, ArrowUp: rows[at - 1] ?? atCursor }[event.key];
    if (next) setCursor({ from: next.from, epoch: picture.epoch });
    else if (event.key === 'Enter' && event.target === event.currentTarget) goTo(atCursor.from);
    else return;
    event.preventDefault();
  }

  const groups = !part ? [] : onPaper ? columnsByTable(part, rows) : [[...part.columns.keys()]];
  const hasLastRow = isCovered && !marked && (predicting || step >= last);
  return (
    <>
      <div class="tools">
        <select
          aria-label="A row for each"
          value={grain}
          onChange={({ currentTarget }) => setGrain(currentTarget.value as Grain)}
        >
          {GRAINS.map((each) => (
            <option value={each}>by {each}</option>
          ))}
        </select>
      </div>
      <div
        class="box trace"
        ref={box}
        tabIndex={0}
        role="group"
        aria-label="Trace table. Up and down choose a row, and Enter goes to it."
        aria-activedescendant={atCursor && CURSOR_ROW}
        data-own-keys
        onScroll={onScroll}
        onKeyDown={onKey}
      >
        {first > 0 && (
          <button class="link" onClick={() => extend('earlier')}>
            Earlier rows
          </button>
        )}
        {part ? (
          groups.map((columns, at) => {
            const common = { part, columns, byStep: grain === 'rewrite', continues: at > 0 };
            return (
              <table class={`code ${at > 0 ? 'continued' : ''}`}>
                {part.omitted > 0 && at === groups.length - 1 && (
                  <caption>Left out: {counted(part.omitted, 'variable')} not used near this step.</caption>
                )}
                <thead>
                  <Heading {...common} />
                </thead>
                <tbody>
                  {rows.map((row) => (
                    <Row
                      key={row.from}
                      {...{ row, goTo, ask }}
                      {...common}
                      present={step}
                      hasCursor={row === atCursor}
                    />
                  ))}
                  {hasLastRow && at === 0 && <LastRow key="last" scene={scene} {...common} />}
                </tbody>
              </table>
            );
          })
        ) : (
          <p class="content faint">Finding the rows…</p>
        )}
        {hasLater && (
          <button class="link" onClick={() => extend('later')}>
            Later rows
          </button>
        )}
      </div>
    </>
  );
}
