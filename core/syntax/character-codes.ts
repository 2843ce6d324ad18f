// The debugger writes a character that quotes cannot hold by its code, after them: "one"#10"two".
import { LIMITS } from './limits';
import { matching, type Token, type TokenRule } from './scanner';
import { ELLIPSIS } from './text';

const LAST_CODE = 0x10ffff;

const digits = matching(/#[0-9]+/);

/** No program has this token: only what is typed into the debugger. */
export const CHARACTER_CODE: TokenRule = {
  kind: 'character code',
  category: 'string',
  first: '#',
  match(text, at, previous) {
    const end = digits(text, at, previous);
    return Number(text.slice(at + 1, end)) <= LAST_CODE ? end : at;
  },
};

export const characterWithCode = ({ text }: Token): string => String.fromCodePoint(Number(text.slice(1)));

export const codeOf = (character: string): string => `#${character.codePointAt(0)}`;

/** Characters that do not survive being shown and copied: those that `visible` replaces, and half a surrogate pair. */
export const UNSHOWABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u;

/** Whether a string, as it is written, looks like a shortened one whose closing quote someone has put back. */
export const looksShortened = (written: string): boolean =>
  written.length >= LIMITS.shownValue && written.at(-2) === ELLIPSIS;

/** `quote` spells a stretch that has none of the characters that `coded` matches. */
export function spellWithCodes(text: string, coded: RegExp, quote: (stretch: string) => string): string {
  const stretch = (from: number, to: number): string => (from < to || from === 0 ? quote(text.slice(from, to)) : '');
  const parts: string[] = [];
  let from = 0;
  for (const { 0: character, index } of text.matchAll(new RegExp(coded, 'gu'))) {
    parts.push(stretch(from, index) + codeOf(character));
    from = index + character.length;
  }
  const written = parts.join('') + stretch(from, text.length);
  // A string that truly ends so must not be refused when it is typed back.
  return looksShortened(written) ? written.slice(0, -2) + written.slice(-1) + codeOf(ELLIPSIS) : written;
}
