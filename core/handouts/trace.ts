import type { Rewrite } from '../machine/inspection/rewrite';
import type { Language } from '../machine/language';
import type { Program } from '../machine/program';
import type { State } from '../machine/state/state';
import { type Grain, RowBuilder, type Tracer } from '../run';
import { Fault } from '../syntax/fault';
import { type Paint, PLAIN } from '../syntax/report';
import { quoted } from '../syntax/text';
import type { Timeline } from '../timeline';
import { type Blankable, Blanks } from './blanks';
import type { TraceFormat, TraceLayout } from './trace-format';
import { jsonFormat } from './trace-json';
import { RecordBuilder } from './trace-records';
import { sheetFormat } from './trace-sheet';
import { textFormat } from './trace-text';

export const TRACE_FORMATS = {
  text: textFormat,
  json: jsonFormat,
  markdown: (layout: TraceLayout) => sheetFormat('markdown', layout),
  latex: (layout: TraceLayout) => sheetFormat('latex', layout),
};

export interface TraceOptions {
  readonly format: keyof typeof TRACE_FORMATS;
  readonly by: Grain;
  /** The rules whose rows are left out. */
  readonly hide?: readonly string[];
  /** The variables that get a column each. */
  readonly table?: readonly string[];
  readonly blank?: readonly Blankable[];
  /** Only the table, to paste into a document. */
  readonly fragment?: boolean;
  readonly title?: string;
}

function checkRules(names: readonly string[], language: Language): void {
  const rules = language.rules.map(({ name }) => name);
  const unknown = names.find((name) => !rules.includes(name));
  if (unknown === undefined) return;
  throw new Fault(
    'unknown-name',
    `${language.name} has no rule ${quoted(unknown)}.`,
    `Its rules are ${rules.join(', ')}.`,
  );
}

/** Writes the trace of a `TracedRun`, row by row. */
export class TraceWriter implements Tracer {
  private readonly format: TraceFormat;
  private readonly rows: RowBuilder;
  private readonly records: RecordBuilder;
  /** How much input had been read before the first row. Undefined until then. */
  private wordsBefore?: number;

  /** Throws a `Fault` if the options name a rule or a variable that there is not. */
  constructor(
    program: Program,
    { format, by, hide = [], table = [], blank = [], fragment = false, title }: TraceOptions,
    private readonly write: (text: string) => void,
    paint: Paint = PLAIN,
  ) {
    checkRules(hide, program.language);
    const blanks = new Blanks(blank);
    this.format = TRACE_FORMATS[format]({ program, variables: table, blanks, fragment, title, paint });
    this.rows = new RowBuilder(program, by, hide);
    this.records = new RecordBuilder(program, this.format.room, blanks, table);
  }

  begin(state: State): void {
    if (this.wordsBefore !== undefined) return;
    this.wordsBefore = state.wordsRead;
    this.write(this.format.begin(state));
  }

  rewritten(rewrite: Rewrite, after: State): void {
    this.records.notice(rewrite, after);
    const row = this.rows.add(rewrite, after);
    if (row) this.write(this.format.row(this.records.record(row, after)));
  }

  /** Completes the document, however the run came out, and even if that was before its first row. */
  end({ present, io }: Timeline): void {
    this.begin(present);
    this.write(this.format.end(io.input.words.slice(this.wordsBefore, present.wordsRead)));
  }
}
