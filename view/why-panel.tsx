import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type Cause, causeText, type Guard, guardText } from '../core/debugger';
import type { Backend } from './backend';

interface Asked {
  readonly name: string;
  readonly place: string;
  readonly step: number;
}

export interface Question extends Asked {
  /** The future in which it was asked. In another one the answer would be wrong. */
  readonly future: string;
}

interface Shared {
  readonly backend: Backend;
  readonly goTo: (step: number) => void;
}

const OPEN_LEVELS = 2;

function Link({ asked, depth, backend, goTo }: Shared & { asked: Asked; depth: number }): JSX.Element {
  const [cause, setCause] = useState<Cause | string>('…');
  const [open, setOpen] = useState(depth < OPEN_LEVELS);
  const { name, place, step } = asked;
  useEffect(
    () => void backend.ask('why', { name, place, step }).then(setCause, (error: Error) => setCause(error.message)),
    [backend, name, place, step],
  );
  if (typeof cause === 'string') return <li class="faint">{cause}</li>;
  return (
    <li>
      <button class="link" title="Go to this step" onClick={() => goTo(cause.seenAt)}>
        <code>
          {cause.name} = {cause.shown}
        </code>{' '}
        <span class="faint">{causeText(cause)}</span>
      </button>
      {!open && cause.inputs.length > 0 && (
        <button aria-label={`Show what went into ${cause.name}`} onClick={() => setOpen(true)}>
          why?
        </button>
      )}
      {cause.notes.map((note) => (
        <p class="note">{note}</p>
      ))}
      {cause.guard && <GuardLink cause={cause} guard={cause.guard} depth={depth} backend={backend} goTo={goTo} />}
      {open && cause.inputs.length > 0 && (
        <ul>
          {cause.inputs.map((input) => (
            <Link asked={input} depth={depth + 1} backend={backend} goTo={goTo} />
          ))}
        </ul>
      )}
    </li>
  );
}

function GuardLink({
  cause,
  guard,
  depth,
  ...shared
}: Shared & { cause: Cause; guard: Guard; depth: number }): JSX.Element {
  const [open, setOpen] = useState(depth === 0 && cause.inputs.length === 0);
  return (
    <div class="guard">
      <button class="link" title="Go to this test" onClick={() => shared.goTo(guard.step - 1)}>
        {guardText(cause, guard)}
      </button>
      {!open && guard.inputs.length > 0 && (
        <button aria-label="Show what went into the test" onClick={() => setOpen(true)}>
          why?
        </button>
      )}
      {open && (
        <ul>
          {guard.inputs.map((input) => (
            <Link asked={input} depth={depth + 1} {...shared} />
          ))}
        </ul>
      )}
    </div>
  );
}

export function WhyPanel({
  question,
  close,
  ...shared
}: Shared & { question: Question; close: () => void }): JSX.Element {
  const section = useRef<HTMLElement>(null);
  useEffect(() => section.current?.focus(), []);
  return (
    <section class="area-why" aria-label="Why this value?" tabIndex={-1} ref={section}>
      <h2>
        Why this value? <button onClick={close}>Close</button>
      </h2>
      <ul class="why scroll">
        <Link asked={question} depth={0} {...shared} />
      </ul>
    </section>
  );
}
