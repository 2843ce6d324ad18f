import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Cause, causeText, type Guard, guardText } from '../core/debugger';
import { inReadingOrder } from '../core/syntax';
import type { Backend, Scene } from './backend';
import type { AskWhy } from './memory/value';

interface Asked {
  readonly name: string;
  readonly place: string;
  readonly step: number;
}

interface Question extends Asked {
  /** The future in which it was asked. In another one the answer would be wrong. */
  readonly future: string;
  /** What gets the keyboard back. After a click that is the view itself, whose keys then move the run again. */
  readonly opener: HTMLElement | null;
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
          {cause.name} = {inReadingOrder(cause.shown)}
        </code>{' '}
        <span class="faint">{inReadingOrder(causeText(cause))}</span>
      </button>
      {!open && cause.inputs.length > 0 && (
        <button aria-label={`Show what went into ${cause.name}`} onClick={() => setOpen(true)}>
          why?
        </button>
      )}
      {cause.notes.map((note) => (
        <p class="note">{inReadingOrder(note)}</p>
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
        {inReadingOrder(guardText(cause, guard))}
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

export function useQuestion({ picture, predicting, edited }: Scene): {
  question?: Question;
  ask: AskWhy;
  close: () => void;
} {
  const [question, setQuestion] = useState<Question>();
  // An answer about a later step would tell what is still to be guessed.
  const holds = question?.future === picture.future && !edited && !(predicting && question.step > picture.step);
  useLayoutEffect(() => void (holds || setQuestion(undefined)), [holds]);
  return {
    question: holds ? question : undefined,
    ask({ name, place }, { detail, currentTarget }, step = picture.step) {
      const opener = detail === 0 ? (currentTarget as HTMLElement) : document.querySelector('main');
      if (place !== undefined) setQuestion({ name, place, step, future: picture.future, opener });
    },
    close() {
      question?.opener?.focus({ preventScroll: true });
      setQuestion(undefined);
    },
  };
}

export function WhyPanel({
  question,
  close,
  ...shared
}: Shared & { question: Question; close: () => void }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void (document.hasFocus() && box.current?.focus()), [question]);
  return (
    <>
      <div class="tools">
        <button aria-label="Close" title="Close (Escape)" onClick={close}>
          ✕
        </button>
      </div>
      <div class="box why" ref={box} tabIndex={0} role="group" aria-label="Why this value?" data-own-keys>
        <ul class="content">
          <Link key={`${question.place} ${question.step}`} asked={question} depth={0} {...shared} />
        </ul>
      </div>
    </>
  );
}
