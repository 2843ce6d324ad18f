// The editor is in a shadow root, which the page's styles do not reach. Their variables do.
import { EditorView } from '@codemirror/view';

const tinted = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(${colour}) ${percent}%, transparent)`;

export const theme = EditorView.theme({
  '&': { height: '100%', color: 'var(--ink)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.5', outline: 'none' },
  '.cm-content': { caretColor: 'var(--ink)' },
  '.cm-placeholder': { color: 'var(--faint)' },
  '.cm-specialChar': { color: 'var(--error)' },
  '&.cm-focused .cm-matchingBracket': { background: tinted('--focus', 22) },

  '.keyword': { color: 'var(--keyword)' },
  '.number': { color: 'var(--number)' },
  '.string': { color: 'var(--string)' },
  '.comment': { color: 'var(--faint)', fontStyle: 'italic' },

  '.marked': {
    '--redex': 'var(--accent)',
    borderRadius: '0.2em',
    background: tinted('--redex', 16),
    outline: '1px solid var(--redex)',
  },
  '.marked.failed': { '--redex': 'var(--error)' },
  '.marked.shown': { background: 'none', outline: '2px solid var(--focus)' },

  '.cm-gutters': { border: 'none', background: 'var(--wash)', color: 'var(--faint)', cursor: 'pointer' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 0.5em 0 0' },
  '.breakpoints': { width: '1.3em' },
  '.breakpoint, .breakpoints .cm-gutterElement:empty:hover::before': {
    content: "''",
    display: 'block',
    boxSizing: 'border-box',
    width: '0.75em',
    height: '0.75em',
    margin: '0.375em auto',
    border: '2px solid var(--error)',
    borderRadius: '50%',
    background: 'var(--error)',
    forcedColorAdjust: 'none',
  },
  '.breakpoints .cm-gutterElement:empty:hover::before': { opacity: '0.3' },
  '.breakpoint.idle': { borderColor: 'var(--faint)', background: 'none' },

  // CodeMirror's own underlines are pictures, whose colours are fixed.
  '.cm-lintRange': { backgroundImage: 'none', textDecoration: 'underline wavy', textDecorationSkipInk: 'none' },
  '.cm-lintRange-error': { textDecorationColor: 'var(--error)' },
  '.cm-lintRange-warning': { textDecorationColor: 'var(--changed)' },
  '.cm-lintRange-hint': { textDecoration: 'underline dotted var(--faint)' },

  '.cm-tooltip': {
    maxWidth: 'min(36em, 90vw)',
    border: '1px solid var(--line)',
    borderRadius: '0.3em',
    background: 'var(--wash)',
    boxShadow: '0 2px 8px rgb(0 0 0 / 20%)',
  },
  '.cm-diagnosticAction': { border: '1px solid var(--line)', background: 'var(--paper)', color: 'var(--ink)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mono)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--focus)', color: 'var(--paper)' },
  '.about': { maxHeight: '20em', padding: '0.2em 0.6em', overflow: 'auto' },
  '.about > *': { margin: '0.25em 0', whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' },
  '.about pre': { fontFamily: 'var(--mono)' },
});
