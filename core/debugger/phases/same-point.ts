// Where a scan or a parse stands after its text has been edited.
import type { Token } from '../../syntax/scanner';
import { grouped } from '../../syntax/text';
import { align } from '../reload';
import type { Ground } from './anchors';

/** An edit that spans more tokens is not searched. */
const MOST_COMPARED = 20_000;

const keyOf = ({ kind, text }: Token): string => text || kind;

/** The same token in the edited text. If that is gone, the first that has changed. */
function counterpart(at: number, before: readonly Token[], after: readonly Token[]): number {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && keyOf(before[head]) === keyOf(after[head])) head++;
  if (at < head) return at;
  while (head + tail < shorter && keyOf(before[before.length - 1 - tail]) === keyOf(after[after.length - 1 - tail]))
    tail++;
  if (at >= before.length - tail) return at + after.length - before.length;
  if (Math.max(before.length, after.length) - head - tail > MOST_COMPARED) return head;
  const [old, edited] = [before, after].map((tokens) => tokens.slice(head, tokens.length - tail).map(keyOf));
  return head + (align(old, edited)[at - head] ?? 0);
}

/** From the end or the mistake it goes to the new one. Else as many steps are made on the same token as before. */
export function samePoint(position: number, before: Ground, { steps, scanning }: Ground): number {
  if (position === 0) return 0;
  if (position === before.steps.last) return steps.last;
  const old = before.steps.tokenAt(position);
  const token = counterpart(old, before.scanning.tokens, scanning.tokens);
  const made = position - (before.steps.taking(old - 1) + 1);
  return Math.min(steps.taking(token - 1) + 1 + made, steps.taking(token), steps.last);
}

export function reloadNews(position: number, { steps, scanning: { tokens, source } }: Ground): string {
  const step = `step ${grouped(position)}`;
  if (position === steps.last && !steps.mistake) return `Reloaded, and went to the end (${step}).`;
  const { line } = source.position(tokens.at(steps.tokenAt(position))?.start ?? tokens.at(-1)?.end ?? 0);
  return `Reloaded, and ${position === steps.last ? 'went to the mistake' : 'back'} at line ${line} (${step}).`;
}
