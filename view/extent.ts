import { useEffect, useState } from 'preact/hooks';
import type { Extent, Moment } from '../core/views';
import type { Backend } from './backend';

const POLL_MS = 30;

/** How long the run is, once that is known. */
export function useExtent(backend: Backend, { future, coming }: Moment): Extent | undefined {
  const [last, setLast] = useState<{ future: string; extent: Extent }>();
  useEffect(() => {
    let wanted = true;
    const poll = async (): Promise<void> => {
      const extent = await backend.ask('extent', {});
      if (!wanted) return;
      if (extent.searching) setTimeout(() => void poll().catch(() => undefined), POLL_MS);
      else setLast({ future, extent });
    };
    // A request fails only when the run has ended, and then the view is about to go.
    poll().catch(() => undefined);
    return () => void (wanted = false);
  }, [backend, future, coming === undefined]);
  return last?.future === future ? last.extent : undefined;
}
