// The statements of a remaining program that unrollings have put in front of their loops.
import type { Copy } from '../../syntax/drawn-tree';
import type { Notation } from '../../syntax/notation';
import { printHeading } from '../../syntax/printer';
import type { State } from '../state/state';
import { type Activation, passesOf } from './activations';
import type { Remaining } from './remaining';

/** From the innermost outwards. */
export function copiesIn({ copiedFrom }: Remaining, state: State, activation: Activation, notation: Notation): Copy[] {
  const copies: Copy[] = [];
  let length = 0;
  for (const { loop, number, began } of passesOf(state, activation)) {
    // A loop further in has its counters further on.
    while ((copiedFrom[length]?.offset ?? -1) >= loop.offset) length++;
    if (length === 0) continue;
    const label = `${printHeading(loop.node, notation)} · pass ${number}`;
    copies.push({ key: `${activation.serial}.${loop.first}.${began}`, label, pass: number, length });
  }
  return copies;
}
