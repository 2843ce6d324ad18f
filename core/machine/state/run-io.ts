import { noteWork } from './slow-step';
import { OUTPUT_TAIL, type State } from './state';
import { compacted } from './strings';

/** The words that a program has been given to read, so far. */
export class Input {
  words: string[] = [];
  /** Once it is closed, a read past the last word fails instead of waiting. */
  closed = false;
  /** Changes whenever the words do. */
  version = 0;

  constructor(private readonly word: RegExp = /\S+/) {}

  /** The text must not end in the middle of a word. */
  add(text: string): void {
    for (const word of this.wordsIn(text)) this.words.push(word);
    this.version++;
  }

  replace(at: number, count: number, words: readonly string[]): void {
    this.words = this.words.slice(0, at).concat(words, this.words.slice(at + count));
    this.version++;
  }

  wordsIn(text: string): string[] {
    return text.match(new RegExp(this.word, 'g')) ?? [];
  }
}

/** All that a run depends on beside its program, and all that it affects. */
export interface RunIo {
  readonly input: Input;
  readonly seed: number;
  readonly arguments: readonly string[];
  print(text: string): void;
}

/** Thrown by a read whose input has not come yet. */
export class AwaitingInput extends Error {}

export function print(state: State, io: RunIo, text: string): void {
  noteWork(state, text.length);
  const tail = state.outputTail + text;
  state.outputTail = tail.length > 2 * OUTPUT_TAIL ? compacted(tail.slice(-OUTPUT_TAIL), tail.length) : tail;
  state.printed += text.length;
  io.print(text);
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** A number below 2^31 that depends only on the seed and on how many came before, so replay needs no record. */
export const randomNumber = (seed: number, draw: number): number =>
  scramble(scramble(seed ^ scramble(seed / 2 ** 32)) + Math.imul(draw + 1, 0x9e3779b9)) >>> 1;
