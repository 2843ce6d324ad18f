import type { JSX } from 'preact';
import { counted } from '../../core/syntax/text';
import type { ControlProps } from './controls';

function InputForm({ moves }: Pick<ControlProps, 'moves'>): JSX.Element {
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const field = event.currentTarget.elements[0] as HTMLInputElement;
    if (field.value.trim() !== '') moves.giveInput(field.value);
    field.value = '';
  };
  return (
    <form class="input" onSubmit={submit}>
      <input type="text" aria-label="Input for the program" placeholder="Input for the program" autocomplete="off" />
      <button type="submit">Enter</button>
      <button type="button" onClick={() => moves.giveInput(undefined)}>
        End of input
      </button>
    </form>
  );
}

/** The coming rewrite: its rule, what it turns into what, and why. */
export function RuleCard({ backend, scene: { picture, hidden }, moves }: ControlProps): JSX.Element {
  const { coming } = picture;
  const guessing = hidden && coming?.rule !== undefined;
  const tag = !coming
    ? 'finished'
    : coming.error !== undefined
      ? 'error'
      : guessing
        ? 'which rule?'
        : (coming.rule ?? 'read');
  let sentence = `Nothing is left to rewrite, after ${counted(picture.step, 'step')}.`;
  if (coming)
    sentence = guessing
      ? 'What does it become?'
      : (coming.error ?? coming.sentence ?? 'The program is waiting for input.');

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
      </div>
      {guessing && (
        <button class="reveal" title="Show the result (R)" onClick={() => backend.reveal()}>
          Show
        </button>
      )}
      {picture.takesInput && <InputForm moves={moves} />}
    </div>
  );
}
