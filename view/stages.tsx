import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Phase, PHASES } from '../core/debugger';
import { isSyntaxPicture, type Moment } from '../core/views';

const STAGES: Record<Phase, { readonly name: string; readonly title: string }> = {
  scan: { name: 'Scan', title: 'Step through the scanner, from characters to tokens' },
  parse: { name: 'Parse', title: 'Step through the parser, from tokens to a tree' },
  run: { name: 'Run', title: 'Step through the run, which rewrites the tree' },
};

export const phaseOf = (picture: Moment): Phase => (isSyntaxPicture(picture) ? picture.phase : 'run');

/** The view is built afresh for another stage, and the button that was pressed must get the focus back. */
let asked: Phase | undefined;

/** The three stages of one program. */
export function Stages({ phase, turnTo }: { phase: Phase; turnTo: (phase: Phase) => void }): JSX.Element {
  const pressed = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (asked === phase && document.hasFocus()) pressed.current?.focus();
    asked = undefined;
  }, []);
  return (
    <div class="stages" role="group" aria-label="Stage">
      {PHASES.map((each) => (
        <button
          aria-pressed={each === phase}
          title={STAGES[each].title}
          ref={each === phase ? pressed : undefined}
          onClick={() => each !== phase && turnTo((asked = each))}
        >
          {STAGES[each].name}
        </button>
      ))}
    </div>
  );
}
