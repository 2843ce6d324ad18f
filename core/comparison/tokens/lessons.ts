// Learning a scanner's lines from programs in which names and integers stand close around every other token.
import type { Token } from '../../syntax/scanner';
import { filledLines, shapeOf, squeezed } from '../lines';
import { LineFrame } from './line-frame';
import { classOf, Vocabulary } from './vocabulary';

export interface Lesson {
  readonly tokens: readonly Token[];
  readonly lines: readonly string[];
}

/** The tokens between two names or integers, and the lines between theirs. */
interface Gap extends Lesson {
  readonly edge?: 'first' | 'last';
}

/** Gives an answer's lines, less those in which the scanner repeats a line of the program. */
export type LineFilter = (text: string, program: string) => string[];

export function lineFilterFrom(text: string, program: string): LineFilter {
  const [first] = filledLines(program);
  const echo = filledLines(text).find((line) => line.includes(first));
  if (echo === undefined) return filledLines;
  return (printed, source) => {
    const sourceLines = source.split(/\r\n?|\n/);
    const echoes = new Set(sourceLines.map((line) => shapeOf(echo.replace(first, () => line))));
    // A line with one token looks the same in a bare listing.
    for (const line of sourceLines) if (/\S\s+\S/.test(line)) echoes.add(shapeOf(line));
    return filledLines(printed).filter((line) => !echoes.has(shapeOf(line)));
  };
}

const isAnchor = (token: Token): boolean => ['name', 'integer'].includes(classOf(token) ?? '');

function gapsOf({ tokens, lines }: Lesson, vocabulary: Vocabulary): Gap[] {
  const gaps: Gap[] = [];
  let [nextToken, nextLine] = [0, 0];
  for (const [at, token] of tokens.entries()) {
    if (!isAnchor(token)) continue;
    const found = lines.findIndex((line, index) => index >= nextLine && vocabulary.shows(token, line));
    if (found < 0) return gaps;
    const edge = gaps.length === 0 ? 'first' : undefined;
    gaps.push({ tokens: tokens.slice(nextToken, at), lines: lines.slice(nextLine, found), edge });
    [nextToken, nextLine] = [at + 1, found + 1];
  }
  return [...gaps, { tokens: tokens.slice(nextToken), lines: lines.slice(nextLine), edge: 'last' }];
}

function learnFrom({ tokens, lines, edge }: Gap, vocabulary: Vocabulary): void {
  const rest = lines.filter((line) => !vocabulary.isNoise(line));
  if (rest.length < tokens.length || (!edge && rest.length > tokens.length)) return;
  const own = edge === 'first' ? rest.slice(rest.length - tokens.length) : rest;
  tokens.forEach((token, at) => vocabulary.learn(token, own[at]));
}

const lineWith = ({ text }: Token, lines: readonly string[]): string | undefined =>
  lines.find((line) => LineFrame.around(text, line, false));

/** Whether its lines for names differ in more than the name. `lowered` has the same tokens, a line further down. */
function printsPlaces({ tokens, lines }: Lesson, lowered: Lesson): boolean {
  const names = tokens.filter(({ category }) => category === 'name');
  const frames = [lines, lowered.lines].flatMap((each) =>
    names.flatMap((name) => lineWith(name, each)?.replaceAll(name.text, '') ?? []),
  );
  return new Set(frames.map(squeezed)).size > 1;
}

/** Knows the frames of names and integers. It is undefined if the lines are not one for each token, in order. */
export function firstVocabulary(lesson: Lesson, lowered: Lesson, freeWords?: RegExp): Vocabulary | undefined {
  const vocabulary = new Vocabulary(printsPlaces(lesson, lowered), freeWords);
  for (const token of lesson.tokens.filter(isAnchor)) vocabulary.learn(token, lineWith(token, lesson.lines) ?? '');
  const gaps = gapsOf(lesson, vocabulary);
  // In a tree, an operator does not stand between its operands.
  const counts = gaps.filter(({ tokens, edge }) => !edge && tokens.length === 1).map(({ lines }) => lines.length);
  return counts.length > 1 && counts.includes(1) && !counts.includes(0) ? vocabulary : undefined;
}

export function study(lessons: readonly Lesson[], vocabulary: Vocabulary): void {
  const gaps = lessons.flatMap((lesson) => gapsOf(lesson, vocabulary));
  const inner = gaps.filter(({ edge }) => !edge);
  for (const { tokens, lines } of inner) if (tokens.length === 0) lines.forEach((line) => vocabulary.learnNoise(line));
  for (const gap of [...inner, ...gaps.filter(({ edge }) => edge)]) learnFrom(gap, vocabulary);
  // Later lessons may be cut short by an error, which is no noise.
  for (const { edge, lines } of gapsOf(lessons[0], vocabulary))
    if (edge) lines.forEach((line) => vocabulary.learnNoise(line));
}
