// What is wrong with a language file, by the field that it is wrong in.
import type { Span } from '../../syntax/source';
import { listed, misspelt, quoted, shorten } from '../../syntax/text';

/** The keys that lead from the exported object to a field. */
export type FieldPath = readonly string[];

export interface Mistake {
  readonly path: FieldPath;
  /** For the field `grammar`: the place in its text. */
  readonly span?: Span;
  readonly message: string;
  readonly hint: string;
}

/** As it would be written in JavaScript: `operators['+'].rule`. */
export const fieldName = (path: FieldPath): string =>
  path
    .map((key) => (/^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : quoted(key)}]`))
    .join('')
    .replace(/^\./, '');

/** Anything that a language file holds or gives, in a few words. */
export function described(found: unknown): string {
  if (typeof found === 'string') return `the string ${quoted(found)}`;
  if (typeof found === 'function') return 'a function';
  if (typeof found === 'bigint') return shorten(`${found}n`, 40);
  if (found instanceof RegExp) return 'a pattern';
  if (found instanceof Promise) return 'a promise';
  if (Array.isArray(found)) return 'a list';
  if (typeof found === 'number' || typeof found === 'boolean' || found === null || found === undefined)
    return String(found);
  return typeof found === 'symbol' ? 'a symbol' : 'an object';
}

export const isRecord = (found: unknown): found is Readonly<Record<string, unknown>> =>
  described(found) === 'an object';

/** Gathers the mistakes, so that one reading finds them all. */
export class Mistakes {
  readonly found: Mistake[] = [];

  add(path: FieldPath, message: string, hint = ''): undefined {
    this.found.push({ path, message, hint });
  }

  inGrammar(span: Span, message: string, hint = ''): void {
    this.found.push({ path: ['grammar'], span, message, hint });
  }

  /** Gives the field's value, if it is what is `wanted`. */
  expect<T>(path: FieldPath, found: unknown, fits: (found: unknown) => found is T, wanted: string): T | undefined {
    if (fits(found)) return found;
    if (found === undefined) return this.add(path, `${fieldName(path)} is missing.`, `It must be ${wanted}.`);
    return this.add(path, `${fieldName(path)} must be ${wanted}, but it is ${described(found)}.`);
  }

  /** The entries of a field that holds an object, or that is left out. */
  entries(path: FieldPath, found: unknown, example: string): [string, unknown][] {
    if (found === undefined) return [];
    return Object.entries(this.expect(path, found, isRecord, `an object, such as ${example}`) ?? {});
  }

  refuseUnknown(path: FieldPath, keys: readonly string[], known: readonly string[]): void {
    for (const key of keys.filter((each) => !known.includes(each))) {
      const meant = misspelt(key, known);
      const hint = meant ? `Did you mean ${meant}?` : `The fields are ${listed(known, 'and')}.`;
      this.add([...path, key], `There is no field ${fieldName([...path, key])}.`, hint);
    }
  }
}
