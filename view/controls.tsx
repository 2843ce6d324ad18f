import type { JSX } from 'preact';
import { grouped } from '../core/syntax';
import type { Backend, Scene } from './backend';
import type { Moves } from './moves';

export interface ControlProps {
  readonly backend: Backend;
  readonly scene: Scene;
  readonly moves: Moves;
}

/** Each points forward, and is mirrored for going back. */
const ICONS = { rewrite: 'M5 3l6 5-6 5', statement: 'M3 3l5 5-5 5M8 3l5 5-5 5', all: 'M3 3l6 5-6 5M12 3v10' };

interface ButtonProps {
  readonly icon: keyof typeof ICONS;
  readonly back?: boolean;
  readonly label: string;
  readonly keys: string;
  readonly enabled: boolean;
  readonly act: () => void;
}

/** It is never really disabled, since it would then drop the keyboard's focus. */
const MoveButton = ({ icon, back, label, keys, enabled, act }: ButtonProps): JSX.Element => (
  <button
    class="icon"
    aria-label={label}
    title={`${label} (${keys})`}
    aria-disabled={!enabled}
    onClick={() => enabled && act()}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[icon]} transform={back ? 'matrix(-1 0 0 1 16 0)' : undefined} />
    </svg>
  </button>
);

export function Controls({ backend, scene, moves }: ControlProps): JSX.Element {
  const { picture, running, predicting } = scene;
  const { target, last, canGoOn } = moves;
  // While the end is not known, there is always room to go further.
  const end = last ?? Math.max(1000, 10 ** Math.ceil(Math.log10(1.2 * picture.furthest + 1)));
  const begun = picture.step > 0;
  const position = `Step ${grouped(target)}${last === undefined || moves.waits ? '' : ` of ${grouped(last)}`}`;
  return (
    <div class="controls">
      <div class="buttons" role="group" aria-label="Move">
        <MoveButton icon="all" back label="To the start" keys="Home" enabled={begun} act={() => moves.goTo(0)} />
        <MoveButton
          icon="statement"
          back
          label="Back one statement"
          keys="Shift+←"
          enabled={begun}
          act={() => moves.byStatement(-1)}
        />
        <MoveButton
          icon="rewrite"
          back
          label="Back one rewrite"
          keys="←"
          enabled={begun}
          act={() => moves.byRewrite(-1)}
        />
        <MoveButton
          icon="rewrite"
          label="Forward one rewrite"
          keys="→"
          enabled={canGoOn}
          act={() => moves.byRewrite(1)}
        />
        <MoveButton
          icon="statement"
          label="Forward one statement"
          keys="Shift+→"
          enabled={canGoOn}
          act={() => moves.byStatement(1)}
        />
        <MoveButton icon="all" label="To the end" keys="End" enabled={canGoOn} act={moves.toEnd} />
      </div>
      <span class="position">{position}</span>
      {running && <button onClick={() => backend.pause()}>Pause</button>}
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={position}
        min={0}
        max={end}
        value={target}
        onInput={({ currentTarget }) => moves.drag(currentTarget.valueAsNumber)}
        onChange={({ currentTarget }) => moves.goTo(currentTarget.valueAsNumber)}
      />
      <label class="predict" title="Hide each result until it is asked for">
        <input
          type="checkbox"
          checked={predicting}
          onChange={({ currentTarget }) => backend.predict(currentTarget.checked)}
        />{' '}
        Predict
      </label>
    </div>
  );
}
