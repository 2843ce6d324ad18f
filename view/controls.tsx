import type { ComponentChildren, JSX } from 'preact';
import type { Phase } from '../core/debugger';
import { grouped } from '../core/syntax';
import type { Backend, Scene } from './backend';
import type { Moves } from './moves';
import { phaseOf, Stages } from './stages';

export interface ControlProps<Shown = Scene['picture']> {
  readonly backend: Backend;
  readonly scene: Scene<Shown>;
  readonly moves: Moves;
}

/** Those that point forward are mirrored for going back. */
const ICONS = {
  rewrite: 'M5 3l6 5-6 5',
  statement: 'M3 3l5 5-5 5M8 3l5 5-5 5',
  all: 'M3 3l6 5-6 5M12 3v10',
  play: 'M4.5 3l8 5-8 5z',
  pause: 'M4 3h2v10h-2zM10 3h2v10h-2z',
  present: 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4',
  leave: 'M2 6h4V2M10 2v4h4M14 10h-4v4M6 14v-4H2',
};

/** What a step and a stride are in each phase. */
const UNITS: Record<Phase, readonly [string, string]> = {
  scan: ['one token', 'one line'],
  parse: ['one step', 'a whole symbol'],
  run: ['one rewrite', 'one statement'],
};

const SPEEDS = [0.5, 1, 2, 4, 8];

interface ButtonProps {
  readonly icon: keyof typeof ICONS;
  readonly back?: boolean;
  readonly label: string;
  readonly keys?: string;
  readonly enabled?: boolean;
  readonly act: () => void;
}

/** It is never really disabled, since it would then drop the keyboard's focus. */
export const IconButton = ({ icon, back, label, keys, enabled = true, act }: ButtonProps): JSX.Element => (
  <button
    class={`icon ${icon}-icon`}
    aria-label={label}
    title={keys ? `${label} (${keys})` : label}
    aria-disabled={!enabled}
    onClick={() => enabled && act()}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[icon]} transform={back ? 'matrix(-1 0 0 1 16 0)' : undefined} />
    </svg>
  </button>
);

function MoveButtons({ scene: { picture, running }, moves }: ControlProps): JSX.Element {
  const { goTo, byStride, byStep, toEnd, canGoOn, playing } = moves;
  const back = { back: true, enabled: moves.canGoBack };
  const on = { enabled: canGoOn };
  const [step, stride] = UNITS[phaseOf(picture)];
  const pauses = playing || running;
  return (
    <div class="buttons" role="group" aria-label="Move">
      <IconButton {...back} icon="all" label="To the start" keys="Home" act={() => goTo(0)} />
      <IconButton {...back} icon="statement" label={`Back ${stride}`} keys="Shift+←" act={() => byStride(-1)} />
      <IconButton {...back} icon="rewrite" label={`Back ${step}`} keys="←" act={() => byStep(-1)} />
      <IconButton {...on} icon="rewrite" label={`Forward ${step}`} keys="→" act={() => byStep(1)} />
      <IconButton {...on} icon="statement" label={`Forward ${stride}`} keys="Shift+→" act={() => byStride(1)} />
      <IconButton {...on} icon="all" label="To the end" keys="End" act={toEnd} />
      <IconButton icon={pauses ? 'pause' : 'play'} label={pauses ? 'Pause' : 'Play'} keys="P" act={moves.togglePlay} />
    </div>
  );
}

function BreakpointButtons({ scene: { running }, moves }: ControlProps): JSX.Element {
  const { toBreakpoint, canGoBack, canGoOn } = moves;
  return (
    <div class="buttons to-breakpoint" role="group" aria-label="To a breakpoint">
      <button
        title="Back to the last breakpoint, or to the start (Ctrl+Shift+Enter)"
        aria-disabled={!canGoBack}
        onClick={() => canGoBack && toBreakpoint(-1)}
      >
        Reverse
      </button>
      <button
        class="continue"
        title={running ? 'Pause (Escape)' : 'Run to the next breakpoint, or to the end (Ctrl+Enter)'}
        aria-disabled={!canGoOn && !running}
        onClick={() => (running ? moves.togglePlay() : canGoOn && toBreakpoint(1))}
      >
        {running ? 'Pause' : 'Continue'}
      </button>
    </div>
  );
}

function Position({ scene: { picture, predicting, edited }, moves }: Omit<ControlProps, 'backend'>): JSX.Element {
  // To know how many steps are left is to know whether a loop goes on, or a rewrite fails.
  const { steps, waits, endless } = (predicting ? undefined : moves.extent) ?? {};
  // While the end is not known, there is always room to go further.
  const room = Math.max(predicting ? 100 : 1000, 10 ** Math.ceil(Math.log10(1.2 * picture.furthest + 1)));
  const end = steps ?? Math.max(room, endless?.step ?? 0);
  const total = endless ? ' of ∞' : steps === undefined || waits ? '' : ` of ${grouped(steps)}`;
  const position = `Step ${grouped(moves.target)}${total}`;
  return (
    <>
      <span class="position">{position}</span>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={position}
        disabled={edited?.locked}
        min={0}
        max={end}
        value={moves.target}
        onInput={({ currentTarget }) => moves.drag(currentTarget.valueAsNumber)}
        onChange={({ currentTarget }) => moves.goTo(currentTarget.valueAsNumber)}
      />
    </>
  );
}

interface Heading {
  readonly title?: ComponentChildren;
  /** Whether the view must offer the moves to them, since nothing around it does. */
  readonly hasBreakpoints?: boolean;
}

export function Controls({ title, hasBreakpoints, ...props }: ControlProps & Heading): JSX.Element {
  const { backend, scene, moves } = props;
  return (
    <div class="controls">
      <div class="heading">
        {title}
        <Stages phase={phaseOf(scene.picture)} turnTo={moves.turnTo} />
        {hasBreakpoints && <BreakpointButtons {...props} />}
      </div>
      <div class="playback">
        <MoveButtons {...props} />
        <select
          aria-label="Speed"
          title="How many steps Play makes in a second"
          value={moves.speed}
          onChange={({ currentTarget }) => moves.setSpeed(Number(currentTarget.value))}
        >
          {SPEEDS.map((speed) => (
            <option value={speed}>{speed < 1 ? '½' : speed}×</option>
          ))}
        </select>
      </div>
      <div class="progress">
        <Position scene={scene} moves={moves} />
        <label class="predict" title="Hide each result until it is asked for">
          <input
            type="checkbox"
            checked={scene.predicting}
            onChange={({ currentTarget }) => backend.predict(currentTarget.checked)}
          />{' '}
          Predict
        </label>
        <IconButton
          icon={scene.presenting ? 'leave' : 'present'}
          label={scene.presenting ? 'Stop presenting' : 'Present'}
          keys="F"
          act={() => backend.present(!scene.presenting)}
        />
      </div>
    </div>
  );
}
