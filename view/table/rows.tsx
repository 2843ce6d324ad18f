// The heading and the rows of the table. The marked row is the rewrite that the rule card shows, or the stretch that holds it.
import type { JSX } from 'preact';
import { REMOVED } from '../../core/run';
import { grouped, inReadingOrder } from '../../core/syntax';
import type { Picture, TableCell, TablePart, TableRow } from '../../core/views';
import type { Scene } from '../backend';
import { type AskWhy, Value } from '../memory/value';
import { verdictOn } from '../rule-card';
import { LONGEST_UNBROKEN } from './paper';

interface PartProps {
  readonly part: TablePart;
  readonly byStep: boolean;
  /** The columns of variables that are shown. */
  readonly columns: readonly number[];
  /** Set on a further table on paper, which has only the steps beside its variables. */
  readonly continues: boolean;
}

interface RowProps extends PartProps {
  readonly row: TableRow;
  readonly present: number;
  /** Whether the keyboard is at it. */
  readonly hasCursor: boolean;
  readonly goTo: (step: number) => void;
  readonly ask: AskWhy;
}

export const CURSOR_ROW = 'cursor-row';

export const holds = ({ from, step }: TableRow, present: number): boolean => from <= present && present < step;

/** On paper a long text is broken, so that no column is lost. A short one is not. */
const lengthClass = (text = ''): string => (text.length <= LONGEST_UNBROKEN ? 'short' : '');

export function Heading({ part, byStep, columns, continues }: PartProps): JSX.Element {
  const headings = columns.map((column) => part.headings[column]);
  return (
    <tr>
      {(byStep ? ['step', 'rule', 'rewrite'] : ['steps', 'what runs']).slice(0, continues ? 1 : 3).map((heading) => (
        <th scope="col">
          <span class="short">{heading}</span>
        </th>
      ))}
      {headings.map(({ name, owner }, at) => (
        <th
          scope="col"
          title={owner && `${name} in ${owner}`}
          class={owner !== headings[at - 1]?.owner ? 'first-of-owner' : ''}
        >
          {owner !== undefined && (
            <span class={`owner ${lengthClass(owner)}`}>{owner === headings[at - 1]?.owner ? '' : owner}</span>
          )}
          <span class={lengthClass(name)}>{name}</span>
        </th>
      ))}
    </tr>
  );
}

function stepsOf({ from, step }: TableRow, { openStart, openEnd, rows }: TablePart): string {
  if (step === from + 1) return grouped(step);
  const first = openStart && from === rows[0].from ? '…' : grouped(from + 1);
  return `${first}–${openEnd && step === rows[rows.length - 1].step ? '…' : grouped(step)}`;
}

export function Row({ row, part, byStep, columns, continues, present, hasCursor, goTo, ask }: RowProps): JSX.Element {
  const isMarked = holds(row, present);
  const valueOf = (cell: TableCell): JSX.Element => (
    <>
      {/* Memory still holds the old value. */}
      {isMarked && cell.changed && <span class="was">{cell.was && `${inReadingOrder(cell.was)} `}→ </span>}
      <Value cell={cell} tabIndex={hasCursor ? 0 : -1} ask={(_, event) => ask(cell, event, row.step)} />
    </>
  );
  return (
    <tr
      id={hasCursor && !continues ? CURSOR_ROW : undefined}
      class={row.from > present ? 'ahead' : ''}
      data-from={row.from}
      aria-current={isMarked ? 'step' : undefined}
      onClick={() => goTo(row.from)}
    >
      <th scope="row">{isMarked && byStep ? 'next' : stepsOf(row, part)}</th>
      {byStep && !continues && <td class="short">{row.rule}</td>}
      {!continues && (
        <td class="rewrite-cell" title={`line ${row.line}`}>
          {inReadingOrder(row.heading ?? `${row.redex} → ${row.result || REMOVED}`)}
        </td>
      )}
      {columns.map((column) => {
        const cell = row.cells.find((each) => each.column === column);
        return <td class={lengthClass(cell?.value)}>{cell && valueOf(cell)}</td>;
      })}
    </tr>
  );
}

/** For a rewrite that has no row: one that is to be guessed, cannot be made, or waits. And for the end. */
export function LastRow({
  scene: { picture, hidden },
  columns,
  byStep,
}: PartProps & { scene: Scene<Picture> }): JSX.Element {
  const { tag, result } = verdictOn(picture, hidden);
  const rewrite = [picture.coming?.redex ?? [], result ?? []].flat().join(' → ');
  return (
    <tr aria-current="step" class="last-row">
      <th scope="row">{picture.coming ? 'next' : ''}</th>
      {byStep && <td class="short">{tag}</td>}
      <td class="rewrite-cell" colSpan={columns.length + 1}>
        {inReadingOrder(byStep ? rewrite : `${tag} ${rewrite}`)}
      </td>
    </tr>
  );
}
