// Reading what a program prints, among all else that its interpreter prints.
import { walk } from '../../syntax/walk';
import { quote } from '../answer';
import type { Manners } from '../complaints';
import { type Discrepancy, isGrave, knownWithMarks, nothingFound, type Reading, SAY_WHERE, unreadable } from '../judge';
import { escaped, wordsOf } from '../lines';
import type { Reference } from '../reference';
import type { Frame, Sides } from './frame';
import { placesOf } from './numbers';
import type { ResultReader } from './reader';
import { textDifferences } from './text-difference';
import { type Trace, withoutTraces } from './traces';

/** With `prefix`, anything may follow the expected output. */
type Compare = (own: Reference, text: string, prefix: boolean) => Discrepancy[];

export interface OutputLayout {
  readonly compare: Compare;
  /** On which sides of the output it prints other things. */
  readonly marks: Sides;
  /** Whether it prints lines of its own between the program's. */
  readonly chatty: boolean;
  readonly traces: readonly Trace[];
  /** What it puts before and behind each piece of output. */
  readonly lead: string;
  readonly trail: string;
  /** What stands in a line of output beside the program's own words. */
  readonly labelText?: string;
}

const VALUE_WORDS = 'true false True False Infinity NaN inf nan null None undefined';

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

/** Its lead may stand before each line, or before each piece that the program prints. */
function withoutWrapping(text: string, { lead, trail }: OutputLayout): string[] {
  const cut = trail.trim() === '' ? text : text.replace(new RegExp(`${escaped(trail)}$`, 'gm'), '');
  if (lead.trim() === '') return [cut];
  // Its first word may name the value's type, and so differ from one value to the next.
  const [own, anyType] = [escaped(lead.trimEnd()), escaped(lead.trimEnd()).replace(/\p{L}+/u, '[A-Z][A-Za-z]*')];
  const patterns = [`^${own}`, own, escaped(lead), anyType];
  return [...new Set(patterns.map((pattern) => cut.replace(new RegExp(pattern, 'gm'), '')))];
}

const isScatteredIn = (text: string, wanted: string): boolean =>
  [...text].reduce((next, character) => next + (wanted.startsWith(character, next) ? character.length : 0), 0) >=
  wanted.length;

/** Whether the output may be there, run into lines of the interpreter's own. */
function mayHide(lines: readonly string[], output: string, manners: Manners): boolean {
  // What stands between the first and the last word of a line that it always prints is its own.
  const open = lines.map((line) => (manners.isUsualLine(line) ? line.replace(/\p{L}.*\p{L}/u, '') : line));
  return isScatteredIn(open.join(''), output.replace(/\s/g, ''));
}

interface Ending {
  /** Whether anything may follow the expected output. */
  readonly prefix: boolean;
  /** Set if it lacks the closing mark that Unroll prints. */
  readonly stoppedEarly: boolean;
}

/** Compares the program's own lines. The interpreter's are known by words that the program cannot print. */
function compareLines(
  own: Reference,
  text: string,
  { prefix, stoppedEarly }: Ending,
  layout: OutputLayout,
  manners: Manners,
): Discrepancy[] {
  const { compare, chatty, labelText } = layout;
  const asIs = compare(own, text, prefix);
  if (!asIs.some(isGrave)) return asIs;
  const known = new Set(wordsOf([knownWithMarks(own), VALUE_WORDS, labelText].join(' ')));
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
  const isSpeech = (line: string): boolean => {
    const words = foreign(line);
    if (words.length !== 1) return words.length > 1;
    return manners.isUsualLine(line) || (chatty && manners.isUsual(words[0]));
  };
  const speech = prompts ? stray : chatty && lines.find(isSpeech);
  // Output that ends no line may have run into one of those. To stop early is wrong even so.
  if (speech && labelText === undefined && !stoppedEarly && mayHide(lines, own.output, manners))
    return [unreadable(`Its output runs into lines of its own, such as ${quote(speech)}. Print those to stderr.`)];
  return compare(own, answered.filter((line) => !isSpeech(line)).join('\n'), prefix);
}

function readOutput(text: string, own: Reference, frame: Frame, layout: OutputLayout, manners: Manners): Reading {
  const { marks, traces, labelText } = layout;
  const { region, completed } = between(withoutTraces(text, traces, frame.text), frame);
  const finished = own.status === 'finished';
  if (!finished && own.output === '')
    return {
      discrepancies: [],
      completed,
      region,
      showsResult: frame.opening ? region !== undefined : /^\s*-?\d+\s*$/m.test(text),
    };
  const wanted = `the program's output${own.output && `, which starts with ${quote(own.output)}`}`;
  if (region === undefined || (text.trim() === '' && own.output.trim() !== '' && !manners.learnt))
    return { discrepancies: [nothingFound(wanted, text)], completed };
  const ending = { prefix: !finished || (marks.closing && !completed), stoppedEarly: frame.closes && !completed };
  const tries = withoutWrapping(region, layout).map((each) => compareLines(own, each, ending, layout, manners));
  const found = tries.find((each) => !each.some(isGrave)) ?? tries[0];
  const grave = found.find(isGrave);
  if (!grave && labelText !== undefined && ending.stoppedEarly) {
    const doubt = unreadable('It stopped before the end of the program, so its values may be those of a symbol table.');
    return { discrepancies: [{ ...doubt, short: true }], completed };
  }
  // What looks like wrong output may be the interpreter's own, if no mark comes first or the program prints the like.
  // A line of its own may also hold a string with a line end, and so go on in the next.
  const likeTraces =
    labelText === undefined &&
    (withoutTraces(own.output, traces, frame.text) !== own.output || (traces.length > 0 && frame.text.includes('\\n')));
  const mayBeItsOwn = grave
    ? grave.kind === 'result' && ((marks.opening && !frame.opening) || likeTraces)
    : likeTraces && found.some(({ detail }) => detail === 'no-line-end');
  if (mayBeItsOwn)
    return { discrepancies: [unreadable(`Its output cannot be told from all else that it prints. ${SAY_WHERE}`)] };
  // Where Unroll returns early, the lack of the closing mark says nothing.
  return { discrepancies: found, region, completed: finished && !frame.closes ? undefined : completed };
}

export const outputReader = (summary: string, layout: OutputLayout): ResultReader => ({
  summary,
  marks: layout.marks,
  read: (text, own, frame, manners) => readOutput(text, own, frame, layout, manners),
});

export const compareText: Compare = ({ output }, text, prefix) => textDifferences(output, text, prefix);

const BARE = { marks: { opening: false, closing: false }, chatty: false, traces: [], lead: '', trail: '' };

export const PLAIN_OUTPUT = outputReader('', { ...BARE, compare: compareText });
