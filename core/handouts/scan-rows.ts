// A row for each token.
import { code, ERROR, explainScan, type Scanning, terminalName } from '../grammar';
import type { Token } from '../syntax/scanner';
import { listed, shorten } from '../syntax/text';
import { BLANK } from './blanks';
import type { PhaseRows } from './phase-trace';
import type { Cell, Column } from './sheets/sheet';

export const SCAN_BLANKABLE = ['kind', 'text'] as const;

const TEXT_WIDTH = 24;
const LONGEST_TEXT = 120;

const COLUMNS: readonly Column[] = [
  { heading: ['Place'], width: 8 },
  { heading: ['Text'], width: TEXT_WIDTH },
  { heading: ['Kind'], width: 10 },
  { heading: ['Terminal'], width: 14 },
];

const WHY: Column = { heading: ['Why'], width: 72, holds: 'note' };

const kindOf = ({ category }: Token): string => (category === 'illegal' ? ERROR : category);

const kindsIn = (tokens: readonly Token[]): string[] => [...new Set(tokens.map(kindOf))].sort();

export function scanRows(scanning: Scanning, blanks: readonly string[]): PhaseRows {
  const { definition, source, tokens, mistake } = scanning;
  const [hidesKind, hidesText] = SCAN_BLANKABLE.map((part) => blanks.includes(part));
  // The sentence and the terminal each tell both the kind and the text. The place tells where a text starts.
  const isExercise = hidesKind || hidesText;
  return {
    title: `Scanning a ${definition.name} program`,
    questions: [
      hidesText && "its token's place and text",
      hidesKind && `its kind (${listed(kindsIn(tokens))})`,
      isExercise && 'its terminal',
    ].filter((each) => each !== false),
    source,
    length: tokens.length,
    mistake,
    columns: isExercise ? COLUMNS : [...COLUMNS, WHY],
    offsetAt: (position) => tokens[position].start,
    cells(position, { wraps }) {
      const token = tokens[position];
      const { line, column } = source.position(token.start);
      const text = shorten(token.text, wraps ? LONGEST_TEXT : TEXT_WIDTH);
      const unless = (hidden: boolean, shown: string): Cell => (hidden ? { gap: shown.length } : code(shown));
      return [
        unless(hidesText, `${line}:${column}`),
        unless(hidesText, text),
        unless(hidesKind, kindOf(token)),
        unless(isExercise, terminalName(scanning, token)),
        ...(isExercise ? [] : [explainScan(scanning, position)]),
      ];
    },
    record(position) {
      const token = tokens[position];
      return {
        kind: hidesKind ? BLANK : kindOf(token),
        ...(hidesText
          ? { text: BLANK, line: BLANK, column: BLANK }
          : { text: token.text, ...source.position(token.start) }),
      };
    },
  };
}
