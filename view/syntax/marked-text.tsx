import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { inReadingOrder } from '../../core/syntax';
import type { Piece, SyntaxPicture } from '../../core/views';
import type { Scene } from '../backend';
import { scrollWithin, useArranged } from '../scrolling';

interface TextProps {
  readonly scene: Scene<SyntaxPicture>;
  readonly goTo: (step: number) => void;
}

/** The text, with the tokens that have been taken and the one that is looked at. */
export function MarkedText({ scene: { picture, hidden, predicting }, goTo }: TextProps): JSX.Element {
  const { lines, phase, epoch } = picture;
  const box = useRef<HTMLDivElement>(null);
  useArranged(
    box,
    (element) => {
      const place = element.querySelector('mark, .caret') ?? [...element.querySelectorAll('.token')].at(-1);
      scrollWithin(element, place, element.clientHeight / 3);
    },
    [epoch, hidden],
  );
  const guessing = hidden && phase === 'scan';
  const caret = <span class="caret" role="img" aria-label="The scanner is here." />;
  const lastTaken = lines.flatMap(({ pieces }) => pieces).findLast(({ token }) => token?.state === 'taken');

  function draw(piece: Piece): JSX.Element | string {
    const { text, token } = piece;
    if (!token || (guessing && token.state !== 'taken')) return inReadingOrder(text);
    const { name, category, state } = token;
    // That a token cannot be gone to would tell where the mistake is.
    const step = predicting && state !== 'taken' ? undefined : token.step;
    const Tag = state === 'coming' ? 'mark' : 'span';
    return (
      <>
        <Tag
          class={`token ${state === 'coming' ? 'redex' : state} ${text === '' ? 'unwritten' : category}`}
          title={step === undefined ? name : `${name}. Click to go to its step.`}
          data-step={step}
          onClick={() => step !== undefined && goTo(step)}
        >
          {inReadingOrder(text || name)}
        </Tag>
        {guessing && piece === lastTaken && caret}
      </>
    );
  }

  return (
    <div class="box code source marked" ref={box} tabIndex={0} role="group" aria-label="The program's text">
      <ol class="content" style={{ '--digits': String(String(lines.at(-1)?.number).length) }}>
        {lines.map(({ number, pieces }, at) => (
          <li key={number} value={number}>
            {guessing && at === 0 && !lastTaken && caret}
            {pieces.map(draw)}
          </li>
        ))}
      </ol>
    </div>
  );
}
