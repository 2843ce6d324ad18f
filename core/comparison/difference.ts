// Where another interpreter's results first differ from Unroll's.
import { wholeMemory } from '../machine/inspection/memory';
import { Source } from '../syntax/source';
import { shorten } from '../syntax/text';
import type { Timeline } from '../timeline';
import type { Subject } from './blame';
import { firstMismatch, lastNumberIn, memoryIn, sameInteger, sameReal } from './printed-results';

export interface Difference {
  readonly explanation: string;
  /** Lacking if nothing could be read as a result. */
  readonly subject?: Subject;
}

export const quote = (text: string): string => JSON.stringify(shorten(text.trim(), 160));

function unreadable(lookedFor: string, text: string): Difference {
  return {
    explanation: `Nothing in its output could be read as a result. Unroll looked for ${lookedFor}, and it printed ${text.trim() === '' ? 'nothing' : quote(text.slice(-160))}.`,
  };
}

function memoryDifference({ program, present }: Timeline, text: string): Difference | undefined {
  const expected = new Map(wholeMemory(program, present));
  const got = memoryIn(text);
  const names = [...new Set([...expected.keys(), ...program.entry.variables.map(({ name }) => name)])];
  if (expected.size > 0 && !names.some((name) => got.has(name))) {
    const [[name, value]] = expected;
    return unreadable(`name = value or name: value, such as ${name} = ${shorten(value, 40)}`, text);
  }
  for (const name of names) {
    const [wanted, found] = [expected.get(name), got.get(name)];
    if (wanted === found || (wanted && found && (wanted.includes('.') ? sameReal : sameInteger)(wanted, found)))
      continue;
    return {
      explanation: `${name} is ${shorten(found ?? 'missing')}, expected ${shorten(wanted ?? 'no value')}.`,
      subject: { variable: name },
    };
  }
  return undefined;
}

function outputDifference(output: string, text: string): Difference | undefined {
  const mismatch = firstMismatch(output, text);
  if (!mismatch) return undefined;
  if (text.trim() === '') return unreadable(`the program's output, which starts with ${quote(output)}`, text);
  const lineAt = (whole: string, offset: number): [number, string] => {
    const source = new Source(whole);
    const { line, column } = source.position(offset);
    return [
      line,
      offset >= whole.length ? 'nothing more' : quote(source.lineText(line).slice(Math.max(0, column - 60))),
    ];
  };
  const [[line, wanted], [, found]] = [lineAt(output, mismatch.expected), lineAt(text, mismatch.got)];
  // An output that only goes on for longer may have gone wrong in its last line.
  const printed = Math.min(mismatch.expected, output.trimEnd().length - 1);
  return { explanation: `Output line ${line} is ${found}, expected ${wanted}.`, subject: { printed } };
}

/** `output` is that of Unroll's finished run, and `text` the other interpreter's results. */
export function differenceOf(timeline: Timeline, output: string, text: string): Difference | undefined {
  const { listsMemory } = timeline.program.language;
  if (timeline.program.result) {
    const found = lastNumberIn(text);
    if (found === undefined) return unreadable(`a number, ${shorten(output.trim(), 40)}, as the last one`, text);
    return sameInteger(output.trim(), found)
      ? undefined
      : { explanation: `The value is ${shorten(found)}, expected ${shorten(output.trim())}.`, subject: { printed: 0 } };
  }
  // A program that prints nothing may be followed by its memory, or by nothing.
  const listed = listsMemory === 'always' || (listsMemory === 'if-silent' && output === '' && text.trim() !== '');
  return listed ? memoryDifference(timeline, text) : outputDifference(output, text);
}
