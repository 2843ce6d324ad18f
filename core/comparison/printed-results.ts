// Finding results in what another interpreter printed, whatever its layout.

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?`;

/** The last value that each name is given, as `name = value` or `name: value`. Quotes around either are allowed. */
export function memoryIn(text: string): Map<string, string> {
  const binding = new RegExp(
    String.raw`(?<![A-Za-z0-9])([A-Za-z][A-Za-z0-9]*)["']?[ \t]*[=:][ \t]*["']?(${NUMBER})`,
    'g',
  );
  const memory = new Map<string, string>();
  for (const [, name, value] of text.matchAll(binding)) memory.set(name, value);
  return memory;
}

export function lastNumberIn(text: string): string | undefined {
  let last: string | undefined;
  for (const [number] of text.matchAll(new RegExp(String.raw`(?<![A-Za-z0-9])${NUMBER}`, 'g'))) last = number;
  return last;
}

/** Integers must match exactly, at any size, though `7.0` and `007` are 7. */
export const sameInteger = (expected: string, got: string): boolean =>
  got.replace(/\.0+$/, '').replace(/^-?0+(?=\d)|^-(?=0$)/, '') === expected;

/** The value of the last digit that was printed. */
function lastDigit(number: string): number {
  const [mantissa, exponent = '0'] = number.toLowerCase().split('e');
  return 10 ** (Number(exponent) - (mantissa.split('.').at(1)?.length ?? 0));
}

/** To the digits printed. A short number without a point claims to be exact: 3 for 3.4 is a wrong result. */
export function sameReal(expected: string, got: string): boolean {
  const rounded = /[.e]/i.test(got) || got.replace('-', '').length >= 6;
  const unit = Math.max(lastDigit(expected), rounded ? lastDigit(got) : 0);
  return Math.abs(Number(expected) - Number(got)) <= unit * 0.5000001 + Math.abs(Number(expected)) * Number.EPSILON;
}

export interface Mismatch {
  /** Offsets in the two texts. */
  readonly expected: number;
  readonly got: number;
}

/** Where two outputs first differ, ignoring white space and comparing reals as numbers. */
export function firstMismatch(expected: string, got: string): Mismatch | undefined {
  if (expected.replace(/\s+/g, '') === got.replace(/\s+/g, '')) return undefined;
  const blanks = /\s*/y;
  const number = /-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
  const matchAt = (pattern: RegExp, text: string, at: number): string => {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0] ?? '';
  };
  for (let [left, right, integerEnd] = [0, 0, 0]; ;) {
    left += matchAt(blanks, expected, left).length;
    right += matchAt(blanks, got, right).length;
    if (left >= expected.length && right >= got.length) return undefined;
    const wanted = left < integerEnd ? '' : matchAt(number, expected, left);
    if (/\d\.\d/.test(wanted)) {
      const found = matchAt(number, got, right);
      if (found === '' || !sameReal(wanted, found)) return { expected: left, got: right };
      left += wanted.length;
      right += found.length;
    } else {
      integerEnd = Math.max(integerEnd, left + wanted.length);
      if (expected[left] !== got[right]) return { expected: left, got: right };
      left++;
      right++;
    }
  }
}
