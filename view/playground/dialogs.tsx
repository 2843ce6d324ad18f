import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { inReadingOrder, shorten } from '../../core/syntax';
import type { Playground } from './playground';

interface DialogProps {
  readonly closed: () => void;
}

const closeAround = ({ currentTarget }: { currentTarget: HTMLElement }): void =>
  currentTarget.closest('dialog')?.close();

function Dialog({
  title,
  closed,
  children,
}: DialogProps & { title: string; children: ComponentChildren }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={closed}>
      <div class="dialog-heading">
        <h2>{title}</h2>
        <button onClick={closeAround}>Close</button>
      </div>
      {children}
    </dialog>
  );
}

const timeText = (time: number): string =>
  new Date(time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });

function DeleteAll({ playground }: { playground: Playground }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  return (
    <p aria-live="polite">
      {isAsking && 'Delete all these, and the program in the editor, for good? '}
      <button onClick={() => setAsking(!isAsking)}>{isAsking ? 'No' : 'Delete all my work…'}</button>{' '}
      {isAsking && <button onClick={(event) => (closeAround(event), playground.forgetAll())}>Delete all</button>}
    </p>
  );
}

export function EarlierWork({ playground, closed }: DialogProps & { playground: Playground }): JSX.Element {
  const [works, setWorks] = useState(() => playground.earlierWorks);
  return (
    <Dialog title="Earlier work" closed={closed}>
      <p>What you write is kept in this browser.{works.length === 0 && ' There is no other program yet.'}</p>
      <ul class="earlier">
        {works.map((work) => (
          <li>
            <button class="work" onClick={(event) => (closeAround(event), playground.replaceBy(work))}>
              <code>{inReadingOrder(shorten(work.text.trim().replace(/\s+/g, ' '), 120))}</code>
              <span class="faint">
                {playground.catalogue.languages.named(work.language)?.label ?? work.language}, {timeText(work.time)}
              </span>
            </button>
            <button onClick={() => (playground.forget(work), setWorks(playground.earlierWorks))}>Delete</button>
          </li>
        ))}
      </ul>
      <DeleteAll playground={playground} />
    </Dialog>
  );
}

const KEYS = {
  Anywhere: [
    ['Ctrl+Enter', 'Continue, to a breakpoint or the end'],
    ['Ctrl+Shift+Enter', 'Reverse, to a breakpoint or the start'],
    ['Escape', 'pause a long run'],
    ['Ctrl+S', 'save the program'],
  ],
  'In the editor': [
    ['F9 or Ctrl+B', 'set or remove a breakpoint, as a click on a line number does'],
    ['Ctrl+.', 'make the nearest quick fix'],
    ['Tab', 'take the suggestion, or indent'],
    ['Ctrl+Space', 'suggest words'],
    ['F1', 'explain what is at the cursor'],
    ['Escape, then Tab', 'leave the editor'],
  ],
  'In the view': [
    ['→ and ←', 'one step; with Shift, one statement'],
    ['Home and End', 'the start and the end'],
    ['P', 'play or pause'],
    ['F', 'present'],
  ],
};

export const Help = ({ closed }: DialogProps): JSX.Element => (
  <Dialog title="Help" closed={closed}>
    <p>
      Write a program, and step through it in either direction: each step of a run is one rewrite of its tree. Scan and
      Parse show how the text became that tree. When you edit, the run stays at the same point. To learn why a variable
      has its value, click it in Memory.
    </p>
    <table>
      {Object.entries(KEYS).map(([place, keys]) => (
        <tbody>
          <tr>
            <th colSpan={2} scope="rowgroup">
              {place}
            </th>
          </tr>
          {keys.map(([key, action]) => (
            <tr>
              <td>
                <kbd>{key}</kbd>
              </td>
              <td>{action}</td>
            </tr>
          ))}
        </tbody>
      ))}
    </table>
    <p>On a Mac, ⌘ takes the place of Ctrl, except in Ctrl+Space. Nothing that you write leaves this browser.</p>
  </Dialog>
);
