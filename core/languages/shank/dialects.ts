import { type Diagnostic, error } from '../../syntax/diagnostic';
import { NAME } from '../../syntax/scanner';
import { spanOf } from '../../syntax/source';
import type { Line } from './lines';

const isOlder = ({ tokens }: Line): boolean => tokens.length === 1 && tokens[0].text.toLowerCase() === 'begin';

function isLater({ tokens, indentation }: Line, aboveFunctions: boolean): boolean {
  const words = tokens.map(({ text }) => text);
  const [first] = words;
  if (indentation === 0 && tokens[1]?.kind === NAME) {
    if (['record', 'enum', 'module', 'import', 'export'].includes(first)) return true;
    if (first === 'test' && words[2] === 'for') return true;
  }
  if (aboveFunctions && (first === 'variables' || first === 'constants')) return true;
  if (first !== 'define' && first !== 'variables') return first === 'repeat' && words.length === 1;
  return words.some((word, at) => word === '=' || [') generic', ': refersTo'].includes(`${word} ${words[at + 1]}`));
}

/** For a rejected program: the one error that names its dialect, if it shows the signs of another. */
export function otherDialect(lines: readonly Line[]): Diagnostic | undefined {
  // A declaration under any other line may well be in a function whose header has a slip.
  const hasFunctions = lines.some(({ tokens }) => tokens[0].kind === 'define');
  const older = lines.find(isOlder);
  const line = older ?? lines.find((each, at) => isLater(each, hasFunctions && at === 0));
  if (!line) return undefined;
  const dialect = older
    ? 'the older dialect of Shank (begin/end blocks)'
    : 'the later dialect of Shank (records, modules, enums, generics)';
  const hint = 'Unroll runs the dialect with indented blocks, in which a program has only functions.';
  return error('other-dialect', spanOf(line.tokens[0], line.tokens.at(-1)), `This looks like ${dialect}.`, hint);
}
