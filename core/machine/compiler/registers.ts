// While a loop runs, its numbers are kept in locals. The host then need not box each result, nor check each index.
import type { Variable } from '../../syntax/value';
import type { State } from '../state/state';

export class Registers {
  /** By the code of the place that each stands for. */
  private readonly names = new Map<string, string>();
  /** The places that may turn out to hold something else. */
  private readonly expected = new Set<string>();
  /** The places that hold a step's number, which the code only writes. */
  private readonly written = new Set<string>();

  /** The variables that hold numbers in `sample` are expected to go on so. Without it there are no registers. */
  constructor(private readonly sample?: State) {}

  /** What to write for a place that always holds a number. */
  for(place: string): string {
    const { names, sample } = this;
    if (sample && !names.has(place)) names.set(place, `r${names.size}`);
    return names.get(place) ?? place;
  }

  /** Such a register is not loaded. It then stays an integer, where the place holds a real. */
  forStep(place: string): string {
    this.written.add(place);
    return this.for(place);
  }

  forVariable({ slot }: Variable, place: string): string | undefined {
    if (typeof this.sample?.slots[this.sample.base + slot] !== 'number') return undefined;
    this.expected.add(place);
    return this.for(place);
  }

  /** `otherwise` is the code for when one of the variables holds no number. */
  load(otherwise: () => string): string {
    const unfit = [...this.expected].map((place) => `typeof ${place} !== 'number'`).join(' || ');
    // The sign tells the host that it is a number.
    const loads = [...this.names].map(
      ([place, name]) => `let ${name} = ${this.written.has(place) ? -1 : `+${place}`};`,
    );
    return [unfit && `if (${unfit}) { ${otherwise()} }`, ...loads].join(' ');
  }

  save(): string {
    return [...this.names]
      .map(([place, name]) => `${this.written.has(place) ? `if (${name} >= 0) ` : ''}${place} = ${name};`)
      .join(' ');
  }
}
