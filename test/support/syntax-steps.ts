import { parsingOf, scanningOf } from '../../core/grammar';
import { checkText } from '../../core/languages';

export const scanning = (language: string, text: string) => scanningOf(checkText(text, { language }));

export const parsing = (language: string, text: string) => parsingOf(scanning(language, text));

export function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}
