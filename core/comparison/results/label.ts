// How an interpreter writes a name with its value.
import { patternOf } from '../lines';
import { placesOf, VALUE } from './numbers';

export interface Binding {
  readonly name: string;
  readonly value: string;
  readonly offset: number;
}

const LONGEST_LABEL = 60;

/** An operator after a value shows that this is the program's text, and no result. */
const NO_OPERAND = String.raw`(?![\d.]*[ \t]?[-+*/][ \t]?[\w(])`;

export class Label {
  /** For an interpreter of which nothing is known: `name = value` or `name: value`, with quotes around either. */
  static readonly PLAIN = new Label(String.raw`["']?[ \t]{0,200}[=:][ \t]{0,200}["']?`);

  private constructor(private readonly between: string) {}

  /** From the last place where the text shows the value behind the name. */
  static learn(text: string, name: string, value: number): Label | undefined {
    for (const { start } of placesOf(value, text).toReversed()) {
      const near = text.slice(Math.max(0, start - LONGEST_LABEL), start);
      const at = near.lastIndexOf(name);
      const between = near.slice(at + name.length);
      if (at >= 0 && /^(?:[^\p{L}\n]*\n)?.*$/u.test(between))
        return new Label(String.raw`(?![\p{L}\d])${patternOf(` ${between} `)}`);
    }
    return undefined;
  }

  bindingsIn(text: string): Binding[] {
    const name = String.raw`(?<![\p{L}\d_$])[\p{L}_$][\p{L}\d_$]*`;
    const pattern = new RegExp(`(${name})${this.between}(${VALUE})${NO_OPERAND}`, 'gu');
    return [...text.matchAll(pattern)].map(({ 1: found, 2: value, index }) => ({ name: found, value, offset: index }));
  }
}
