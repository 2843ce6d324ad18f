// Where a scan or a parse stands after its text has been edited.
import type { Token } from '../../syntax/scanner';
import { grouped } from '../../syntax/text';
import type { Ground } from './anchors';

const alike = (a: Token | undefined, b: Token | undefined): boolean =>
  a !== undefined && a.kind === b?.kind && a.text === b.text;

/** The same token, if the edit lies wholly before or after it. Else the first that has changed. */
function counterpart(at: number, before: readonly Token[], after: readonly Token[]): number {
  let same = 0;
  while (same < at && alike(before[same], after[same])) same++;
  const shift = after.length - before.length;
  const untouched =
    same < at && at + shift >= same && before.slice(at).every((each, n) => alike(each, after[at + shift + n]));
  return untouched ? at + shift : same;
}

/** From the end or the mistake it goes to the new one. Else as many steps are made on the same token as before. */
export function samePoint(position: number, before: Ground, { steps, scanning }: Ground): number {
  if (position > 0 && position === before.steps.last) return steps.last;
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
