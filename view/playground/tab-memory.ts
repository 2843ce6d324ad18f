// A reload brings back the address, but that lags behind the typing, and a frame goes back to the one in its `src`.
import { type Kept, Store } from './storage';
import { fingerprintOf, type Work } from './work';

export const isFramed = window.parent !== window;

/** A reload may ask for an address that the page has replaced by the time that it leaves. */
const LAST = 'last';

const isReload = (): boolean =>
  (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]).at(0)?.type === 'reload';

export class TabMemory {
  private readonly store = new Store('sessionStorage');
  private given = location.hash;

  /** The work that was here when the tab last left this address. */
  recall(): Kept | undefined {
    const key = isReload() && !isFramed ? LAST : fingerprintOf(location.hash);
    const work = this.store.get(key);
    for (const each of [LAST, fingerprintOf(location.hash)]) this.store.remove(each);
    return work;
  }

  /** The page has been sent to another address. */
  follow(hash: string): void {
    this.given = hash;
  }

  forgetAll(): void {
    this.store.clear();
  }

  leave(work: Work): void {
    if (!isFramed) this.store.put(LAST, work);
    for (const hash of isFramed ? [this.given, location.hash] : [location.hash])
      this.store.put(fingerprintOf(hash), work);
  }
}
