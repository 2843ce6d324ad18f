import { useEffect, useRef, useState } from 'preact/hooks';
import type { Grain } from '../core/run';
import type { TablePart } from '../core/views';
import type { Backend } from './backend';

/** How many steps are fetched at once: about a hundred rows. */
const STRIDES: Readonly<Record<Grain, number>> = { rewrite: 100, statement: 400, pass: 1500 };
const MOST_PARTS = 4;

export interface TableWindow {
  readonly parts: readonly (TablePart & { readonly from: number })[];
  readonly hasEarlier: boolean;
  readonly hasLater: boolean;
  load(side: 'earlier' | 'later'): void;
}

/** The few stretches of a table, however long, that are near the present or near where the user has scrolled. */
export function useTableWindow(backend: Backend, grain: Grain, future: string, step: number): TableWindow {
  const stride = STRIDES[grain];
  const key = `${grain} ${future}`;
  const [loaded, setLoaded] = useState<{ key: string; parts: TableWindow['parts'] }>({ key, parts: [] });
  const latest = useRef(0);
  const extending = useRef(false);
  const parts = loaded.key === key ? loaded.parts : [];
  const first = parts.at(0);
  const last = parts.at(-1);

  function fetch(starts: readonly number[], merge: (fetched: TableWindow['parts']) => TableWindow['parts']): void {
    const request = ++latest.current;
    extending.current = true;
    Promise.all(
      starts.map(async (from) => ({ from, ...(await backend.ask('table', { by: grain, from, to: from + stride })) })),
    )
      .then((fetched) => request === latest.current && setLoaded({ key, parts: merge(fetched) }))
      // An edit cancels the request, and the new future then asks again.
      .catch(() => undefined)
      .finally(() => {
        if (request === latest.current) extending.current = false;
      });
  }

  useEffect(() => {
    if (first && last && (step > first.from || first.from === 0) && step <= last.from + stride) return;
    const from = Math.floor(Math.max(0, step - 1) / stride) * stride;
    fetch(from > 0 ? [from - stride, from] : [from], (fetched) => fetched);
  }, [key, step]);

  return {
    parts,
    hasEarlier: (first?.from ?? 0) > 0,
    hasLater: last?.more ?? false,
    load(side) {
      if (extending.current || !first || !last) return;
      if (side === 'earlier' && first.from > 0)
        fetch([first.from - stride], (fetched) => [...fetched, ...parts].slice(0, MOST_PARTS));
      if (side === 'later' && last.more)
        fetch([last.from + stride], (fetched) => [...parts, ...fetched].slice(-MOST_PARTS));
    },
  };
}
