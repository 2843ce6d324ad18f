// Marks that a program is made to print before and after its own result, so that the result can be found.
import { knownTo, MARK_NAMES } from '../judge';
import { endsAlike, type Reference, variantOf } from '../reference';
import type { Suite } from '../suites/sample';
import { type Computation, SPARE_EXPRESSIONS, type ValuedMarker } from './probes';

export interface Sides {
  readonly opening: boolean;
  readonly closing: boolean;
}

export interface Frame {
  readonly text: string;
  readonly opening?: ValuedMarker;
  readonly closing?: ValuedMarker;
  /** Whether Unroll comes to the closing mark. It does not after an error, or where the program returns early. */
  readonly closes: boolean;
}

/** A mark is left out where it would change how the program ends. */
export function framed(own: Reference, wanted: Sides, suite: Suite, compute: Computation): Frame {
  const plain = { text: own.checked.source.text, closes: false };
  if (!wanted.opening && !wanted.closing) return plain;
  const known = knownTo(own);
  const [first, last] = SPARE_EXPRESSIONS.map(compute).filter(({ value }) => !known.includes(String(value)));
  if (!last || Object.values(MARK_NAMES).some((name) => known.includes(name))) return plain;
  let { text } = plain;
  const marked = (marker: ValuedMarker, add: Suite['opened']): ValuedMarker | undefined => {
    const before = text;
    text = add?.(text, marker) ?? text;
    return text === before ? undefined : marker;
  };
  const closing = wanted.closing ? marked({ ...last, name: MARK_NAMES.closing }, suite.closed) : undefined;
  const opening = wanted.opening ? marked({ ...first, name: MARK_NAMES.opening }, suite.opened) : undefined;
  const variant = variantOf(own, text);
  if (!endsAlike(own, variant)) return plain;
  return { text, opening, closing, closes: closing !== undefined && variant.output.includes(String(closing.value)) };
}
