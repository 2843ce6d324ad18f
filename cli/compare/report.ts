// The results for one interpreter, as text, as JSON lines, and as Gradescope's results.json.
import type { Finding, Judgement } from '../../core/comparison';
import { jsonLine } from '../../core/handouts';
import { counted, type Paint, PLAIN, type Tone, visible, visibleLines } from '../../core/syntax';

export interface Result extends Judgement {
  readonly file: string;
  readonly builtIn?: boolean;
  /** The commands that step through its scan or its parse. */
  readonly stepping?: readonly string[];
}

/** A cause, with the finding that tells of it, and the programs that it costs. */
export interface Cause {
  readonly id: string;
  readonly finding: Finding;
  readonly files: readonly string[];
}

export interface Report {
  learnt(summary: string): void;
  add(result: Result): void;
  end(): void;
}

export interface Outlets {
  readonly paint: Paint;
  write(text: string): void;
  /** For what has no place in the format. */
  remark(text: string): void;
}

export const agrees = ({ verdict }: Finding): boolean => verdict === 'agrees';

export function causesIn(results: readonly Result[]): Cause[] {
  const causes = new Map<string, Cause>();
  for (const result of results) {
    const { cause: id, blocker, file } = result;
    if (id === undefined) continue;
    const { finding = blocker ?? result, files = [] } = causes.get(id) ?? {};
    causes.set(id, { id, finding, files: [...files, file] });
  }
  return [...causes.values()];
}

const MOST_PROGRAM_LINES = 30;

/** What is shown under a program's verdict. A blocked one tells of its cause, if that is not told elsewhere. */
function detailsOf(result: Result, paint: Paint): string[] {
  const { program = '', explanation, exhibit = [] } = result.blocker ?? result;
  const lines = program
    .trimEnd()
    .split(/\r\n?|\n/)
    .filter(Boolean);
  const listing = [...lines.slice(0, MOST_PROGRAM_LINES), ...(lines.length > MOST_PROGRAM_LINES ? ['…'] : [])].map(
    (line) => paint('faint', `| ${visibleLines(line)}`),
  );
  const steps = exhibit.length > 0 && !result.blocker ? (result.stepping ?? []) : [];
  const account = [visible(explanation)];
  const rest = [
    ...exhibit,
    ...(steps.length > 0 ? ["To step through Unroll's parse:", ...steps.map((step) => `  ${step}`)] : []),
  ].map(visible);
  if (result.builtIn || result.blocker || listing.length === 0) return [...listing, ...account, ...rest];
  return [
    ...account,
    result.smallest ? 'The smallest program that differs in this way:' : 'That program is:',
    ...listing,
    ...rest,
  ];
}

function summaryOf(results: readonly Result[]): string {
  const count = (verdict: Finding['verdict']): number => results.filter((result) => result.verdict === verdict).length;
  const others = (['unreadable', 'blocked'] as const).flatMap((verdict) =>
    count(verdict) === 0 ? [] : [`; ${count(verdict)} ${count(verdict) === 1 ? 'is' : 'are'} ${verdict}`],
  );
  return `${count('agrees')} of ${counted(results.length, 'program')} agree; ${count('differs')} differ${others.join('')}.`;
}

const TONES: Readonly<Record<Finding['verdict'], Tone>> = {
  agrees: 'good',
  differs: 'error',
  unreadable: 'warning',
  blocked: 'faint',
};

const HEADINGS = [
  ['description', 'Against the original description'],
  ['ruling', "Against Unroll's rulings only"],
  [undefined, 'Other causes'],
];

/** Each cause is told once. With `findingsOnly`, programs that add nothing to the findings get no line. */
export function textReport({ write, paint }: Outlets, findingsOnly = false): Report {
  const results: Result[] = [];
  const told = new Set<string | undefined>();
  return {
    learnt: (summary) => write(`Layout: ${visible(summary)}\n${findingsOnly ? '' : '\n'}`),
    add(result) {
      const { verdict, cause, file, blocker, builtIn } = result;
      const isNew = !agrees(result) && !told.has(cause);
      told.add(cause);
      results.push(result);
      // When the first program blocks all the others, a line for each would bury the finding.
      if (!isNew && (findingsOnly || (builtIn && blocker && !results.some(agrees)))) return;
      // Two of a user's programs with one cause may still differ in what they show.
      const detailed =
        isNew ||
        (!builtIn && verdict !== 'blocked' && !agrees(result) && result.kind !== 'habit' && result.kind !== 'form');
      const note = blocker ? ` (by ${cause})` : detailed || agrees(result) ? '' : ` (as above: ${cause})`;
      // What keeps a submission from being run at all is about no one program.
      if (blocker && !blocker.kind) write(`${paint('error', visible(cause ?? ''))}\n`);
      else write(`${paint(TONES[verdict], verdict.padEnd(7))}  ${visible(file + note)}\n`);
      if (detailed) for (const line of detailsOf(result, paint)) write(`    ${line}\n`);
    },
    end() {
      write(`${findingsOnly ? '' : '\n'}${summaryOf(results)}\n`);
      const causes = causesIn(results);
      for (const [basis, heading] of HEADINGS) {
        const ids = causes.filter(({ finding }) => finding.basis === basis).map(({ id }) => id);
        if (ids.length > 0) write(`${heading}: ${visible(ids.join(', '))}\n`);
      }
    },
  };
}

export function recordOf(result: Result): object {
  const {
    file,
    expected,
    got,
    rule = null,
    basis = null,
    verdict,
    cause = null,
    smallest,
    program,
    exhibit,
    stepping = [],
  } = result;
  const trees = exhibit && ['', ...exhibit, "To step through Unroll's parse:", ...stepping].join('\n');
  const explanation = result.explanation + (trees ?? '');
  return {
    file,
    agrees: agrees(result),
    expected,
    got,
    explanation,
    rule,
    basis,
    verdict,
    cause,
    smallest: smallest ? program : null,
  };
}

const jsonReport = ({ write, remark }: Outlets): Report => ({
  learnt: (summary) => remark(`Layout: ${visible(summary)}\n`),
  add: (result) => write(jsonLine(recordOf(result))),
  end: () => undefined,
});

/** Each program is a test of one point. Gradescope takes an output for HTML unless it is marked as text. */
function gradescopeReport({ write }: Outlets): Report {
  const results: Result[] = [];
  const layouts: string[] = [];
  return {
    learnt: (summary) => layouts.push(`Layout: ${summary}`),
    add: (result) => results.push(result),
    end() {
      const tests = results.map((result) => ({
        name: result.file,
        name_format: 'text',
        score: Number(agrees(result)),
        max_score: 1,
        status: agrees(result) ? 'passed' : 'failed',
        output: agrees(result) ? '' : [result.verdict, ...detailsOf(result, PLAIN)].join('\n'),
        output_format: 'text',
        tags: [result.verdict, result.basis, result.cause].filter(Boolean),
      }));
      const score = results.filter(agrees).length;
      write(jsonLine({ score, output: [...layouts, summaryOf(results)].join('\n'), output_format: 'text', tests }));
    },
  };
}

export const COMPARE_FORMATS = { text: textReport, json: jsonReport, gradescope: gradescopeReport };
