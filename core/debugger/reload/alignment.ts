// Which item of an edited list stands for which of the old one.
import { diffArrays } from 'diff';
import { distance } from 'fastest-levenshtein';

/** Past these, an edit is a rewrite of the whole, and items are paired by their order alone. */
const MOST_EDITS = 2000;
const MOST_PAIRS = 10_000;

const firstWord = (text: string): string | undefined => /\w+/.exec(text)?.[0];

/** Above 0, so that an item which was rewritten in place is paired unless something better speaks against it. */
function likeness(before: string, after: string): number {
  const [a, b] = [before.slice(0, 200), after.slice(0, 200)];
  return 1.1 - distance(a, b) / Math.max(1, a.length, b.length) + (firstWord(a) === firstWord(b) ? 1 : 0);
}

/** Pairs what a diff removed with what it added there, in order, for the greatest likeness in all. */
function pairUp(removed: readonly string[], added: readonly string[]): (number | undefined)[] {
  if (removed.length * added.length > MOST_PAIRS) return removed.map((_, at) => (at < added.length ? at : undefined));
  const best = Array.from({ length: removed.length + 1 }, () => new Float64Array(added.length + 1));
  const paired = (from: number, to: number): number => likeness(removed[from], added[to]) + best[from + 1][to + 1];
  for (let from = removed.length - 1; from >= 0; from--)
    for (let to = added.length - 1; to >= 0; to--)
      best[from][to] = Math.max(paired(from, to), best[from + 1][to], best[from][to + 1]);

  let to = 0;
  return removed.map((_, from) => {
    for (; to < added.length; to++) {
      if (best[from][to] === paired(from, to)) return to++;
      if (best[from][to] === best[from + 1][to]) break;
    }
    return undefined;
  });
}

/** For each old item, its position in the new list, or undefined if it is gone. One that was edited in place is kept. */
export function align(before: string[], after: string[]): (number | undefined)[] {
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  const positions: (number | undefined)[] = [];
  let [from, to, settled] = [0, 0, 0];
  const pairChanged = (): void => {
    for (const at of pairUp(before.slice(positions.length, from), after.slice(settled, to)))
      positions.push(at === undefined ? undefined : settled + at);
  };
  for (const { added, removed, count } of changes ?? []) {
    if (added) to += count;
    else if (removed) from += count;
    else {
      pairChanged();
      for (let kept = 0; kept < count; kept++) positions.push(to++);
      [from, settled] = [positions.length, to];
    }
  }
  [from, to] = [before.length, after.length];
  pairChanged();
  return positions;
}
