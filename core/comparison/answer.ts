// Asking another interpreter, and what it answers.
import { ELLIPSIS, shorten } from '../syntax/text';

export interface Job {
  readonly text: string;
  readonly input: string;
  /** Set if the text is that of a user's file, as it is. */
  readonly path?: string;
}

/** Why the interpreter came to no end of its own. */
export interface Mishap {
  readonly kind: 'not-started' | 'crash' | 'hang' | 'flood';
  readonly explanation: string;
}

export interface Answer {
  /** Where its results are: its standard output, or the file that it wrote. Every line ends in LF. */
  readonly text: string;
  /** All else that it printed. */
  readonly remarks: string;
  /** What the user has had cut off the text. */
  readonly cutOff?: string;
  readonly exitStatus: number;
  readonly mishap?: Mishap;
  /** Why the text is empty, where that is not plain. */
  readonly note?: string;
}

export type Ask = (job: Job) => Promise<Answer>;

export interface Exchange {
  readonly program: string;
  readonly answer: Answer;
}

/** Where the user says that the result starts and ends. */
export interface Bounds {
  readonly after?: RegExp;
  readonly before?: RegExp;
}

export function within(answer: Answer, { after, before }: Bounds): Answer {
  const { text } = answer;
  const opening = after?.exec(text);
  const start = opening ? opening.index + opening[0].length : after ? text.length : 0;
  const closing = before?.exec(text.slice(start));
  const end = closing ? start + closing.index : text.length;
  const unmatched = after && !opening ? `--after matches nothing in its output, ${lastWords(text)}.` : undefined;
  return {
    ...answer,
    note: answer.note ?? unmatched,
    text: text.slice(start, end),
    cutOff: `${text.slice(0, start)}\n${text.slice(end)}`,
  };
}

export const quote = (text: string): string => JSON.stringify(shorten(text.trim(), 160));

/** The end of a text, to follow "it printed". */
export function lastWords(text: string): string {
  const whole = text.trim();
  return whole === '' ? 'nothing' : quote(whole.length < 160 ? whole : ELLIPSIS + whole.slice(-158));
}
