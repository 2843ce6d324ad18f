// Reading a final memory.
import { wholeMemory } from '../../machine/inspection/memory';
import { shorten } from '../../syntax/text';
import { quote } from '../answer';
import { type Discrepancy, nothingFound } from '../judge';
import { filledLines, firstLineOf, lastLineOf, shapeOf } from '../lines';
import type { Reference } from '../reference';
import { Label } from './label';
import { placesOf, sameNumber } from './numbers';
import type { Probes } from './probes';
import type { ResultReader } from './reader';

interface MemoryLayout {
  readonly label: Label;
  /** The shape of the line that comes before the memory. */
  readonly heading?: string;
  /** How often it repeats the program first. Its assignments may look like the memory. */
  readonly echoes: number;
  /** Whether other things come first, so that a name there may be no variable with a value. */
  readonly crowded: boolean;
  /** Whether it prints names in upper case. */
  readonly foldsCase?: boolean;
}

function withoutEchoes(text: string, program: string, echoes: number): string {
  const lines = echoes === 0 ? [] : filledLines(program).map((line) => line.trim());
  let rest = text;
  for (let count = 0; count < echoes; count++) for (const line of lines) rest = rest.replace(line, '');
  return rest;
}

function difference(
  { timeline }: Reference,
  got: Map<string, string>,
  text: string,
  { whole, headed }: { whole: boolean; headed: boolean },
): Discrepancy[] {
  if (!timeline) return [];
  const { program, present } = timeline;
  const expected = new Map(wholeMemory(program, present));
  const names = [...new Set([...expected.keys(), ...(whole ? program.entry.variables.map(({ name }) => name) : [])])];
  // Under its heading, an empty list is a list.
  if (expected.size > 0 && !headed && !names.some((name) => got.has(name))) {
    const [[name, value]] = expected;
    return [nothingFound(`name = value or name: value, such as ${name} = ${shorten(value, 40)}`, text)];
  }
  for (const name of names) {
    const [wanted, found] = [expected.get(name), got.get(name)];
    if (wanted === found || (wanted && found && sameNumber(wanted, found))) continue;
    const explanation = `${name} is ${shorten(found ?? 'missing')}, expected ${shorten(wanted ?? 'no value')}.`;
    return [{ kind: 'result', explanation, subject: { variable: name }, short: found === undefined }];
  }
  return [];
}

function memoryReader(summary: string, { label, heading, echoes, crowded, foldsCase }: MemoryLayout): ResultReader {
  return {
    summary,
    read(text, own, { closing, text: program }) {
      const lines = text.split('\n');
      const start = lines.findLastIndex((line) => shapeOf(line) === heading) + 1;
      const result = start > 0 ? lines.slice(start).join('\n') : withoutEchoes(text, program, echoes);
      const spellings = new Map(foldsCase ? program.match(/\w+/g)?.map((word) => [word.toUpperCase(), word]) : []);
      const got = new Map(label.bindingsIn(result).map(({ name, value }) => [spellings.get(name) ?? name, value]));
      return {
        discrepancies:
          own.status === 'finished'
            ? difference(own, got, text, { whole: start > 0 || !crowded, headed: start > 0 && !/\d/.test(result) })
            : [],
        showsResult: got.size > 0,
        completed: closing && sameNumber(String(closing.value), got.get(closing.name) ?? ''),
      };
    },
  };
}

export const PLAIN_MEMORY = memoryReader('', { label: Label.PLAIN, echoes: 0, crowded: false });

/** The likeliest comes first. */
export function memoryReaders({ simple }: Probes): ResultReader[] {
  const [{ answer, program, expression, value }] = simple;
  const name = /\w+/.exec(program)?.[0] ?? '';
  const asWritten = Label.learn(answer.text, name, value);
  const label = asWritten ?? Label.learn(answer.text, name.toUpperCase(), value);
  if (!label) return [];
  const offsets = simple.map((probe) => placesOf(probe.value, probe.answer.text).at(-1)?.start ?? 0);
  const starts = simple.map(({ answer: { text } }, at) =>
    label.bindingsIn(text).findLast(({ offset }) => offset < offsets[at]),
  );
  const earlier = simple.map(({ answer: { text } }, at) => text.slice(0, starts[at]?.offset));
  const [heading, other] = earlier.map((text) => filledLines(text.slice(0, text.lastIndexOf('\n') + 1)).at(-1));
  const example = lastLineOf(earlier[0]) + firstLineOf(answer.text.slice(earlier[0].length));
  const layout = {
    label,
    foldsCase: !asWritten,
    echoes: /\s/.test(expression) ? answer.text.split(program.trim()).length - 1 : 0,
    crowded: answer.text.includes(expression.split(' ')[0]) && /\s/.test(expression),
  };
  const summary = `lists its memory as ${quote(example)}`;
  const anywhere = memoryReader(summary, layout);
  if (heading === undefined || shapeOf(heading) !== shapeOf(other ?? '') || !/\p{L}|(\S)\1\1/u.test(heading))
    return [anywhere];
  // A line with an operand in it belongs to a listing, and need not come last in another program's.
  if (expression.split(' ').some((part) => part.length > 1 && heading.includes(part))) return [anywhere];
  return [memoryReader(`${summary}, after ${quote(heading)}`, { ...layout, heading: shapeOf(heading) }), anywhere];
}
