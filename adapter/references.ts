import { Fault } from '../core/syntax';

/** Numbers for things that are valid at one stop. No number is ever given out twice. */
export class References<T> {
  private readonly items = new Map<number, T>();
  private next = 1;
  private stop?: string;

  /** `currentStop` changes whenever the run moves. */
  constructor(
    private readonly what: string,
    private readonly currentStop: () => string,
  ) {}

  add(item: T): number {
    this.expire();
    this.items.set(this.next, item);
    return this.next++;
  }

  /** A client that steps quickly still asks about the stop before. That is no mistake of anyone's. */
  hasExpired(id: number | undefined): boolean {
    this.expire();
    return id !== undefined && id > 0 && id < this.next && !this.items.has(id);
  }

  get(id: number): T {
    this.expire();
    const item = this.items.get(id);
    if (item === undefined)
      throw new Fault(
        'expired-reference',
        `The ${this.what} ${id} has expired, or never existed.`,
        'Ask again at this stop.',
      );
    return item;
  }

  private expire(): void {
    const stop = this.currentStop();
    if (stop !== this.stop) this.items.clear();
    this.stop = stop;
  }
}
