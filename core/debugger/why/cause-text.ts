// The words for a cause, which the console, the Why tree and the view share.
import { grouped } from '../../syntax/text';
import type { Cause, Guard } from './cause';

type Origin = Pick<Cause, 'step' | 'origin' | 'written'> & { line?: number | null };

export const causeText = ({ step, line, origin, written = origin }: Origin): string =>
  `step ${grouped(step)}${line ? `, line ${line}` : ''}: ${written}`;

export const guardText = ({ origin, written = origin }: Cause, { because, line }: Guard): string =>
  `${written} ran because ${because}, at line ${line}`;
