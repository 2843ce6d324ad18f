import { Fragment, type JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { counted, inReadingOrder } from '../../core/syntax';
import type { CallBox, VariableCell } from '../../core/views';
import type { Choosing } from '../choices';
import { scrollWithin, useArranged } from '../scrolling';
import { ArrayRow } from './array-row';
import { type Arrow, Arrows, arrowsIn, LANES } from './arrows';
import { type AskWhy, Value } from './value';

interface DiagramProps extends Choosing {
  readonly ask: AskWhy;
  /** Whether there is room for only half a page of an array. */
  readonly narrow: boolean;
}

interface PartProps extends DiagramProps {
  /** The storage that arrows end at. */
  readonly targets: readonly string[];
}

/** How many more calls a click on the fold shows, at each of its ends. */
const MORE_CALLS = 3;

function Variable({ cell, targets, ask, narrow, choices, choose }: PartProps & { cell: VariableCell }): JSX.Element {
  const { name, storage, standsFor, elements, value, constant } = cell;
  if (elements && standsFor === undefined)
    return (
      <ArrayRow
        array={cell}
        ask={ask}
        narrow={narrow}
        turnTo={(index) => choose({ pages: { ...choices.pages, [storage]: index } })}
      />
    );
  const lane = targets.indexOf(storage) % LANES;
  return (
    <div class={`variable ${constant ? 'constant' : ''}`}>
      <span class="name" title={constant ? 'a constant' : undefined}>
        {name}
      </span>{' '}
      {standsFor === undefined ? (
        <Value cell={cell} ask={ask} storage={storage} />
      ) : (
        <Value cell={elements ? { ...cell, changed: false } : cell} ask={ask}>
          <span
            class={`dot lane-${lane}`}
            data-points-to={storage}
            data-lane={lane}
            role="img"
            aria-label="stands for"
          />
          {standsFor}
          {!elements && <span class="faint"> = {inReadingOrder(value)}</span>}
        </Value>
      )}
    </div>
  );
}

function Call({ call, ...props }: PartProps & { call: CallBox }): JSX.Element {
  const { serial, name, variables, omitted, waitsFor } = call;
  const { picture, choose } = props;
  const isShown = serial === picture.shownCall;
  const select = (): void => choose({ call: waitsFor ? serial : undefined });
  return (
    <div
      class={`call ${name === undefined ? 'alone' : ''} ${isShown ? 'chosen' : ''} ${waitsFor ? 'waits' : ''}`}
      role="group"
      aria-label={name === undefined ? 'Variables' : `A call of ${name}`}
      onClick={select}
    >
      <div class="variables">
        {name === undefined ? (
          <span class="call-name">Memory</span>
        ) : (
          <button class="call-name" aria-pressed={isShown} title="Show the remaining program of this call">
            {name}
          </button>
        )}
        {variables.length === 0 && <span class="faint">{name === undefined ? '(empty)' : '(no variables)'}</span>}
        {variables.map((cell) => (
          <Variable key={cell.name} cell={cell} {...props} />
        ))}
        {omitted > 0 && <span class="faint">and {counted(omitted, 'other')}</span>}
      </div>
      {waitsFor && (
        <p class="waits-for">
          line {waitsFor.line} waits for <code>{inReadingOrder(waitsFor.call)}</code>
        </p>
      )}
    </div>
  );
}

/** The arrow keys go from one value to the next. */
function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  if (event.target instanceof HTMLInputElement) return;
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: buttons.length - 1 }[event.key];
  if (next === undefined) return;
  buttons[next]?.focus();
  event.preventDefault();
}

export function MemoryDiagram(props: DiagramProps): JSX.Element {
  const { picture, choices, choose } = props;
  const { calls, epoch, future } = picture;
  const { moreCalls = 0 } = choices;
  const box = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const [arrows, setArrows] = useState<readonly Arrow[]>([]);
  const pointers = calls.flatMap(({ variables }) => variables.filter(({ standsFor }) => standsFor !== undefined));
  const targets = [...new Set(pointers.map(({ storage }) => storage))];

  useArranged(content, (element) => setArrows(arrowsIn(element)), [calls]);
  useArranged(
    box,
    (element) => {
      // Where there is no room for all, the later of these comes first. Of two cells for one storage, the inner call's counts.
      scrollWithin(element, element.querySelector('.call:not(.waits)'));
      for (const wanted of ['.cell.named', '.cell.changed', '.cell.touched'])
        scrollWithin(element, [...element.querySelectorAll(wanted)].at(-1), 16);
    },
    [epoch, future],
  );

  return (
    <div class="box code memory" ref={box} tabIndex={-1} data-own-keys onKeyDown={moveFocus}>
      <div class={`content steady ${targets.length > 0 ? 'pointing' : ''}`} ref={content}>
        {calls.map((call, at) => {
          const folded = at === 0 ? 0 : call.depth - calls[at - 1].depth - 1;
          return (
            <Fragment key={call.serial}>
              {folded > 0 && (
                <button
                  class="fold"
                  title="Show more of them"
                  onClick={() => choose({ moreCalls: moreCalls + MORE_CALLS })}
                >
                  ⋮ {counted(folded, 'more call')}
                </button>
              )}
              <Call call={call} targets={targets} {...props} />
            </Fragment>
          );
        })}
        {moreCalls > 0 && (
          <button class="fold" onClick={() => choose({ moreCalls: undefined })}>
            Fold the calls in the middle
          </button>
        )}
        <Arrows arrows={arrows} />
      </div>
    </div>
  );
}
