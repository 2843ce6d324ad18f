import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { counted } from '../core/syntax';
import type { Picture } from '../core/views';
import type { ControlProps } from './controls';

function InputForm({ moves, picture }: Pick<ControlProps, 'moves'> & { picture: Picture }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  // It takes the keyboard only from the rest of the view, never from the editor.
  useLayoutEffect(() => void (document.hasFocus() && input.current?.focus()), [picture.epoch]);
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const field = event.currentTarget.elements[0] as HTMLInputElement;
    if (field.value.trim() !== '') moves.giveInput(field.value);
    field.value = '';
  };
  return (
    <form class="input" onSubmit={submit}>
      <input
        type="text"
        aria-label="Input for the program"
        placeholder={`A value for ${picture.coming?.target}`}
        ref={input}
        autocomplete="off"
      />
      <button type="submit">Enter</button>
      <button type="button" onClick={() => moves.giveInput(undefined)}>
        End of input
      </button>
    </form>
  );
}

/** Stands in for the coming rewrite while the editor's text is not the one that is running. */
export const EditedCard = ({ refusal }: { refusal?: string }): JSX.Element => (
  <div class={`rule edited ${refusal === undefined ? '' : 'failed'}`}>
    <div role="status" aria-atomic="true">
      <p class="rewrite">
        <span class="rule-name">{refusal === undefined ? 'edited' : 'edited, with an error'}</span>
      </p>
      <p class="sentence">{refusal ?? 'Save or step, and the run goes on from this point with the new text.'}</p>
    </div>
  </div>
);

function wordsFor({ coming, step }: Picture): { tag: string; sentence: string } {
  if (!coming) return { tag: 'finished', sentence: `Nothing is left to rewrite, after ${counted(step, 'step')}.` };
  if (coming.error !== undefined) return { tag: 'error', sentence: coming.error };
  return { tag: coming.rule ?? 'read', sentence: coming.sentence ?? 'The program is waiting for input.' };
}

/** The coming rewrite: its rule, what it turns into what, and why. */
export function RuleCard({ backend, scene: { picture, hidden }, moves }: ControlProps): JSX.Element {
  const { coming } = picture;
  const guessing = hidden && coming?.rule !== undefined;
  const { tag, sentence } = guessing ? { tag: 'which rule?', sentence: 'What does it become?' } : wordsFor(picture);

  return (
    <div class={`rule ${coming?.error === undefined ? '' : 'failed'}`}>
      <div role="status" aria-atomic="true">
        <p class="rewrite">
          <span class="rule-name">{tag}</span> {coming && <code class="redex">{coming.redex}</code>}
          {coming?.result !== undefined && (
            <>
              <span class="arrow" aria-label="becomes" role="img">
                {' '}
                →{' '}
              </span>
              <code class="result">{guessing ? '?' : coming.result}</code>
            </>
          )}
        </p>
        <p class="sentence">{moves.refusal ?? sentence}</p>
        {picture.news !== undefined && <p class="news">{picture.news}</p>}
      </div>
      {guessing && (
        <button class="reveal" title="Show the result (R)" onClick={() => backend.reveal()}>
          Show
        </button>
      )}
      {picture.takesInput && <InputForm moves={moves} picture={picture} />}
    </div>
  );
}
