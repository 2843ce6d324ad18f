// Prose with pieces of code in it. They stay apart, so that no text of a program is ever taken for markup.
import { shorten, visible } from '../syntax/text';

export interface Code {
  readonly code: string;
}

export type Sentence = readonly (string | Code)[];

export const code = (text: string): Sentence => [{ code: text }];

/** A piece of the program, which may be of any length. */
export const excerpt = (text: string): Sentence => code(visible(shorten(text, 40)));

export const say = (prose: TemplateStringsArray, ...parts: readonly (string | Sentence)[]): Sentence =>
  prose.flatMap((text, at) => [text, parts[at] ?? []].flat()).filter((part) => part !== '');

/** a, b or c. */
export const anyOf = (items: readonly Sentence[]): Sentence =>
  items.flatMap((item, at) => (at === 0 ? item : [at < items.length - 1 ? ', ' : ' or ', ...item]));

/** For a place that shows only text. */
export const sentenceText = (sentence: Sentence, quote = '`'): string =>
  sentence.map((part) => (typeof part === 'string' ? part : quote + part.code + quote)).join('');
