import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { hasMistakeToStepTo } from '../../core/debugger';
import { counted, inReadingOrder, isError, isSyntaxProblem } from '../../core/syntax';
import type { Workspace } from './workspace';

const SEVERITIES = { error: 'Error', warning: 'Warning', hint: 'Note' };

/** What is underlined in the editor, in words, for those who cannot point at it. */
export function Problems({ workspace: { editor, program } }: { workspace: Workspace }): JSX.Element {
  const { text } = program;
  const problems = text.source.text.trim() === '' ? [] : editor.problems;
  const steppable = useMemo(() => {
    const first = problems.find(({ code, severity }) => severity !== 'hint' && isSyntaxProblem(code));
    return first && hasMistakeToStepTo(text, first.code) ? first : undefined;
  }, [editor.problems, text]);
  const errors = problems.filter(isError).length;
  const summary = errors > 0 ? counted(errors, 'error') : 'No errors';

  return (
    <>
      <p class="unseen" role="status">
        {summary}
      </p>
      {problems.length > 0 && (
        <ul class="problems" aria-label="Problems">
          {problems.map((problem) => (
            <li class={problem.severity}>
              <button class="link place" onClick={() => editor.putCursorAt(problem.span.start)}>
                {SEVERITIES[problem.severity]}, line {text.source.position(problem.span.start).line}
              </button>
              <span class="message">{inReadingOrder(problem.message)}</span>{' '}
              <span class="faint">{inReadingOrder(problem.hint)}</span>
              <div class="offers">
                {problem.fix && (
                  <button class="fix" title="Ctrl+. in the editor" onClick={() => editor.fix(problem)}>
                    {problem.fix.title}
                  </button>
                )}
                {problem === steppable && (
                  <button onClick={() => program.stepToMistake()}>Step up to the mistake</button>
                )}
              </div>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
