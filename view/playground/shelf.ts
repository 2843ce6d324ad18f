import { type Kept, Store } from './storage';
import { fingerprintOf, type Work } from './work';

const MOST_WORKS = 50;

const keyOf = ({ language, text }: Work): string => `${language} ${fingerprintOf(text)}`;

/**
 * The programs that the user has written here, and those that something has replaced in this visit. Each is stored
 * under its own text's key, so two tabs never write over each other's work.
 */
export class Shelf {
  private readonly store = new Store('localStorage');
  private readonly replaced = new Map<string, Kept>();
  /** Of the stored work that is being edited. Its next version takes its place. */
  private editing?: string;

  /** The newest first. */
  get works(): Kept[] {
    const all = new Map(this.replaced);
    for (const key of this.store.keys) {
      const work = this.store.get(key);
      if (work) all.set(key, work);
    }
    return [...all.values()].sort((a, b) => b.time - a.time);
  }

  get isEditing(): boolean {
    return this.editing !== undefined;
  }

  /** The work goes into the editor. */
  takeUp(work: Work): void {
    const key = keyOf(work);
    this.replaced.delete(key);
    this.editing = this.store.get(key) && key;
  }

  /** The next version is stored beside the last one, not in its place. */
  branch(): void {
    this.editing = undefined;
  }

  /** The work leaves the editor. */
  setAside(work: Work): void {
    this.replaced.set(keyOf(work), { ...work, time: Date.now() });
  }

  /** Gives whether the browser has kept it. */
  keep(work: Work): boolean {
    const { store, editing } = this;
    const key = keyOf(work);
    if (!store.put(key, work)) return false;
    if (editing !== undefined && editing !== key) store.remove(editing);
    this.editing = key;
    if (store.keys.length > MOST_WORKS) for (const old of this.works.slice(MOST_WORKS)) store.remove(keyOf(old));
    return true;
  }

  forget(work: Work): void {
    this.replaced.delete(keyOf(work));
    this.store.remove(keyOf(work));
  }

  forgetAll(): void {
    this.replaced.clear();
    this.store.clear();
  }
}
