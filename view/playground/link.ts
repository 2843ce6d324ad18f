// A playground's address: written so that mail and chat leave it whole, and read so that as much as can be is kept.
import { counted, grouped, LIMITS, listed, quoted, tooLongForPlayground, withUnixLineEnds } from '../../core/syntax';
import { type Address, addressIn, addressText } from '../address';
import { fingerprintOf, type Work } from './work';

export interface Link {
  readonly language?: string;
  readonly text?: string;
  readonly breakpoints: readonly number[];
  readonly place: Address;
  /** What is wrong with it, in sentences. */
  readonly damage: readonly string[];
}

const ANYTHING = /^/;
const PUNCTUATION = /^[\])>.,;:!?'"]*$/;
const FLAG = /^(?:|[01]|true|false)$/;

/** What each parameter may hold. */
const PARAMETERS = new Map([
  ['lang', ANYTHING],
  ['check', ANYTHING],
  ['input', ANYTHING],
  ['eof', FLAG],
  ['seed', /^-?\d{1,15}$/],
  ['phase', /^(?:scan|parse|run)$/],
  ['step', /^\d[\d,]*$/],
  ['predict', FLAG],
  ['break', /^\d+(?:,\d+)*$/],
  ['code', ANYTHING],
]);

/** Programs that find links in a text drop a last full stop, and take stars for emphasis. */
const encoded = (value: string): string =>
  new URLSearchParams({ '': value })
    .toString()
    .slice(1)
    .replace(/[+*]|[._-]$/g, (mark) => (mark === '+' ? '%20' : `%${mark.charCodeAt(0).toString(16).toUpperCase()}`));

/** Half of a surrogate pair does not survive in an address. */
const asSent = (text: string): string =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(new TextEncoder().encode(text));

/** The program comes last, so that a link which is cut short still has all else, and can tell that it is. */
export function linkText({ language, text, breakpoints, place }: Work): string {
  const parts = [
    `lang=${encoded(language)}`,
    `check=${fingerprintOf(asSent(text))}`,
    addressText({ ...place, phase: place.phase === 'run' ? undefined : place.phase }).slice(1),
    breakpoints.length > 0 && `break=${breakpoints.join(',')}`,
    `code=${encoded(text)}`,
  ];
  return `#${parts.filter(Boolean).join('&')}`;
}

/** Leaves alone what is no escape. */
const decoded = (value: string): string => new URLSearchParams(`=${value.replaceAll('&', '%26')}`).get('') ?? '';

/** Takes back what a mail program or a web page may have done to all of a link. */
function unwrapped(hash: string): string {
  const query = hash.replace(/^#/, '').replaceAll('&amp;', '&');
  return !query.includes('=') && /%3D/i.test(query) ? decoded(query.replaceAll('+', '%2B')) : query;
}

function isReadable(query: string): boolean {
  try {
    // A percent sign that begins no escape was typed as itself.
    decodeURIComponent(query.replace(/%(?![\da-f]{2}|[\da-f]?$)/gi, '%25'));
    return true;
  } catch {
    return false;
  }
}

/** The escape, or the bytes of a character, in the midst of which a link was cut. */
const withoutStump = (code: string): string => code.replace(/\uFFFD?(?:%[\da-f]?)?$/i, '');

function programIn(query: string, check: string | null): { text?: string; damage: string[] } {
  const raw = /(?:^|&)code=([^&]*)/.exec(query)?.[1];
  if (raw === undefined) return { damage: check === null ? [] : ['This link was cut short before its program.'] };
  // One who writes a space as %20 means a plus by a plus.
  const text = decoded(raw.includes('%20') ? raw.replaceAll('+', '%2B') : raw);
  if (check === null) {
    if (isReadable(raw)) return { text, damage: [] };
    return { text: withoutStump(text), damage: ['This link is cut short or damaged. Here is what could be read.'] };
  }
  const length = parseInt(check, 10);
  // It may have been escaped twice, or have taken in the punctuation that followed it.
  const whole = [text, decoded(text)]
    .map((each) => (PUNCTUATION.test(each.slice(length)) ? each.slice(0, length) : each))
    .find((each) => fingerprintOf(each) === check);
  if (whole !== undefined) return { text: whole, damage: [] };
  const rest = withoutStump(text);
  if (!(rest.length < length))
    return { text, damage: ['The program in this link is not quite the one that was sent.'] };
  const share = `${grouped(rest.length)} of the program's ${counted(length, 'character')}`;
  return { text: rest, damage: [`This link was cut short. It has only ${share}.`] };
}

function faultsOf(parameters: URLSearchParams): string[] {
  const faulty = [...parameters].filter(([name, value]) => !PARAMETERS.get(name)?.test(value));
  const parts = faulty.slice(0, 3).map(([name, value]) => quoted(value === '' ? name : `${name}=${value}`));
  if (faulty.length > parts.length) parts.push(`${faulty.length - parts.length} more`);
  return faulty.length > 0 ? [`This link has parts that make no sense here: ${listed(parts, 'and')}.`] : [];
}

export function readLink(hash: string): Link {
  const query = unwrapped(hash);
  const parameters = new URLSearchParams(query);
  const program = programIn(query, parameters.get('check'));
  const text = program.text && withUnixLineEnds(program.text);
  const isTooLong = text !== undefined && text.length > LIMITS.playgroundCharacters;
  return {
    language: parameters.get('lang') ?? undefined,
    text: text?.slice(0, LIMITS.playgroundCharacters),
    breakpoints: parameters.get('break')?.match(/\d+/g)?.map(Number) ?? [],
    place: addressIn(parameters),
    damage: [
      ...program.damage,
      ...(isTooLong ? [`${tooLongForPlayground().message} The rest of this one is left out.`] : []),
      ...faultsOf(parameters),
    ],
  };
}
