import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Picture } from '../core/views';
import type { Moves } from './moves';

/** At a read: asks for its input or, if it has some, takes other input in its place. */
export function InputForm({ moves, picture }: { moves: Moves; picture: Picture }): JSX.Element | null {
  const { coming, takesInput, step, epoch } = picture;
  const field = useRef<HTMLInputElement>(null);
  const before = useRef(step);
  useLayoutEffect(() => {
    const cameBack = step < before.current;
    before.current = step;
    // It takes the keyboard only from the rest of the view, never from the editor.
    if ((takesInput || cameBack) && document.hasFocus()) field.current?.focus();
  }, [epoch]);
  if (!takesInput && coming?.word === undefined) return null;

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const input = field.current as HTMLInputElement;
    if (input.value.trim() !== '') moves.giveInput(input.value);
    else if (!takesInput) moves.byStep(1);
    input.value = '';
  };
  return (
    <form class="input" onSubmit={submit}>
      <input
        type="text"
        aria-label="Input for the program"
        placeholder={`${coming?.word === undefined ? 'A' : 'Another'} value for ${coming?.target}`}
        ref={field}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
      />
      <button type="submit">Enter</button>
      {coming?.word === undefined && coming?.error === undefined && (
        <button type="button" onClick={() => moves.giveInput(undefined)}>
          End of input
        </button>
      )}
    </form>
  );
}
