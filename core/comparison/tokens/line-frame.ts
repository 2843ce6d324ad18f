import { escaped, LONGEST_MODEL, squeezed } from '../lines';

/** A line with a hole where a token's text goes, such as `IDENT(…)`. */
export class LineFrame {
  private readonly pattern: RegExp;

  private constructor(
    readonly parts: readonly string[],
    anyNumbers: boolean,
  ) {
    const loose = (part: string): string => {
      const spaced = escaped(part).replaceAll(' ', ' ?');
      return anyNumbers ? spaced.replace(/\d+/g, String.raw`\d+`) : spaced;
    };
    this.pattern = new RegExp(`^${parts.map(loose).join('(.*?)')}$`);
  }

  /** With `anyNumbers`, the numbers in the line are places, which differ from token to token. */
  static around(text: string, line: string, anyNumbers: boolean): LineFrame | undefined {
    if (squeezed(line).length > LONGEST_MODEL) return undefined;
    const whole = new RegExp(String.raw`(?<![\p{L}\d])${escaped(text)}(?:(?<=\d)\.?0+)?(?![\p{L}\d])`, 'u');
    const parts = squeezed(line).split(/\w/.test(text) ? whole : text);
    return parts.length > 1 ? new LineFrame(parts, anyNumbers) : undefined;
  }

  /** What the line has in the hole, if it has this frame. */
  textIn(line: string): string | undefined {
    return this.pattern.exec(squeezed(line))?.[1].trim();
  }
}
