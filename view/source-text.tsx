import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Checked } from '../core/languages';
import type { Range, Token } from '../core/syntax';
import { scrollWithin } from './scrolling';

interface SourceProps {
  readonly checked: Checked;
  readonly redex?: Range;
  /** The node that was clicked in the tree. */
  readonly shown?: Range;
}

/** Of a longer program, only the lines around the place of interest are drawn. */
const MOST_LINES = 400;

/** The program as it was written. On a page, this stands in for the editor. */
export function SourceText({ checked: { source, analysis }, redex, shown }: SourceProps): JSX.Element {
  const box = useRef<HTMLOListElement>(null);
  const tokens = useMemo(
    () => [...analysis.tokens, ...analysis.comments].sort((a, b) => a.start - b.start),
    [analysis],
  );
  const focus = shown ?? redex;
  useEffect(() => scrollWithin(box.current, box.current?.querySelector('mark')), [focus]);

  const start = focus ? source.offset(focus) : -1;
  const end = focus ? source.offset({ line: focus.endLine, column: focus.endColumn }) : -1;
  const lineCount = source.writtenLineCount;
  const first = Math.max(1, Math.min((focus?.line ?? 1) - MOST_LINES / 2, lineCount - MOST_LINES + 1));
  let next = 0;

  function lineAt(line: number): ComponentChildren {
    const from = source.offset({ line, column: 1 });
    const to = from + source.lineText(line).length;
    const before: JSX.Element[] = [];
    const marked: JSX.Element[] = [];
    const after: JSX.Element[] = [];
    const add = (left: number, right: number, token?: Token): void => {
      const isIndent = left === from && !token;
      const part = left < start || isIndent ? before : left < end ? marked : after;
      if (right > left) part.push(<span class={token?.category}>{source.text.slice(left, right)}</span>);
    };
    let at = from;
    for (; next < tokens.length && tokens[next].start < to; next++) {
      const token = tokens[next];
      if (token.end <= from) continue;
      add(at, token.start);
      at = Math.min(to, token.end);
      add(Math.max(from, token.start), at, token);
      // A comment may go on in the next line.
      if (token.end > to) break;
    }
    add(at, to);
    return [before, marked.length > 0 && <mark class={shown ? 'shown' : 'redex'}>{marked}</mark>, after];
  }

  return (
    <ol class="code source scroll" start={first} ref={box} tabIndex={0} aria-label="Source">
      {Array.from({ length: Math.min(MOST_LINES, lineCount) }, (_, at) => (
        <li key={first + at}>{lineAt(first + at)}</li>
      ))}
    </ol>
  );
}
