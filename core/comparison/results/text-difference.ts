// Where a printed text first differs from Unroll's. Spacing is only a matter of form, and reals are numbers.
import { Source } from '../../syntax/source';
import { quote } from '../answer';
import type { Discrepancy } from '../judge';
import { sameReal } from './numbers';

const BLANKS = /\s*/y;
const NUMERAL = /-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const EMPTY_FRACTION = /\.0+/y;

const FORMS = {
  'line-ends': 'It does not end the line where Unroll does',
  'no-line-end': 'It ends the line where Unroll does not',
  spaces: 'It leaves no space between two values',
  'whole-numbers': 'It writes an integer with a point',
};

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

function lineAt(whole: string, offset: number): { line: number; shown?: string } {
  const source = new Source(whole);
  const { line, column } = source.position(offset);
  const shown = offset >= whole.length ? undefined : quote(source.lineText(line).slice(Math.max(0, column - 60)));
  return { line, shown };
}

export const formAt = (form: keyof typeof FORMS, text: string, offset: number): Discrepancy => ({
  kind: 'form',
  detail: form,
  explanation: `${FORMS[form]}: ${quote(text.slice(Math.max(0, offset - 20), offset + 20))}.`,
});

function formOfGap(wanted: string, found: string, neighbours: string): keyof typeof FORMS | undefined {
  if (wanted.includes('\n') !== found.includes('\n')) return wanted.includes('\n') ? 'line-ends' : 'no-line-end';
  return wanted !== '' && found === '' && /^\w\w$/.test(neighbours) ? 'spaces' : undefined;
}

/** With `prefix`, anything may follow the expected text. */
export function textDifferences(expected: string, printed: string, prefix = false): Discrepancy[] {
  // Python and C# write their booleans with a capital.
  const got = printed.replace(/\b(?:True|False)\b/g, (word) => (expected.includes(word) ? word : word.toLowerCase()));
  const forms = new Map<string, Discrepancy>();
  let [left, right, integerEnd] = [0, 0, 0];
  const note = (form: keyof typeof FORMS | undefined): void => {
    if (form && !forms.has(form)) forms.set(form, formAt(form, got, right));
  };
  for (;;) {
    const [wantedGap, foundGap] = [matchAt(BLANKS, expected, left), matchAt(BLANKS, got, right)];
    const before = expected[left - 1];
    left += wantedGap.length;
    right += foundGap.length;
    if (left >= expected.length && (prefix || right >= got.length)) return [...forms.values()];
    // A blank inside a word makes it another.
    if (wantedGap === '' && /^[ \t]+$/.test(foundGap) && /^\p{L}{2}$/u.test((before ?? '') + (expected[left] ?? '')))
      break;
    if (before !== undefined) note(formOfGap(wantedGap, foundGap, before + expected[left]));

    const wanted = left < integerEnd ? '' : matchAt(NUMERAL, expected, left);
    if (/\d\.\d/.test(wanted)) {
      const found = matchAt(NUMERAL, got, right);
      const same =
        found !== '' && sameReal(wanted, found) && !/^\.\d/.test(got.slice(right + found.length).slice(0, 2));
      // Two reals without a blank between them read as another number.
      const glued =
        got.startsWith(wanted, right) && /\d/.test(expected.slice(left + wanted.length).trimStart()[0] ?? '');
      if (!same && !glued) break;
      left += wanted.length;
      right += same ? found.length : wanted.length;
      continue;
    }
    integerEnd = Math.max(integerEnd, left + wanted.length);
    if (left >= expected.length || expected[left] !== got[right]) break;
    left++;
    right++;
    const fraction = left === integerEnd && expected[left] !== '.' ? matchAt(EMPTY_FRACTION, got, right) : '';
    if (fraction) note('whole-numbers');
    right += fraction.length;
  }
  // A line that only goes on for longer differs in that line, and not in the next.
  const [wantedAt, foundAt] = [lastOnLine(expected, left, got, right), lastOnLine(got, right, expected, left)];
  const [wanted, found] = [lineAt(expected, wantedAt), lineAt(got, foundAt)];
  const explanation = `Output line ${wanted.line} is ${found.shown ?? 'missing'}, expected ${wanted.shown ?? 'nothing more'}.`;
  const subject = { printed: Math.min(wantedAt, expected.trimEnd().length - 1) };
  return [{ kind: 'result', explanation, subject, short: right >= got.length && foundAt === right }];
}

const startsLine = (text: string, offset: number): boolean =>
  offset >= text.length || text.slice(text.slice(0, offset).trimEnd().length, offset).includes('\n');

/** Goes back to the line that has ended, if the other text is still in the middle of its own. */
function lastOnLine(text: string, offset: number, other: string, otherOffset: number): number {
  const end = text.slice(0, offset).trimEnd().length;
  return end > 0 && startsLine(text, offset) && !startsLine(other, otherOffset) ? end - 1 : offset;
}
