// The core's colours, completion and hover, in CodeMirror's terms.
import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  Decoration,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
} from '@codemirror/view';
import { coloursOf, hoverAt, type HoverPart, suggestionsAt } from '../../../core/editor';
import { inReadingOrder } from '../../../core/syntax';
import { analysis, documentOf } from './analysis';

const COLOURED = ['keyword', 'number', 'string', 'comment'];
const MARKS = new Map(COLOURED.map((category) => [category, Decoration.mark({ class: category })]));

const colours = EditorView.decorations.compute([analysis], (state) =>
  Decoration.set(
    [...coloursOf(documentOf(state))].flatMap(({ category, length, ...position }) => {
      const start = documentOf(state).checked.source.offset(position);
      return MARKS.get(category)?.range(start, start + length) ?? [];
    }),
  ),
);

const WORD = /[\p{L}_][\p{L}\p{N}_]*/u;

function completions(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(WORD);
  if (!word && !context.explicit) return null;
  const options = suggestionsAt(documentOf(context.state), context.pos)
    // What has been typed in full needs no list.
    .filter(({ label }) => context.explicit || label !== word?.text)
    .map(({ label, kind, detail, summary }) => ({ label, detail, info: summary, boost: kind === 'keyword' ? 0 : 1 }));
  return { from: word?.from ?? context.pos, options };
}

function acceptBest(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function paragraph(part: HoverPart): HTMLElement {
  if ('code' in part) return element('pre', inReadingOrder(part.code));
  return element('p', ...(part.title ? [element('b', part.title), ': '] : []), part.prose);
}

const hover = hoverTooltip(
  ({ state }, offset, side) => {
    const found = hoverAt(documentOf(state), side < 0 ? offset - 1 : offset);
    if (!found) return null;
    const dom = element('div', ...found.paragraphs.map(paragraph));
    dom.className = 'about';
    return { pos: found.span.start, end: found.span.end, create: () => ({ dom }) };
  },
  { hideOnChange: true },
);

/** The hover of the token at the cursor, which is also read out. */
function explainCursor(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  const after = hoverAt(documentOf(view.state), head);
  const parts = (after ?? hoverAt(documentOf(view.state), head - 1))?.paragraphs ?? [];
  const words = parts.map((part) => paragraph(part).textContent).join(' ');
  view.dispatch({ effects: EditorView.announce.of(words || 'There is nothing to say of this.') });
  activateHover(view, head, after ? 1 : -1, { until: ({ selection, docChanged }) => docChanged || Boolean(selection) });
  return true;
}

function closeHover(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return false;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
}

export const features: Extension = [
  colours,
  // Nothing is selected at first, so that Enter after a name still starts a line.
  autocompletion({ override: [completions], selectOnOpen: false, icons: false, interactionDelay: 0 }),
  hover,
  keymap.of([
    { key: 'Tab', run: acceptBest },
    { key: 'F1', run: explainCursor },
    { key: 'Escape', run: closeHover },
  ]),
];
