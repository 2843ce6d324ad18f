// Finding the smallest program that still differs in the same way.
import type { Discrepancy } from './judge';
import type { Finding } from './judgement';
import { shapeOf } from './lines';
import { endsAlike, type Reference, variantOf } from './reference';
import { smallerTexts } from './smaller-programs';

export interface Witness {
  readonly own: Reference;
  readonly discrepancy: Discrepancy;
}

const SHRINKING = {
  /** How often the other interpreter is started. */
  runs: 100,
  /** A run that does not end costs as much as this many. */
  hang: 40,
  /** How many characters and steps Unroll's own runs may take in all. */
  work: 20_000_000,
};

export const sameWay = (a: Pick<Finding, 'kind' | 'detail'>, b: Discrepancy): boolean =>
  a.kind === b.kind && shapeOf(a.detail ?? '') === shapeOf(b.detail ?? '');

/** Fewer tokens count first, and then fewer names, so that a value may take a name's place. */
function sizeOf({ checked }: Reference): number {
  const { tokens } = checked.analysis;
  const names = tokens.filter(({ category }) => category === 'name').length;
  return tokens.length * 1e9 + names * 1e6 + checked.source.text.length;
}

export async function shrink(
  witness: Witness,
  discrepanciesOf: (own: Reference) => Promise<readonly Discrepancy[]>,
): Promise<Witness> {
  let best = witness;
  let { runs, work } = SHRINKING;
  const tried = new Set<string>();
  for (let improved = true; improved;) {
    improved = false;
    for (const textOf of smallerTexts(best.own)) {
      if (runs <= 0 || work <= 0) return best;
      const text = textOf();
      work -= text.length;
      if (tried.has(text)) continue;
      tried.add(text);
      const own = variantOf(best.own, text);
      work -= own.timeline?.present.step ?? 0;
      // A new warning would let the other interpreter refuse the program.
      const fits = endsAlike(own, best.own) && own.checked.diagnostics.length <= best.own.checked.diagnostics.length;
      if (!fits || sizeOf(own) >= sizeOf(best.own)) continue;
      const found = await discrepanciesOf(own);
      runs -= found.some(({ kind }) => kind === 'hang' || kind === 'flood') ? SHRINKING.hang : 1;
      const discrepancy = found.find((each) => sameWay(each, witness.discrepancy));
      if (!discrepancy) continue;
      best = { own, discrepancy };
      improved = true;
      break;
    }
  }
  return best;
}
