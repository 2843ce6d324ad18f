// Reading what a program prints, among all else that its interpreter prints.
import { walk } from '../../syntax/walk';
import { quote } from '../answer';
import type { Manners } from '../complaints';
import { type Discrepancy, isGrave, knownTo, nothingFound, type Reading, unreadable } from '../judge';
import { firstLineOf, lastLineOf, wordsOf } from '../lines';
import type { Reference } from '../reference';
import { type Frame, MARK_NAMES, type Sides } from './frame';
import { Label } from './label';
import { labelledDifferences } from './labelled-difference';
import { placesOf } from './numbers';
import type { Probes } from './probes';
import type { ResultReader } from './reader';
import { textDifferences } from './text-difference';

/** With `prefix`, anything may follow the expected output. */
type Compare = (own: Reference, text: string, prefix: boolean) => Discrepancy[];

interface OutputLayout {
  readonly compare: Compare;
  /** On which sides of the output it prints other things. */
  readonly marks: Sides;
  /** Whether it prints lines of its own between the program's. */
  readonly chatty: boolean;
  /** What it puts before and behind each piece of output. */
  readonly lead: string;
  readonly trail: string;
  /** What stands in a line of output beside the program's own words. */
  readonly labelText?: string;
}

const VALUE_WORDS = 'true false True False Infinity NaN inf nan null None undefined';

const SAY_WHERE = 'If that is not part of the result, say where the result is with --after and --before.';

function reads({ checked }: Reference): boolean {
  let found = false;
  for (const { body } of checked.analysis.tree.routines)
    walk(body, (node) => (found ||= node.kind === 'read' || (node.kind === 'call' && /^read$/i.test(node.token.text))));
  return found;
}

/** The text between the marks, or undefined if the opening one is lacking. */
function between(text: string, { opening, closing }: Frame): { region?: string; completed?: boolean } {
  const end = closing && placesOf(closing.value, text).at(0)?.start;
  const head = text.slice(0, end);
  const start = opening ? placesOf(opening.value, head).at(-1)?.end : 0;
  return { region: start === undefined ? undefined : head.slice(start), completed: closing && end !== undefined };
}

function withoutWrapping(text: string, { lead, trail }: OutputLayout): string {
  const bare = lead.trim() === '' ? text : text.replaceAll(lead.trimEnd(), '');
  if (trail.trim() === '') return bare;
  return bare
    .split('\n')
    .map((line) => (line.endsWith(trail) ? line.slice(0, -trail.length) : line))
    .join('\n');
}

/** Compares the program's own lines. The interpreter's are known by words that the program cannot print. */
function compareLines(
  own: Reference,
  text: string,
  prefix: boolean,
  layout: OutputLayout,
  manners: Manners,
): Discrepancy[] {
  const { compare, chatty, labelText } = layout;
  const asIs = compare(own, text, prefix);
  if (!asIs.some(isGrave)) return asIs;
  const known = new Set(wordsOf([knownTo(own), VALUE_WORDS, ...Object.values(MARK_NAMES), labelText].join(' ')));
  const foreign = (line: string): string[] => wordsOf(line).filter((word) => !known.has(word));
  const lines = text.split('\n');
  const prompts = reads(own);
  const answered = prompts
    ? lines.map((line) => line.replace(/^.*[:?>]/, (all) => (foreign(all).length ? '' : all)))
    : lines;
  const ownLines = compare(own, answered.filter((line) => foreign(line).length === 0).join('\n'), prefix);
  const stray = lines.find((line) => foreign(line).length > 0) ?? '';
  if (!ownLines.some(isGrave))
    return chatty || prompts
      ? ownLines
      : [{ ...unreadable(`Beside the right output, it printed ${quote(stray)}. ${SAY_WHERE}`), besideResult: true }];
  // One strange word may be a string that came out wrong, but several are the interpreter speaking.
  const isSpeech = (line: string): boolean =>
    foreign(line).length > 1 || (chatty && foreign(line).some((word) => manners.isUsual(word)));
  return compare(own, answered.filter((line) => !isSpeech(line)).join('\n'), prefix);
}

function readOutput(text: string, own: Reference, frame: Frame, layout: OutputLayout, manners: Manners): Reading {
  const { region, completed } = between(text, frame);
  const finished = own.status === 'finished';
  if (!finished && own.output === '') return { discrepancies: [], completed };
  const wanted = `the program's output${own.output && `, which starts with ${quote(own.output)}`}`;
  if (region === undefined || (text.trim() === '' && own.output.trim() !== '' && !manners.learnt))
    return { discrepancies: [nothingFound(wanted, text)], completed };
  const { marks } = layout;
  const prefix = !finished || (marks.closing && !completed);
  const found = compareLines(own, withoutWrapping(region, layout), prefix, layout, manners);
  const grave = found.find(isGrave);
  if (!grave && layout.labelText !== undefined && frame.closes && !completed) {
    const doubt = unreadable('It stopped before the end of the program, so its values may be those of a symbol table.');
    return { discrepancies: [{ ...doubt, short: true }], completed };
  }
  // Without a mark before it, what looks like wrong output may be the interpreter's own.
  if (grave?.kind === 'result' && marks.opening && !frame.opening)
    return { discrepancies: [unreadable(`Its output cannot be told from all else that it prints. ${SAY_WHERE}`)] };
  // Where Unroll returns early, the lack of the closing mark says nothing.
  return { discrepancies: found, completed: finished && !frame.closes ? undefined : completed };
}

const outputReader = (summary: string, layout: OutputLayout): ResultReader => ({
  summary,
  marks: layout.marks,
  read: (text, own, frame, manners) => readOutput(text, own, frame, layout, manners),
});

const compareText: Compare = ({ output }, text, prefix) => textDifferences(output, text, prefix);

const BARE = { marks: { opening: false, closing: false }, chatty: false, lead: '', trail: '' };

export const PLAIN_OUTPUT = outputReader('', { ...BARE, compare: compareText });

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
export function outputReaders({ simple, long }: Probes, labelled: boolean): ResultReader[] {
  const [{ name, value }] = simple;
  // A symbol table shows a value again after the output does, and a trace shows it before.
  return ([0, -1] as const).map((which) => {
    const parts = simple.map((probe) => around(probe.answer.text, probe.value, which));
    const { before, shown, after } = parts[0];
    const first = long && around(long.answer.text, long.values[0], which);
    const second = long && first && around(first.after, long.values[1], which);
    const [ownLead, ownTrail] = [lastLineOf(before), firstLineOf(after)];
    // What stands around each of two values belongs to the way in which it prints them.
    const lead = labelled || second?.before.endsWith(ownLead) ? ownLead : '';
    const trail = labelled || second?.before.startsWith(ownTrail) ? ownTrail : '';
    const hasMore = (text: string, own: number): boolean => text.trim().length > own;
    const [leadLength, trailLength] = [lead.trim().length, trail.trim().length];
    const chatty =
      second !== undefined && second.before.replace(/\s/g, '').length > (lead + trail).replace(/\s/g, '').length;
    const marks = {
      opening: chatty || [...parts, first].some((part) => part && hasMore(part.before, leadLength)),
      closing: chatty || [...parts, second].some((part) => part && hasMore(part.after, trailLength)),
    };
    const label = labelled ? Label.learn(before + shown, name, value) : undefined;
    const layout: OutputLayout = labelled
      ? {
          marks,
          chatty,
          lead: '',
          trail: '',
          compare: (own, text, prefix) => labelledDifferences(own, text, prefix, label),
          labelText: lead + trail,
        }
      : { marks, chatty, lead, trail, compare: compareText };
    return outputReader(summaryOf(lead + shown + trail, layout), layout);
  });
}
