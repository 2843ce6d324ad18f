import { type Diagnostic, error, type Fix, insertFix, removeFix, replaceFix } from './diagnostic';
import type { Span } from './source';
import { codePointName, quoted } from './text';

/**
 * What word processors and PDFs put in place of what was typed: the characters, their name, and what was meant.
 * Without the last, Unicode's own plain form was meant.
 */
const LOOK_ALIKES: readonly (readonly [RegExp, string, string?])[] = [
  [/[\u2010-\u2015]/, 'a dash', '-'],
  [/\u2212/, 'a typographic minus sign', '-'],
  [/[×∗·⋅]/, 'a multiplication sign', '*'],
  [/[÷∕⁄]/, 'a division sign', '/'],
  [/[“”„‟″]/, 'a curly quote', '"'],
  [/[‘’‚′]/, 'a curly apostrophe', "'"],
  [/≤/, 'a less-or-equal sign', '<='],
  [/≥/, 'a greater-or-equal sign', '>='],
  [/≠/, 'a not-equal sign', '<>'],
  [/[≔←]/, 'an assignment sign', ':='],
  [/\u037e/, 'a Greek question mark', ';'],
  [/[\u200b-\u200f\u2060\ufeff]/, 'a zero-width character', ''],
  [/\u00ad/, 'a soft hyphen', ''],
  [/[\u0085\u2028\u2029]/, 'a Unicode line separator', '\n'],
  [/[\u2000-\u200a\u202f\u205f\u3000]/, 'a typographic space', ' '],
  [/[\ufb00-\ufb04]/, 'a ligature'],
  [/[\uff01-\uff5e]/, 'a full-width character'],
  [/\p{Cc}/u, 'a control character', ''],
];

interface LookAlike {
  readonly name: string;
  readonly meant: string;
}

function lookAlike(character: string): LookAlike | undefined {
  const found = LOOK_ALIKES.find(([pattern]) => pattern.test(character));
  if (!found) return undefined;
  const [, name, meant] = found;
  return { name, meant: meant ?? character.normalize('NFKC') };
}

/** The letters, or none, that a character stands for if it is in the middle of a word. */
export function meantInWord(character: string): string | undefined {
  const meant = lookAlike(character)?.meant;
  return meant !== undefined && /^[A-Za-z]*$/.test(meant) ? meant : undefined;
}

/** `accepts` tells whether the language has a use for what was meant; if not, typing it would be no cure. */
export function illegalCharacter(
  character: string,
  span: Span,
  language: { readonly name: string; readonly alphabet: string; readonly foreign?: ReadonlyMap<string, string> },
  accepts: (text: string) => boolean,
): Diagnostic {
  const like = lookAlike(character);
  const report = (what: string, hint: string, fix?: Fix): Diagnostic =>
    error('illegal-character', span, `${language.name} has no use for ${what}.`, hint, fix);
  if (!like) {
    const code = character < '\x7f' ? '' : ` (${codePointName(character)})`;
    return report(`the character ${quoted(character)}${code}`, language.foreign?.get(character) ?? language.alphabet);
  }
  const shown = /[\p{C}\p{Z}]/u.test(character) ? '' : `${quoted(character)}, `;
  const what = `${like.name} (${shown}${codePointName(character)})`;
  if (like.meant === '') return report(what, 'Delete it; it does not show in most editors.', removeFix(span, 'it'));
  if (!accepts(like.meant)) return report(what, language.alphabet);
  const key = like.meant === ' ' ? 'a space' : like.meant === '\n' ? 'a line break' : like.meant;
  return report(what, `Type ${key} in its place.`, { ...replaceFix(span, like.meant), title: `Change to ${key}` });
}

export function unclosedString(token: Span & { readonly text: string }): Diagnostic {
  // What ends the statement most likely belongs after the quote.
  const end = token.start + token.text.replace(/[;\\\s]{0,50}$/, '').length;
  const [quote] = token.text;
  const hint = `A string ends with ${quote} on the line where it starts.`;
  return error('unclosed-string', token, 'This string is not closed.', hint, insertFix(end, quote));
}
