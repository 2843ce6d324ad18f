// The words for a cause, which the console, the Why tree and the view share.
import { grouped } from '../../syntax/text';
import type { Cause, Guard } from './cause';

export const causeText = ({ step, line, origin }: Pick<Cause, 'step' | 'origin'> & { line?: number | null }): string =>
  `step ${grouped(step)}${line ? `, line ${line}` : ''}: ${origin}`;

export const guardText = ({ origin }: Cause, { because, line }: Guard): string =>
  `${origin} ran because ${because}, at line ${line}`;
