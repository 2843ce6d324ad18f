// A reload brings back the address, but that lags behind the typing, and a frame goes back to the one in its `src`.
import { type Kept, Store } from './storage';
import { fingerprintOf, type Work } from './work';

export const isFramed = window.parent !== window;

export class TabMemory {
  private readonly store = new Store('sessionStorage');
  private given = location.hash;

  /** The work that was here when the tab last left this address. */
  recall(): Kept | undefined {
    const key = fingerprintOf(location.hash);
    const work = this.store.get(key);
    this.store.remove(key);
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
    for (const hash of isFramed ? [this.given, location.hash] : [location.hash])
      this.store.put(fingerprintOf(hash), work);
  }
}
