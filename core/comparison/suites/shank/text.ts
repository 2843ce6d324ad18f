// Writing Shank programs, and writing them otherwise.

const indented = (lines: readonly string[]): string[] =>
  lines.map((line) => (/^(?:variables|constants)/.test(line) ? line : `    ${line}`));

export const start = (...lines: string[]): string => ['define start()', ...indented(lines)].join('\n');

export const define = (header: string, ...lines: string[]): string =>
  [`define ${header}`, ...indented(lines), ''].join('\n');

/** The description does not say how a boolean is written, so an `if` shows it. */
export const choice = (condition: string): string[] => [`if ${condition} then`, '    Write 1', 'else', '    Write 0'];

/** The indexes of the lines of `start` that hold its statements. */
function bodyOfStart(lines: readonly string[]): number[] {
  const header = lines.findIndex((line) => /^define\s+start\b/.test(line));
  const next = lines.findIndex((line, at) => at > header && /^define\b/.test(line));
  return [...lines.keys()]
    .slice(header + 1, next < 0 ? undefined : next)
    .filter((at) => /^\s*(?!(?:variables|constants)\b)[A-Za-z]/.test(lines[at]));
}

export function withStatement(text: string, statement: string, place: 'first' | 'last'): string {
  const lines = text.split(/\r\n?|\n/);
  const body = bodyOfStart(lines);
  if (body.length === 0) return text;
  const line = lines[body[0]].replace(/\S.*/, statement);
  return lines.toSpliced(place === 'first' ? body[0] : body[body.length - 1] + 1, 0, line).join('\n');
}

/** The same in the older dialect, where the statements stand between `begin` and `end`. */
export function withOlderStatement(text: string, statement: string, place: 'first' | 'last'): string {
  const lines = text.split(/\r\n?|\n/);
  const brackets = bodyOfStart(lines).filter((at) => /^\s*(?:begin|end)\s*$/i.test(lines[at]));
  if (brackets.length === 0) return text;
  return lines.toSpliced(place === 'first' ? brackets[0] + 1 : brackets[brackets.length - 1], 0, statement).join('\n');
}
