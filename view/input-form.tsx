import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Picture } from '../core/views';
import { belongsToView } from './focus';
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
    if ((takesInput || cameBack) && document.hasFocus() && belongsToView(document.activeElement))
      field.current?.focus();
  }, [epoch]);
  if (!takesInput && coming?.word === undefined) return null;

  // Enter clicks the button too. The form's own event would not come in a sandboxed frame.
  const submit = (event: MouseEvent): void => {
    event.preventDefault();
    const input = field.current as HTMLInputElement;
    if (input.value.trim() !== '') moves.giveInput(input.value);
    else if (!takesInput) moves.byStep(1);
    input.value = '';
  };
  return (
    <form class="input">
      <input
        type="text"
        aria-label="Input for the program"
        placeholder={`${coming?.word === undefined ? 'A' : 'Another'} value for ${coming?.target}`}
        ref={field}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
      />
      <button type="submit" onClick={submit}>
        Enter
      </button>
      {coming?.word === undefined && coming?.error === undefined && (
        <button type="button" onClick={() => moves.giveInput(undefined)}>
          End of input
        </button>
      )}
    </form>
  );
}
