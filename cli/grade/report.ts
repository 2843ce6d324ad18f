// A class's results: a table, a report for each submission, and the commonest causes.
import { stringify } from 'csv-stringify/sync';
import { jsonLine } from '../../core/handouts';
import { counted, type Paint, PLAIN, visible } from '../../core/syntax';
import { agrees, causesIn, recordOf, textReport } from '../compare/report';
import type { Graded } from './submission';

const MOST_CAUSES = 10;

interface Row {
  readonly submission: string;
  readonly agree: number;
  readonly total: number;
  /** How many programs have no verdict, and so need a look. */
  readonly unreadable: number;
  readonly causes: readonly string[];
}

const rowOf = ({ submission, results }: Graded): Row => ({
  submission,
  agree: results.filter(agrees).length,
  total: results.length,
  unreadable: results.filter((result) => (result.blocker ?? result).verdict === 'unreadable').length,
  causes: causesIn(results).map(({ id }) => id),
});

export function reportOn({ layout, results }: Graded, paint: Paint = PLAIN): string {
  let text = '';
  const write = (piece: string): void => void (text += piece);
  const report = textReport({ write, remark: write, paint }, true);
  if (layout) report.learnt(layout);
  results.forEach(report.add);
  report.end();
  return text;
}

function table(rows: readonly (readonly string[])[], alignsRight: readonly number[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const cell = (text: string, column: number): string =>
    alignsRight.includes(column) ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  return rows.map((row) => `${row.map(cell).join('  ').trimEnd()}\n`).join('');
}

function commonestCauses(all: readonly Graded[]): string {
  const causes = all.flatMap(({ results }) => causesIn(results));
  const tally = [...new Set(causes.map(({ id }) => id))]
    .map((id) => causes.filter((cause) => cause.id === id))
    .sort((a, b) => b.length - a.length);
  if (tally.length === 0) return '';
  const rows = tally.slice(0, MOST_CAUSES).map((same) => {
    const [{ id, finding }] = same;
    return [String(same.length), visible(id), finding.basis ?? '', finding.point ?? ''];
  });
  return `\nThe commonest causes:\n${table([['submissions', 'cause', 'basis', ''], ...rows], [0])}`;
}

function asText(all: readonly Graded[], paint: Paint): string {
  const reports = all.map(
    (graded) => `${paint('strong', `== ${visible(graded.submission)}`)}\n${reportOn(graded, paint)}\n`,
  );
  const rows = all.map(rowOf);
  const cells = rows.map(({ submission, agree, total, unreadable, causes }) => [
    visible(submission),
    String(agree),
    String(total),
    visible(causes.join(', ')) + (unreadable > 0 ? ` (${counted(unreadable, 'program')} could not be judged)` : ''),
  ]);
  return (
    reports.join('') + table([['submission', 'agree', 'total', 'causes'], ...cells], [1, 2]) + commonestCauses(all)
  );
}

const asCsv = (all: readonly Graded[]): string =>
  stringify(
    all.map((graded) => {
      const { submission, agree, total, causes, unreadable } = rowOf(graded);
      const findings = causesIn(graded.results).map(({ id, finding }) =>
        visible([`${id}:`, finding.explanation, ...(finding.kind ? [] : (finding.exhibit ?? []))].join(' ')),
      );
      return [visible(submission), agree, total, visible(causes.join(' ')), unreadable, findings.join(' ')];
    }),
    {
      header: true,
      columns: ['submission', 'agree', 'total', 'causes', 'unreadable', 'findings'],
      escape_formulas: true,
    },
  );

const asJson = (all: readonly Graded[]): string =>
  all
    .map((graded) =>
      jsonLine({ ...rowOf(graded), layout: graded.layout ?? null, programs: graded.results.map(recordOf) }),
    )
    .join('');

export const GRADE_FORMATS: Readonly<
  Record<'text' | 'csv' | 'json', (all: readonly Graded[], paint: Paint) => string>
> = {
  text: asText,
  csv: asCsv,
  json: asJson,
};
