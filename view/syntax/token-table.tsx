import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { grouped, inReadingOrder } from '../../core/syntax';
import type { ScanPicture } from '../../core/views';
import { useArranged } from '../scrolling';

export function TokenTable({ picture, goTo }: { picture: ScanPicture; goTo: (step: number) => void }): JSX.Element {
  const { tokens, step, epoch } = picture;
  const box = useRef<HTMLDivElement>(null);
  useArranged(box, (element) => (element.scrollTop = element.scrollHeight), [epoch]);
  return (
    <>
      {tokens.length < step && (
        <div class="tools cut">
          the last {tokens.length} of {grouped(step)}
        </div>
      )}
      <div class="box tokens" ref={box} tabIndex={0} role="group" aria-label="Tokens so far" data-own-keys>
        <table class="code">
          <thead>
            <tr>
              {['#', 'terminal', 'text', 'place'].map((name) => (
                <th scope="col">{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {tokens.map((token) => (
              <tr key={token.step} title="Go back to where this is scanned" onClick={() => goTo(token.step)}>
                <th scope="row">{grouped(token.step + 1)}</th>
                <td>{token.name}</td>
                <td class="rewrite-cell">{inReadingOrder(token.text)}</td>
                <td class="faint">
                  {token.line}:{token.column}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
