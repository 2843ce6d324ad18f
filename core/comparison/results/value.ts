// Reading the value of a program that is one expression.
import { shorten } from '../../syntax/text';
import { quote } from '../answer';
import { nothingFound } from '../judge';
import { commonEnd, escaped, filledLines, firstLineOf, lastLineOf, LONGEST_MODEL, patternOf } from '../lines';
import { numbersIn, placesOf, sameInteger, VALUE } from './numbers';
import type { Probes } from './probes';
import type { ResultReader } from './reader';

function valueReader(summary: string, find: (text: string) => string | undefined, sure = true): ResultReader {
  return {
    summary,
    read(text, { status, output }) {
      const [found, wanted] = [find(text), output.trim()];
      if (status !== 'finished') return { discrepancies: [], completed: sure ? found !== undefined : undefined };
      if (found === undefined) return { discrepancies: [nothingFound(`a number, ${shorten(wanted, 40)}`, text)] };
      const explanation = `The value is ${shorten(found)}, expected ${shorten(wanted)}.`;
      return {
        discrepancies: sameInteger(wanted, found) ? [] : [{ kind: 'result', explanation, subject: { printed: 0 } }],
      };
    },
  };
}

export const PLAIN_VALUE = valueReader('', (text) => numbersIn(text).at(-1)?.[0], false);

/** The value is known by the text around it on its line. If other lines look like that, it is known by its place too. */
export function valueReaders({ simple }: Probes): ResultReader[] {
  const [first, second] = simple.map(({ answer: { text }, value }) => {
    const { start, end } = placesOf(value, text).at(-1) ?? { start: 0, end: 0 };
    const trail = firstLineOf(text.slice(end));
    const lead = lastLineOf(text.slice(0, start));
    return { lead, trail, line: lead + text.slice(start, end) + trail, later: text.slice(end + trail.length) };
  });
  const lead = commonEnd(first.lead, second.lead).slice(-LONGEST_MODEL).replace(/^\d+/, '');
  const opening = lead.trim() === '' ? escaped(lead) : patternOf(lead);
  const isFixed = (part: 'lead' | 'trail'): boolean =>
    first[part] === second[part] && first[part].length <= LONGEST_MODEL;
  const closing = isFixed('trail') ? String.raw`${patternOf(first.trail)}\s*$` : '';
  const pattern = new RegExp(`${isFixed('lead') ? '^' : '^.*'}${opening}(${VALUE})${closing}`);
  const valueIn = (line: string | undefined): string | undefined => pattern.exec(line ?? '')?.[1];
  const summary = `prints its value as ${quote(first.line)}`;
  const alike = filledLines(simple[0].answer.text).filter((line) => valueIn(line) !== undefined);
  if (alike.length === 1) return [valueReader(summary, (text) => valueIn(filledLines(text).findLast(valueIn)))];
  const distance = filledLines(first.later).length;
  return [valueReader(summary, (text) => valueIn(filledLines(text).at(-1 - distance)))];
}
