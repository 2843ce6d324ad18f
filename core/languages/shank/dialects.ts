import { type Diagnostic, error } from '../../syntax/diagnostic';
import { NAME, type Token } from '../../syntax/scanner';
import { spanOf } from '../../syntax/source';
import type { Line, Lines } from './lines';

export type Dialect = 'indented' | 'older';

function isLater(line: Line, aboveFunctions: boolean): boolean {
  const first = line.first.text;
  if (line.indentation === 0 && line.at(1)?.kind === NAME) {
    if (['record', 'enum', 'module', 'import', 'export'].includes(first)) return true;
    if (first === 'test' && line.at(2)?.text === 'for') return true;
  }
  if (aboveFunctions && (first === 'variables' || first === 'constants')) return true;
  if (first !== 'define' && first !== 'variables') return first === 'repeat' && line.length === 1;
  for (let at = 0, previous = ''; at < line.length; at++) {
    const { text } = line.at(at) as Token;
    if (text === '=' || (previous === ')' && text === 'generic') || (previous === ':' && text === 'refersTo'))
      return true;
    previous = text;
  }
  return false;
}

/** For a rejected program: the one error that names its dialect, if it shows the signs of the later one. */
export function laterDialect(lines: Lines): Diagnostic | undefined {
  // A declaration under any other line may well be in a function whose header has a slip.
  const hasFunctions = lines.some(({ first }) => first.kind === 'define');
  const line = lines.find((each, at) => isLater(each, hasFunctions && at === 0));
  if (!line) return undefined;
  const message = 'This looks like the later dialect of Shank (records, modules, enums, generics).';
  const hint =
    line.first.kind === 'repeat'
      ? "With indented blocks, write 'repeat until' and the condition above the block. To test last, put every block between lines 'begin' and 'end'."
      : 'Unroll runs the dialects with indented blocks or begin and end, in which a program has only functions.';
  return error('other-dialect', spanOf(line.first, line.last), message, hint);
}
