import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { counted, grouped, visibleLines } from '../core/syntax';
import type { Picture } from '../core/views';
import { useArranged } from './scrolling';

export function Output({ picture: { output, printed } }: { picture: Picture }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  useArranged(
    box,
    (element) => {
      element.scrollTop = element.scrollHeight;
      setOverflows(element.scrollTop > 4);
    },
    [printed, output],
  );
  const lines = output.replace(/\n$/, '').split('\n').length;
  const isCut = printed > output.length;
  const note = isCut
    ? `cut: only the last ${grouped(output.length)} of ${counted(printed, 'character')}`
    : overflows && `the end of ${counted(lines, 'line')}`;
  return (
    <>
      {note && <div class={isCut ? 'tools cut lost' : 'tools cut'}>{note}</div>}
      <div class="box output" ref={box} tabIndex={0} role="group" aria-label="Output">
        <pre class="content code">{visibleLines(output)}</pre>
      </div>
    </>
  );
}
