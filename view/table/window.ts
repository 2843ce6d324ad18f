import { useEffect, useRef, useState } from 'preact/hooks';
import type { Grain } from '../../core/run';
import type { Picture, TablePart } from '../../core/views';
import type { Backend } from '../backend';

export interface TableWindow {
  readonly grain: Grain;
  readonly setGrain: (grain: Grain) => void;
  /** Lacking until it has come. */
  readonly part?: TablePart;
  /** Moves the window on by half its length. */
  readonly shift: (side: 'earlier' | 'later') => void;
}

/** The window moves when the present comes within so many rows of its edge. */
const EDGE_ROWS = 30;

function suits({ rows, more }: TablePart, step: number): boolean {
  const [first, last] = [rows.at(0), rows.at(-1)];
  if (!first || !last) return false;
  // Where rows are so long that few are found, only leaving them is worth another search.
  const edge = rows.length > 2 * EDGE_ROWS ? EDGE_ROWS : 0;
  const early = first.from > 0 && step < rows[edge].from;
  return !early && !(more && step >= rows[rows.length - 1 - edge].step);
}

/** The rows of a table, however long, that are near the present or near where the user has scrolled. */
export function useTableWindow(backend: Backend, { future, step }: Picture, wanted: boolean): TableWindow {
  const [grain, setGrain] = useState<Grain>('rewrite');
  const key = `${grain} ${future}`;
  const [loaded, setLoaded] = useState<{ key: string; part: TablePart }>();
  const part = loaded?.key === key ? loaded.part : undefined;
  /** Set while a request is under way. A slider asks faster than rows come, so only the latest wish waits for it. */
  const busy = useRef<{ next?: () => void }>(undefined);

  function fetch(around: number): void {
    if (busy.current) return void (busy.current.next = () => fetch(around));
    busy.current = {};
    void backend
      .ask('table', { by: grain, around })
      .then((fetched) => setLoaded({ key, part: fetched }))
      // An edit cancels the request, and the new future then asks again.
      .catch(() => undefined)
      .then(() => {
        const next = busy.current?.next;
        busy.current = undefined;
        next?.();
      });
  }

  useEffect(() => {
    // What is on its way may be for a step that has been left again.
    if (wanted && (busy.current || !part || !suits(part, step))) fetch(step);
  }, [key, step, wanted]);

  return {
    grain,
    setGrain,
    part,
    shift(side) {
      const around = side === 'earlier' ? part?.rows.at(0)?.from : part?.rows.at(-1)?.step;
      if (around !== undefined && !busy.current) fetch(side === 'earlier' ? Math.max(0, around - 1) : around);
    },
  };
}
