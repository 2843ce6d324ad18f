// Numbers, as other interpreters print them.
import type { Span } from '../../syntax/source';

export const NUMBER = String.raw`-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?`;

/** What a host language leaves in a number's place. */
export const VALUE = String.raw`(?:${NUMBER}|-?(?:[Ii]nf(?:inity)?|[Nn]a[Nn]|null|None|undefined|[Tt]rue|[Ff]alse)\b)`;

export const numbersIn = (text: string): RegExpExecArray[] => [
  ...text.matchAll(new RegExp(String.raw`(?<![\p{L}\d.])${NUMBER}`, 'gu')),
];

/** Where an unmistakable whole number stands, also as `17217.0` or `1.7217e+04`, and with other output glued to it. */
export function placesOf(value: number, text: string): Span[] {
  const [first, ...others] = String(value);
  const fraction = others.join('').replace(/0+$/, '');
  const pattern = String.raw`${value}(?:\.0+)?|${first}\.${fraction}0*[eE]\+?0*${others.length}`;
  return [...text.matchAll(new RegExp(pattern, 'g'))].map(({ 0: found, index }) => ({
    start: index,
    end: index + found.length,
  }));
}

/** Integers must match exactly, at any size, though `7.0`, `007` and `7e0` are 7. */
export const sameInteger = (expected: string, got: string): boolean =>
  got.replace(/\.0+$/, '').replace(/^-?0+(?=\d)|^-(?=0$)/, '') === expected ||
  (/e/i.test(got) && Number.isSafeInteger(Number(expected)) && Number(got) === Number(expected));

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

export const sameNumber = (expected: string, got: string): boolean =>
  expected === got || (expected.includes('.') ? sameReal : sameInteger)(expected, got);
