// What comes along with a program that was saved by a word processor, or copied from a chat or a listing.
import { type Diagnostic, editFix, error } from './diagnostic';
import type { ProblemCode } from './problem-codes';
import type { Span } from './source';

const DOCUMENTS: readonly (readonly [string, (text: string) => boolean])[] = [
  ['rich text (RTF)', (text) => /^\s{0,20}\{\\rtf\d/.test(text)],
  ['a Word document (.docx)', (text) => text.startsWith('PK\x03\x04') && text.includes('word/document')],
  ['an OpenDocument text (.odt)', (text) => text.startsWith('PK\x03\x04') && text.includes('opendocument.text')],
  ['a Word document (.doc)', (text) => text.startsWith('\xd0\xcf\x11\xe0')],
  ['a PDF document', (text) => text.startsWith('%PDF-')],
  ['a web page (HTML)', (text) => /^\s{0,20}<(?:!doctype html|html\b)/i.test(text)],
];

/** The error for a file that is in a word processor's format. */
export function documentFormat(text: string): Diagnostic | undefined {
  const format = DOCUMENTS.find(([, matches]) => matches(text))?.[0];
  if (!format) return undefined;
  const hint = 'Save it as plain text, or copy the program into a code editor and save it there.';
  return error('not-plain-text', { start: 0, end: 1 }, `This file is ${format}, not plain text.`, hint);
}

interface Wrapping {
  readonly diagnostic: Diagnostic;
  /** The text without it. */
  readonly inner: string;
}

function wrapping(code: ProblemCode, span: Span, what: string, text: string, inner: string): Wrapping {
  const fix = editFix(`Remove the ${what}`, { start: 0, end: text.length }, inner);
  const message = `The program was pasted with its ${what}.`;
  return { diagnostic: error(code, span, message, 'Remove them: they are no part of it.', fix), inner };
}

/** A line that is only a fence, with perhaps a language's name; else a fence that shares a line with code. */
const FENCE = /^[ \t]{0,20}(?:`{3,9}|~{3,9})[\w +#-]{0,20}(?:\r\n?|\n|$)|^`{3,9}|`{3,9}(?=[ \t]{0,20}$)/gm;

function fences(text: string): Wrapping | undefined {
  const [first] = text.matchAll(FENCE);
  if (!first) return undefined;
  const start = first.index + first[0].search(/\S/);
  const span = { start, end: start + first[0].trim().length };
  return wrapping('code-fence', span, `code fences (${text.slice(start, start + 3)})`, text, text.replace(FENCE, ''));
}

/** A number that starts a line, and the blanks after it. */
const LINE_NUMBER = /^([ \t\u00a0]{0,9}(\d{1,6})(?!\d)(?:[.:)]| ?[|│])?)([ \t\u00a0]{0,200})/gm;

/** A number that no operator follows, as one would in a sum. */
const FIRST_NUMBER =
  /^(?:[ \t]{0,9}(?:\r\n|\r(?!\n)|\n)){0,20}[ \t\u00a0]{0,9}\d{1,6}(?!\d|[ \t]{0,9}(?:[-+*]|\/[^/*]))/;

/** Whether the numbers rise, mostly by one or by ten, and are on at least every other line. */
function isNumbered(text: string): boolean {
  const numbers = Array.from(text.matchAll(LINE_NUMBER), ([, , digits]) => Number(digits));
  const lines = text.match(/\S.*/g)?.length ?? 0;
  if (lines === 1) return numbers[0] === 1 && /[=;]/.test(text);
  const steps = numbers.slice(1).map((number, at) => number - numbers[at]);
  const even = steps.filter((step) => step === 1 || step === 10).length;
  return even > 0 && 2 * even >= steps.length && steps.every((step) => step > 0) && 2 * numbers.length >= lines;
}

function lineNumbers(text: string): Wrapping | undefined {
  if (!FIRST_NUMBER.test(text) || !/[A-Za-z]/.test(text) || !isNumbered(text)) return undefined;
  const start = text.search(/\d/);
  const [[margin, , digits, gap]] = text.matchAll(LINE_NUMBER);
  // The first line shows how wide the margin is. Blanks past that are indentation, which may have a meaning.
  const inner = text.replace(LINE_NUMBER, (_, number: string, _digits, blanks: string) =>
    blanks.slice(Math.max(Math.min(1, gap.length), margin.length - number.length)),
  );
  return wrapping('line-numbers', { start, end: start + digits.length }, 'line numbers', text, inner);
}

/** The outermost thing that seems to have been pasted with the program. */
export const wrappingOf = (text: string): Wrapping | undefined => fences(text) ?? lineNumbers(text);

export function unwrapped(text: string): string {
  const unfenced = fences(text)?.inner ?? text;
  return lineNumbers(unfenced)?.inner ?? unfenced;
}
