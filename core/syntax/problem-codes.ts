// Scripts and editors depend on these spellings, so a code that has been released is never renamed.

/** What kind of problem a `Fault` or a `Diagnostic` is. Each can be turned into the other, so they share one list. */
export type ProblemCode = FileCode | TokenCode | GrammarCode | CheckCode | RunCode | DebuggerCode | FrontEndCode;

/** A file as a whole. */
type FileCode =
  | 'bad-language-file'
  | 'binary-file'
  | 'code-fence'
  | 'empty-program'
  | 'line-numbers'
  | 'more-diagnostics'
  | 'not-plain-text'
  | 'other-dialect'
  | 'source-too-large'
  | 'unknown-language'
  | 'unreadable-file'
  | 'unwritable-file';

/** Characters and tokens. */
type TokenCode =
  | 'bad-character'
  | 'bad-data'
  | 'bad-literal'
  | 'colon-equals'
  | 'comment'
  | 'comparison'
  | 'illegal-character'
  | 'keyword-case'
  | 'long-token'
  | 'misspelt-keyword'
  | 'number-too-large'
  | 'percent'
  | 'unclosed-comment'
  | 'unclosed-string';

/** How tokens and lines are put together. */
type GrammarCode =
  | 'bad-target'
  | 'call-parentheses'
  | 'chained-comparison'
  | 'closing-end'
  | 'crowded-bracket'
  | 'else-if'
  | 'empty-function'
  | 'end-if'
  | 'equals-for-assign'
  | 'grouping'
  | 'indentation'
  | 'joined-variables'
  | 'late-declaration'
  | 'misplaced-until'
  | 'missing-block'
  | 'missing-period'
  | 'missing-semicolon'
  | 'missing-token'
  | 'missing-until'
  | 'stray-bracket'
  | 'stray-else'
  | 'surplus-token'
  | 'too-deep'
  | 'too-many-parentheses'
  | 'trailing-semicolon'
  | 'unclosed-block'
  | 'unexpected-end'
  | 'unexpected-token'
  | 'unindented-body';

/** Names, types and calls, as checked before a run. */
export const CHECK_CODES = [
  'bad-range',
  'changes-constant',
  'changes-parameter',
  'declared-twice',
  'defined-twice',
  'hides-parameter',
  'integer-for-real',
  'missing-var',
  'never-assigned',
  'no-matching-function',
  'no-start',
  'not-a-variable',
  'not-an-array',
  'start-parameters',
  'surplus-var',
  'type-mismatch',
  'undeclared-name',
  'underscore',
  'unknown-function',
  'whole-array',
] as const;

type CheckCode = (typeof CHECK_CODES)[number];

/** What ends a run: its errors and its limits. */
type RunCode =
  | 'bad-input'
  | 'count-not-integer'
  | 'division-by-zero'
  | 'end-of-input'
  | 'endless-loop'
  | 'index-out-of-range'
  | 'integer-too-large'
  | 'language-error'
  | 'memory-limit'
  | 'negative-repetition'
  | 'negative-root'
  | 'no-loop-to-leave'
  | 'not-an-integer'
  | 'outside-limit'
  | 'outside-string'
  | 'overflow'
  | 'recursion-too-deep'
  | 'step-limit'
  | 'string-too-long'
  | 'time-limit'
  | 'too-many-elements'
  | 'too-much-input'
  | 'too-much-text'
  | 'type-error'
  | 'unassigned-variable';

/** What the debugger refuses: expressions, commands and breakpoints. */
type DebuggerCode =
  | 'bad-breakpoint'
  | 'bad-command'
  | 'bad-expression'
  | 'bad-hit-count'
  | 'bad-setting'
  | 'ended'
  | 'foreign-sign'
  | 'no-input'
  | 'not-running'
  | 'nothing-to-stop-at'
  | 'shortened-value'
  | 'side-effect'
  | 'unknown-name'
  | 'unknown-place';

/** Calls and requests that cannot be answered. DAP prescribes the spellings `cancelled` and `notStopped`. */
type FrontEndCode =
  | 'bad-call'
  | 'bad-request'
  | 'cancelled'
  | 'edited'
  | 'expired-reference'
  | 'internal-error'
  | 'no-debug'
  | 'no-exception'
  | 'not-launched'
  | 'not-started'
  | 'notStopped'
  | 'rejected'
  | 'rename-refused'
  | 'unknown-source'
  | 'unsupported';
