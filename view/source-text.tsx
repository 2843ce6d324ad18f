import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Checked } from '../core/languages';
import { inReadingOrder, type Range, type Source, type Span, type Token } from '../core/syntax';
import { scrollWithin, useArranged } from './scrolling';

interface SourceProps {
  readonly checked: Checked;
  readonly redex?: Range;
  /** The node that was clicked in the tree. */
  readonly shown?: Range;
}

/** Of a longer program or line, only the part around the place of interest is drawn. */
const MOST_LINES = 400;
const LONGEST_LINE = 2000;

/** Of a loop or a choice that is the redex, the heading is enough. */
export function markedSpan(source: Source, range: Range, whole: boolean): Span {
  const { line, endLine, endColumn } = range;
  const last = whole || endLine === line ? { line: endLine, column: endColumn } : { line, column: Infinity };
  return { start: source.offset(range), end: source.offset(last) };
}

/** The program as it was written. On a page, this stands in for the editor. */
export function SourceText({ checked: { source, analysis }, redex, shown }: SourceProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const tokens = useMemo(
    () => [...analysis.tokens, ...analysis.comments].sort((a, b) => a.start - b.start),
    [analysis],
  );
  const focus = shown ?? redex;
  useArranged(box, (element) => scrollWithin(element, element.querySelector('mark'), element.clientHeight / 3), [
    focus,
  ]);

  const { start, end } = focus ? markedSpan(source, focus, shown !== undefined) : { start: -1, end: -1 };
  const lineCount = source.writtenLineCount;
  const first = Math.max(1, Math.min((focus?.line ?? 1) - MOST_LINES / 2, lineCount - MOST_LINES + 1));
  const last = Math.min(lineCount, first + MOST_LINES - 1);
  let next = 0;

  function lineAt(line: number): ComponentChildren {
    const lineStart = source.offset({ line, column: 1 });
    const lineEnd = lineStart + source.lineText(line).length;
    const from = line === focus?.line ? Math.max(lineStart, start - LONGEST_LINE / 2) : lineStart;
    const to = Math.min(lineEnd, from + LONGEST_LINE);
    const before: JSX.Element[] = [];
    const marked: JSX.Element[] = [];
    const after: JSX.Element[] = [];
    const add = (left: number, right: number, token?: Token): void => {
      const isIndent = left === from && !token;
      const part = left < start || isIndent ? before : left < end ? marked : after;
      if (right > left)
        part.push(<span class={token?.category}>{inReadingOrder(source.text.slice(left, right))}</span>);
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
    const mark = marked.length > 0 && <mark class={shown ? 'shown' : 'redex'}>{marked}</mark>;
    return [from > lineStart && '…', before, mark, after, to < lineEnd && '…'];
  }

  return (
    <>
      {last - first + 1 < lineCount && (
        <div class="tools cut">
          lines {first} to {last} of {lineCount}
        </div>
      )}
      <div class="box code source" ref={box} tabIndex={0} role="group" aria-label="Source" data-own-keys>
        <ol class="content" start={first} style={{ '--digits': String(String(last).length) }}>
          {Array.from({ length: last - first + 1 }, (_, at) => (
            <li key={first + at}>{lineAt(first + at)}</li>
          ))}
        </ol>
      </div>
    </>
  );
}
