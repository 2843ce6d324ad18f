// The parser's stack, and the row of its table.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { grouped } from '../../core/syntax';
import type { ParsePicture } from '../../core/views';
import { scrollWithin, useArranged } from '../scrolling';

export function Stack({ picture: { stack, epoch } }: { picture: ParsePicture }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useArranged(box, (element) => (element.scrollTop = 0), [epoch]);
  return (
    <>
      <div class="tools cut">top first</div>
      <div class="box code stack" ref={box} tabIndex={0} role="group" aria-label="The stack, top first">
        <ol class="content steady">
          {stack.symbols.map(({ text, isTerminal }, at) => (
            <li class={`${isTerminal ? 'terminal' : ''} ${at === 0 ? 'redex' : ''}`}>{text}</li>
          ))}
          {stack.deeper > 0 && <li class="faint">… {grouped(stack.deeper)} more</li>}
        </ol>
      </div>
    </>
  );
}

/** The row for the top of the stack, a production to a line. While `hidden`, it has only the productions. */
export function TableRow({ picture, hidden }: { picture: ParsePicture; hidden: boolean }): JSX.Element {
  const { row, coming, epoch } = picture;
  const box = useRef<HTMLDivElement>(null);
  useArranged(box, (element) => scrollWithin(element, element.querySelector('mark')), [epoch, hidden]);
  const cell = (name: string): JSX.Element => {
    const Tag = name === coming?.lookahead && coming.production !== undefined ? 'mark' : 'span';
    return <Tag class={Tag === 'mark' ? 'redex' : undefined}>{name}</Tag>;
  };
  return (
    <div class="box row" ref={box} tabIndex={0} role="group" aria-label="The table's row for the top of the stack">
      {!row ? (
        <p class="content steady faint">
          A terminal has no row in the table.{hidden ? '' : ' It must be the lookahead.'}
        </p>
      ) : (
        <table class="code steady">
          <thead>
            <tr>
              <th scope="col" colSpan={2}>
                {row.nonterminal} →
              </th>
              <th scope="col">lookahead</th>
            </tr>
          </thead>
          <tbody>
            {row.productions.map(({ number, text, lookaheads }) => (
              <tr aria-current={!hidden && number === coming?.production ? 'step' : undefined}>
                <th scope="row">{number}</th>
                <td>{text}</td>
                <td class="lookaheads">{hidden ? '?' : lookaheads.flatMap((name) => [cell(name), ' '])}</td>
              </tr>
            ))}
          </tbody>
          {!hidden && row.emptyCell !== undefined && (
            <caption>
              The cell for <mark class="redex">{row.emptyCell}</mark> is empty.
            </caption>
          )}
        </table>
      )}
    </div>
  );
}
