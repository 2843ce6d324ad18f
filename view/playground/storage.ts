// The browser's two stores, which a sandboxed frame or a setting may deny, and which may be full.
import { linkText, readLink } from './link';
import type { Work } from './work';

/** A stored work is its address, so that one format has to stay readable, not two. */
interface Stored {
  readonly address: string;
  readonly name?: string;
  readonly time: number;
}

export interface Kept extends Work {
  /** When it was put away, in milliseconds since 1970. */
  readonly time: number;
}

export class Store {
  /** Each playground on a site has works of its own. */
  private readonly prefix = `unroll-playground:${location.pathname}:`;

  constructor(private readonly kind: 'localStorage' | 'sessionStorage') {}

  get keys(): string[] {
    const all = this.using((storage) => Object.keys(storage)) ?? [];
    return all.filter((key) => key.startsWith(this.prefix)).map((key) => key.slice(this.prefix.length));
  }

  get(key: string): Kept | undefined {
    return this.using((storage) => {
      const { address, name, time } = JSON.parse(storage.getItem(this.prefix + key) ?? '') as Stored;
      const { language = '', text = '', breakpoints, place } = readLink(address);
      return { language, text, breakpoints, place, name, time };
    });
  }

  /** Gives whether it could. */
  put(key: string, work: Work): boolean {
    const stored: Stored = { address: linkText(work), name: work.name, time: Date.now() };
    return this.using((storage) => (storage.setItem(this.prefix + key, JSON.stringify(stored)), true)) ?? false;
  }

  remove(key: string): void {
    this.using((storage) => storage.removeItem(this.prefix + key));
  }

  clear(): void {
    for (const key of this.keys) this.remove(key);
  }

  private using<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(window[this.kind]);
    } catch {
      return undefined;
    }
  }
}
