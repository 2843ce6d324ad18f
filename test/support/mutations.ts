import fc from 'fast-check';
import { DIALECTS } from './dialects';
import { EXAMPLES } from './files';
import { samplesOf } from './samples';

const PIECES = /[A-Za-z0-9]+|:=|\n *|[^]/gu;
const ODD = [
  '\n',
  '\n\t',
  '\r',
  ' ',
  '"',
  "'",
  '{',
  '}',
  '(*',
  '//',
  '#',
  '\\',
  '–',
  '“',
  '\u200b',
  '\x1b',
  '😀',
  '\ud800',
  '0',
  '-1',
  '1.',
  '2147483648',
  '1e9',
  'x',
  'Write',
  'start',
  'end',
  'constructor',
  '==',
  '>',
];

/** The text with a few of its pieces dropped, doubled, swapped, changed or cut off. */
export function mutated(texts: readonly string[], vocabulary: readonly string[]): fc.Arbitrary<string> {
  const change = fc.record({
    kind: fc.nat(11),
    at: fc.nat(),
    other: fc.nat(),
    word: fc.constantFrom(...vocabulary, ...ODD),
  });
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(fc.noBias(change), { minLength: 1, maxLength: 3 }))
    .map(([text, changes]) => {
      const pieces: string[] = text.match(PIECES) ?? [''];
      for (const { kind, at, other, word } of changes) {
        const [here, there] = [at % pieces.length, other % pieces.length];
        if (kind < 3) pieces[here] = '';
        else if (kind < 5) pieces[here] = word;
        else if (kind < 7) pieces[here] += ` ${word} `;
        else if (kind < 9) pieces[here] = pieces[there];
        else if (kind < 10) [pieces[here], pieces[there]] = [pieces[there], pieces[here]];
        else if (kind < 11)
          pieces[here] =
            pieces[here] === pieces[here].toLowerCase() ? pieces[here].toUpperCase() : pieces[here].toLowerCase();
        else pieces.length = here + 1;
      }
      return pieces.join('');
    });
}

export function mutatedPrograms(key: string) {
  const { id, lexicon, brackets = [] } = DIALECTS.find((dialect) => dialect.key === key)!;
  const examples = EXAMPLES.filter(({ language }) => language === id);
  const texts = [...Array(8).fill(examples).flat(), ...samplesOf(id)].map(({ text }) => text);
  const lines = brackets.flatMap((word) => [word, `\n${word}\n`]);
  const own = texts.filter((text) => brackets.every((word) => text.includes(`\n${word}\n`)));
  return mutated(own, [...lexicon.keywords, ...lexicon.symbols, ...lines]);
}

const LINES = [
  ':step 3',
  ':back',
  ':next',
  ':previous',
  ':out',
  ':continue',
  ':reverse',
  ':goto 20',
  ':why n',
  ':why values[1]',
  ':history A',
  ':history values',
  ':program',
  ':memory',
  ':input 3 4',
  ':eof',
  ':help',
  'n := n + 1',
  'A := 2',
  'row = row * 2',
  'values[i] := 3',
  'values',
  'i > 1 and true',
  'product == 4',
  '7',
];

export const consoleLines = fc.oneof(
  fc.constantFrom(...LINES),
  mutated(LINES, ['(', ')', '[', ']', ':', ':=', '=', '/', '-', 'n']),
);
