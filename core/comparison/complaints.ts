// Telling when another interpreter reports an error.
import { type Answer, type Exchange, quote } from './answer';
import { filledLines, patternOf, shapeOf, wordsOf } from './lines';

const ERROR_WORD = /error|exception|traceback|panicked|segmentation|\b(?:invalid|illegal|unexpected)\b/i;
const NO_ERRORS = /\b(?:no|0|zero|without)\s(?:\w+\s)?errors?\b|\berrors?(?: found| count)?\s?[:=]\s?(?:0|none)\s*$/i;

/** An error's line is seldom further than this from the end of what was printed. */
const LAST_LINES = 2;

export interface Complaint {
  /** Its own words, or nothing. */
  readonly said: string;
  /** Goes on from "It". */
  readonly account: string;
}

const linesOf = ({ text, remarks, cutOff = '' }: Answer): string[] => filledLines(`${remarks}\n${text}\n${cutOff}`);

/** How one interpreter behaves when all is well, and how it reports an error. */
export class Manners {
  private readonly allShapes: ReadonlySet<string>;
  /** Without a count of errors, whose number matters. */
  private readonly usualShapes: ReadonlySet<string>;
  private readonly usualWords: ReadonlySet<string>;
  private readonly usualStatuses: ReadonlySet<number>;
  private readonly errorOpening?: RegExp;

  /** `right` are exchanges on programs that are right, and `wrong` is one on a syntax error. */
  constructor(
    private readonly right: readonly Exchange[] = [],
    wrong?: Exchange,
  ) {
    const lines = right.flatMap(({ answer }) => linesOf(answer));
    this.allShapes = new Set(lines.map(shapeOf));
    this.usualShapes = new Set(lines.filter((line) => !NO_ERRORS.test(line)).map(shapeOf));
    this.usualWords = new Set(lines.flatMap(wordsOf));
    this.usualStatuses = new Set(right.map(({ answer }) => answer.exitStatus));
    const opening = wrong && this.openingOf(wrong);
    if (opening && !lines.some((line) => opening.test(line))) this.errorOpening = opening;
  }

  get learnt(): boolean {
    return this.right.length > 0;
  }

  isUsual(word: string): boolean {
    return this.usualWords.has(word);
  }

  isUsualLine(line: string): boolean {
    return this.allShapes.has(shapeOf(line));
  }

  /** A sure sign of an error. `known` is all that it may print without meaning one: the program, and its output. */
  complaintIn(answer: Answer, known: string): Complaint | undefined {
    const knownWords = new Set(wordsOf(known));
    const speaksOfError = (line: string): boolean =>
      ERROR_WORD.test(line) &&
      !NO_ERRORS.test(line) &&
      wordsOf(line).some((word) => ERROR_WORD.test(word) && !knownWords.has(word));
    const lines = linesOf(answer).filter((line) => !this.usualShapes.has(shapeOf(line)));
    // A stack trace names its error after lines that only say that there is one.
    const spoken = lines.filter(speaksOfError);
    const found =
      spoken.find((each) => /(?:error|exception)\b.*\w/i.test(each) && !/^\s/.test(each)) ??
      spoken.at(0) ??
      lines.find((each) => this.errorOpening?.test(each) && !known.includes(each.trim()));
    // A count of errors says less than the remark before it.
    const line = found !== undefined && this.isUsualLine(found) ? (this.lastRemarkIn(answer, known) ?? found) : found;
    if (!this.isFailure(answer.exitStatus))
      return line === undefined ? undefined : { said: line, account: `reported an error (${quote(line)})` };
    const said = line ?? filledLines(answer.remarks).at(-1) ?? this.lastRemarkIn(answer, known) ?? '';
    return { said, account: `exited with status ${answer.exitStatus}${said && ` (${quote(said)})`}` };
  }

  /** A line with a word that it has not used before. Where a result is lacking, that is likely to be an error. */
  remarkIn(answer: Answer, known: string): string | undefined {
    return linesOf(answer).findLast(this.isNovel(known));
  }

  /** The same, but only a line of new words that reads as a sentence, which no token's or node's line does. */
  sentenceIn(answer: Answer, known: string): string | undefined {
    const isNovel = this.isNovel(known);
    return linesOf(answer).find((line) => /\b[a-z]+ [a-z]+\b/.test(line) && wordsOf(line).filter(isNovel).length > 2);
  }

  /** The same, but only among the last lines, and so not in a listing of its tokens or its tree. */
  lastRemarkIn({ text, remarks }: Answer, known: string): string | undefined {
    const lastOf = (whole: string): string[] =>
      filledLines(whole)
        .filter((line) => !this.usualShapes.has(shapeOf(line)))
        .slice(-LAST_LINES);
    return [...lastOf(text), ...lastOf(remarks)].findLast(this.isNovel(known));
  }

  /** A status that differs from one right program to the next means nothing. */
  private isFailure(status: number): boolean {
    return status !== 0 && this.usualStatuses.size < 2 && !this.usualStatuses.has(status);
  }

  private isNovel(known: string): (text: string) => boolean {
    const knownWords = new Set(wordsOf(known));
    return (text) => wordsOf(text).some((word) => !this.usualWords.has(word) && !knownWords.has(word));
  }

  /** How its error's line starts: with a line's number, as in `0: `, or with words up to the first that is new. */
  private openingOf({ program, answer }: Exchange): RegExp | undefined {
    const isNovel = this.isNovel(program);
    const line = linesOf(answer).find(isNovel)?.trim();
    const word = line && [...line.matchAll(/\p{L}{2,}/gu)].find(([each]) => isNovel(each));
    if (!word) return undefined;
    const opening = /^\W{0,9}\d+[^\w\s]+/.exec(line)?.[0] ?? line.slice(0, word.index + word[0].length);
    return new RegExp(`^\\s*${patternOf(opening.slice(0, 80))}`);
  }
}
