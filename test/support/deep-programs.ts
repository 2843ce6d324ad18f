import { olderStart, shankStart as start } from './programs';

export const nested = (open: string, inner: string, close: string, depth: number) =>
  open.repeat(depth) + inner + close.repeat(depth);

/** Each way to make a tree of a given depth, with its file's extension. */
export const DEEP: Record<string, [string, (depth: number) => string]> = {
  'a chain of operators': ['limp', (depth) => `x := ${'1 + '.repeat(depth - 2)}1`],
  'nested choices': ['limp', (depth) => nested('if 1 then ', 'skip', ' else skip endif', depth - 1)],
  'a chain of assignments': ['cs280', (depth) => `print ${'x = '.repeat(depth - 2)}1;`],
  'nested repeats': ['cs280', (depth) => `${nested('repeat 1 begin ', 'print 1', ' end', depth - 2)};`],
  'nested ANDs': ['desc', (depth) => `A := ${nested('1 AND (', '1', ')', depth - 2)} .`],
  'nested loops': ['desc', (depth) => `LOOP M: ${nested('LOOP L: ', 'BREAK M', ' REPEAT', depth - 2)} REPEAT .`],
  'nested indexes': [
    'shank',
    (depth) => start('variables a : array from 0 to 0 of integer', `Write ${nested('a[', '0', ']', depth - 2)}`),
  ],
  'nested begins': ['shank', (depth) => olderStart(nested('if true then\nbegin\n', 'Write 1', '\nend', depth - 2))],
  'nested repeats that test last': [
    'shank',
    (depth) => olderStart(nested('repeat\nbegin\n', 'Write 1', '\nend\nuntil true', depth - 2)),
  ],
  'nested blocks': [
    'shank',
    (depth) =>
      start(
        ...Array.from({ length: depth - 1 }, (_, at) => `${' '.repeat(at)}if true then`),
        `${' '.repeat(depth)}end`,
      ),
  ],
};
