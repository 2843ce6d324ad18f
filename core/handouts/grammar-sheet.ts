// A grammar and what is computed from it, as a handout or as data.
import {
  code,
  EMPTY,
  END_OF_TEXT,
  type Grammar,
  type GrammarDefinition,
  grammarOf,
  inGrammarOrder,
  isExtra,
  itemText,
  namesOf,
  type Nonterminal,
  productionText,
  rulesText,
  say,
  type Sentence,
  type Terminal,
} from '../grammar';
import { SHEET_FORMATS, type SheetFormat } from './sheets/formats';
import {
  type Cell,
  type Column,
  COLUMN_GAP,
  isWholeSheet,
  type Sheet,
  type SheetOptions,
  wholeTable,
} from './sheets/sheet';

export const GRAMMAR_PARTS = ['grammar', 'productions', 'first', 'follow', 'table'] as const;
export const GRAMMAR_BLANKABLE = ['first', 'follow', 'table'] as const;

export type GrammarPart = (typeof GRAMMAR_PARTS)[number];

interface Context {
  readonly definition: GrammarDefinition;
  readonly grammar: Grammar;
  readonly sheet: Sheet;
  /** Whether this part is an exercise. */
  readonly blank: boolean;
}

const firstNames = ({ first, nullable }: Grammar, nonterminal: Nonterminal): string[] => [
  ...namesOf(inGrammarOrder(first[nonterminal.index])),
  ...(nullable.has(nonterminal) ? [EMPTY] : []),
];

const followNames = ({ follow }: Grammar, { index }: Nonterminal): string[] => namesOf(inGrammarOrder(follow[index]));

const longest = (texts: readonly string[]): number => Math.max(...texts.map(({ length }) => length));

function nonterminalColumn({ nonterminals }: Grammar): Column {
  const heading = 'Nonterminal';
  // A heading is bold, and so wider than its letters.
  return { heading: [heading], width: Math.max(heading.length + 2, longest(namesOf(nonterminals))) };
}

function rulesPart({ definition: { name, tokens, lexicon, notes = [] }, grammar, sheet }: Context): string {
  const spelt = Object.entries(tokens).filter(([, kind]) => [...lexicon.keywords, ...lexicon.symbols].includes(kind));
  const spellings = spelt.flatMap(([token, kind], at) => say`${at > 0 ? ', ' : ''}${token} is ${code(`"${kind}"`)}`);
  const paragraphs: Sentence[] = [...(spelt.length > 0 ? [say`${spellings}.`] : []), ...notes.map((note) => [note])];
  return (
    sheet.heading(`The grammar of ${name}`) +
    sheet.listing(rulesText(grammar.rules)) +
    paragraphs.map((paragraph) => sheet.paragraph(paragraph)).join('')
  );
}

function productionsPart({ grammar: { productions, nonterminals }, sheet }: Context): string {
  const texts = productions.map(productionText);
  const origins = productions.map((production) => {
    const { bracket, productions: siblings } = production.left;
    return bracket && production === siblings[0] ? itemText(bracket) : '';
  });
  const columns: Column[] = [
    { heading: ['No.'], width: 3, holds: 'number' },
    { heading: ['Production'], width: longest(texts) },
    { heading: ['Stands for'], width: longest(['Stands for', ...origins]) },
  ];
  const shown = nonterminals.some(isExtra) ? 3 : 2;
  const rows = texts.map((text, number) => [[String(number)], code(text), code(origins[number])].slice(0, shown));
  return sheet.heading('Productions', rows.length) + wholeTable(sheet, columns.slice(0, shown), rows);
}

const setsPart =
  (title: string, membersOf: (grammar: Grammar, nonterminal: Nonterminal) => string[]) =>
  ({ grammar, sheet, blank }: Context): string => {
    const texts = grammar.nonterminals.map((nonterminal) => membersOf(grammar, nonterminal).join(' '));
    const names = nonterminalColumn(grammar);
    // Every gap is as large as the largest answer, so that its size tells nothing.
    const gap = longest(texts);
    const width = sheet.width - names.width - 2 * COLUMN_GAP;
    const rows = grammar.nonterminals.map(({ name }, at) => [code(name), blank ? { gap } : code(texts[at])]);
    return sheet.heading(title, rows.length) + wholeTable(sheet, [names, { heading: [title], width }], rows);
  };

/** Wide enough for a production's number. */
const widthOf = ({ name }: Terminal): number => Math.max(3, name.length);

/** A table that is wider than the page is cut into as few tables as fit, of about one width. */
function bandsOf(terminals: readonly Terminal[], room: number): Terminal[][] {
  const within = (limit: number): Terminal[][] => {
    const bands: Terminal[][] = [];
    let used = Infinity;
    for (const terminal of terminals) {
      const width = widthOf(terminal) + COLUMN_GAP;
      if (used + width > limit) {
        bands.push([]);
        used = 0;
      }
      bands[bands.length - 1].push(terminal);
      used += width;
    }
    return bands;
  };
  const fewest = within(room).length;
  let limit = room;
  while (limit > 1 && within(limit - 1).length === fewest) limit--;
  return within(limit);
}

function conflictNote({ conflicts }: Grammar, blank: boolean): Sentence {
  const ruling = 'the production that starts with the terminal wins over the one that is empty.';
  if (blank) return [`Where two productions claim a cell, ${ruling}`];
  const cells = conflicts.flatMap(({ nonterminal, terminal, starting, vanishing }, at) => {
    const numbers = [...starting, ...vanishing].map(({ number }) => number).join(' and ');
    return say`${at > 0 ? ', ' : ''}${code(nonterminal.name)} on ${code(terminal.name)} (${numbers})`;
  });
  return say`Two productions claim ${cells}. There ${ruling}`;
}

function tablePart({ grammar, sheet, blank }: Context): string {
  const { terminals, nonterminals, table, conflicts } = grammar;
  const names = nonterminalColumn(grammar);
  const cell = (nonterminal: Nonterminal, terminal: Terminal): Cell =>
    blank ? { gap: 2 } : [String(table[nonterminal.index][terminal.index]?.number ?? '')];
  // A language that ends its programs with a token of its own has nothing in the column for the end of the text.
  const used = terminals.filter(({ name, index }) => name !== END_OF_TEXT || table.some((row) => row[index]));
  const bands = bandsOf(used, sheet.width - names.width - COLUMN_GAP);
  const tables = bands.map((band, at) => {
    const title = `LL(1) table${bands.length > 1 ? `, part ${at + 1} of ${bands.length}` : ''}`;
    const columns = band.map((each): Column => ({ heading: code(each.name), width: widthOf(each), holds: 'number' }));
    const rows = nonterminals.map((left) => [code(left.name), ...band.map((terminal) => cell(left, terminal))]);
    return sheet.heading(title, rows.length) + wholeTable(sheet, [names, ...columns], rows);
  });
  return tables.join('') + (conflicts.length > 0 ? sheet.paragraph(conflictNote(grammar, blank)) : '');
}

const PARTS: Readonly<Record<GrammarPart, (context: Context) => string>> = {
  grammar: rulesPart,
  productions: productionsPart,
  first: setsPart('FIRST', firstNames),
  follow: setsPart('FOLLOW', followNames),
  table: tablePart,
};

const INSTRUCTIONS: Readonly<Record<(typeof GRAMMAR_BLANKABLE)[number], Sentence>> = {
  first: say` FIRST has ${code(EMPTY)} if the nonterminal can be empty.`,
  follow: say` In FOLLOW, ${code(END_OF_TEXT)} is the end of the text.`,
  table: [" A cell of the table gets a production's number, or stays empty."],
};

function headOf({ name }: GrammarDefinition, sheet: Sheet, { title, blanks }: GrammarSheetOptions): string {
  const asked = GRAMMAR_BLANKABLE.filter((part) => blanks.includes(part)).flatMap((part) => INSTRUCTIONS[part]);
  const instruction = asked.length > 0 ? sheet.paragraph(say`Fill in the blanks.${asked}`) : '';
  return sheet.title(title ?? `Parsing ${name} with one token of lookahead`) + instruction;
}

export interface GrammarSheetOptions extends SheetOptions {
  readonly format: SheetFormat;
  readonly show: readonly GrammarPart[];
  readonly blanks: readonly GrammarPart[];
}

export function grammarSheet(definition: GrammarDefinition, options: GrammarSheetOptions): string {
  const { format, show, blanks } = options;
  const grammar = grammarOf(definition);
  const sheet = SHEET_FORMATS[format](options);
  const head = sheet.start + (isWholeSheet(format, options) ? headOf(definition, sheet, options) : '');
  const parts = GRAMMAR_PARTS.filter((part) => show.includes(part)).map((part) =>
    PARTS[part]({ definition, grammar, sheet, blank: blanks.includes(part) }),
  );
  return head + parts.join('') + sheet.end;
}

export function grammarRecord(definition: GrammarDefinition, show: readonly GrammarPart[]): object {
  const grammar = grammarOf(definition);
  const byNonterminal = (valueOf: (nonterminal: Nonterminal) => unknown): object =>
    Object.fromEntries(grammar.nonterminals.map((nonterminal) => [nonterminal.name, valueOf(nonterminal)]));
  const rowOf = ({ index }: Nonterminal): object =>
    Object.fromEntries(grammar.terminals.map((each) => [each.name, grammar.table[index][each.index]?.number]));
  const all: Record<GrammarPart, unknown> = {
    grammar: rulesText(grammar.rules).join('\n'),
    productions: grammar.productions.map(({ number, left, right }) => ({
      number,
      left: left.name,
      right: namesOf(right),
    })),
    first: byNonterminal((nonterminal) => firstNames(grammar, nonterminal)),
    follow: byNonterminal((nonterminal) => followNames(grammar, nonterminal)),
    table: byNonterminal(rowOf),
  };
  return Object.fromEntries(Object.entries(all).filter(([part]) => show.some((shown) => shown === part)));
}
