// Helpers for a language's `marks`: the signs by which a text of unknown language is recognised.

/** How many different texts match: a language's keywords count once each, however often they occur. */
export const distinctMatches = (text: string, pattern: RegExp): number => new Set(text.match(pattern)).size;

/** Strings, and comments as people write them from habit, even in a language that has none. C's directives are none. */
const PROSE = /"[^"\r\n]*"|\/\/.*|(?<![^\s;])#(?!if|el|endif|define|include).*|\/\*[^]*?(?:\*\/|$)/g;

/** The comments of yet other languages, which are looked for only above the program. */
const HEADING = /^(?:\s*(?:--.*[\r\n]|\{[^{}]*\}|\(\*(?:[^*]|\*(?!\))){0,2000}\*\))){0,50}/;

export const withoutComments = (text: string): string =>
  text.replace(HEADING, '').replace(PROSE, (found) => (found[0] === '"' ? found : ' '));

/** The words of strings and comments say nothing about a text's language. Each string stays, but empty. */
export const withoutProse = (text: string): string => text.replace(PROSE, (found) => (found[0] === '"' ? '""' : ' '));

/** A period that is not part of a number, and does not join two words. */
export const PERIOD = /(?!(?<=\d)\.\d|(?<=[A-Za-z])\.[A-Za-z])\./;
