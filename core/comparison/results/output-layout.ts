// Learning what an interpreter prints around a program's output.
import { type Exchange, quote } from '../answer';
import { firstLineOf, lastLineOf, LONGEST_MODEL } from '../lines';
import { Label } from './label';
import { labelledDifferences } from './labelled-difference';
import { placesOf } from './numbers';
import { compareText, type OutputLayout, outputReader } from './output';
import type { Probes } from './probes';
import type { ResultReader } from './reader';
import { echoesIn, type Trace, withoutTraces } from './traces';

function around(text: string, value: number, which: 0 | -1): { before: string; shown: string; after: string } {
  const { start, end } = placesOf(value, text).at(which) ?? { start: 0, end: 0 };
  return { before: text.slice(0, start), shown: text.slice(start, end), after: text.slice(end) };
}

function summaryOf(example: string, { marks, chatty }: OutputLayout): string {
  const sides = [marks.opening && 'before', chatty && 'amid', marks.closing && 'after'].filter(Boolean).join(' and ');
  const others =
    sides && `, and other things ${sides} the output, so each program is made to print marks around its own`;
  return `prints a value as ${quote(example)}${others}`;
}

/** `labelled` is set for a language that prints each value with its name. */
export function outputReaders(probes: Probes, seen: readonly Trace[], labelled: boolean): ResultReader[] {
  const [{ name, value, program, answer }] = probes.simple;
  // One that takes the output along is how it prints.
  const traces = [...seen, ...echoesIn(probes, labelled)].filter(
    (trace) => placesOf(value, withoutTraces(answer.text, [trace], program)).length > 0,
  );
  const cleaned = <Probe extends Exchange>(probe: Probe): Probe => ({
    ...probe,
    answer: { ...probe.answer, text: withoutTraces(probe.answer.text, traces, probe.program) },
  });
  const [simple, long] = [probes.simple.map(cleaned), probes.long && cleaned(probes.long)];
  // A symbol table shows a value again after the output does, and a trace shows it before.
  return ([0, -1] as const).map((which) => {
    const parts = simple.map((probe) => around(probe.answer.text, probe.value, which));
    const { before, shown, after } = parts[0];
    const first = long && around(long.answer.text, long.values[0], which);
    const second = long && first && around(first.after, long.values[1], which);
    const [ownLead, ownTrail] = [lastLineOf(before), firstLineOf(after)].map((text) =>
      text.length > LONGEST_MODEL ? '' : text,
    );
    // What stands around each of two values belongs to the way in which it prints them.
    const lead = labelled || second?.before.endsWith(ownLead) ? ownLead : '';
    const trail = labelled || second?.before.startsWith(ownTrail) ? ownTrail : '';
    const hasMore = (text: string, own: number): boolean => text.trim().length > own;
    const [leadLength, trailLength] = [lead.trim().length, trail.trim().length];
    const chatty =
      traces.length > 0 ||
      (second !== undefined && second.before.replace(/\s/g, '').length > (lead + trail).replace(/\s/g, '').length);
    const marks = {
      opening: chatty || [...parts, first].some((part) => part && hasMore(part.before, leadLength)),
      closing: chatty || [...parts, second].some((part) => part && hasMore(part.after, trailLength)),
    };
    const label = labelled ? Label.learn(before + shown, name, value) : undefined;
    const layout: OutputLayout = labelled
      ? {
          marks,
          chatty,
          traces,
          lead: '',
          trail: '',
          compare: (own, text, prefix) => labelledDifferences(own, text, prefix, label),
          labelText: lead + trail,
        }
      : { marks, chatty, traces, lead, trail, compare: compareText };
    return outputReader(summaryOf(lead + shown + trail, layout), layout);
  });
}
