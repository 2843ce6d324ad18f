// The breakpoints' dots. They keep to their lines while the text changes.
import { type EditorState, type Extension, RangeSet, StateEffect, StateField, type Text } from '@codemirror/state';
import { type BlockInfo, type EditorView, gutter, GutterMarker, keymap, lineNumbers } from '@codemirror/view';

export interface Breakpoint {
  readonly line: number;
  /** Why nothing stops at it. */
  readonly message?: string;
}

class Dot extends GutterMarker {
  constructor(readonly message?: string) {
    super();
  }

  override eq(other: Dot): boolean {
    return other.message === this.message;
  }

  override toDOM(): HTMLElement {
    const dot = document.createElement('div');
    dot.className = this.message === undefined ? 'breakpoint' : 'breakpoint idle';
    dot.title = this.message ?? 'Breakpoint';
    return dot;
  }
}

export const showBreakpoints = StateEffect.define<readonly Breakpoint[]>();

function dotsAt(breakpoints: readonly Breakpoint[], text: Text): RangeSet<Dot> {
  const dots = breakpoints
    .filter(({ line }) => line >= 1 && line <= text.lines)
    .map(({ line, message }) => new Dot(message).range(text.line(line).from));
  return RangeSet.of(dots, true);
}

function breakpointsOf(dots: RangeSet<Dot>, lineOf: (offset: number) => number): Breakpoint[] {
  const byLine = new Map<number, Breakpoint>();
  for (const cursor = dots.iter(); cursor.value; cursor.next()) {
    const line = lineOf(cursor.from);
    byLine.set(line, { line, message: cursor.value.message });
  }
  return [...byLine.values()];
}

const dots = StateField.define<RangeSet<Dot>>({
  create: () => RangeSet.empty as RangeSet<Dot>,
  update(before, { effects, changes, docChanged, startState, newDoc }) {
    for (const effect of effects) if (effect.is(showBreakpoints)) return dotsAt(effect.value, newDoc);
    if (!docChanged) return before;
    const moved = breakpointsOf(before, (offset) => {
      const { from, to, text } = startState.doc.lineAt(offset);
      // A line that is deleted whole takes its dot with it.
      if (changes.touchesRange(from + 1, to) === 'cover' && changes.touchesRange(to) === 'cover') return 0;
      // Else the dot goes where the line's first token goes.
      const token = from + text.search(/\S|$/);
      return newDoc.lineAt(changes.mapPos(token, token < to ? 1 : -1)).number;
    });
    return dotsAt(moved, newDoc);
  },
});

export const breakpointLines = (state: EditorState): number[] =>
  breakpointsOf(state.field(dots), (offset) => state.doc.lineAt(offset).number).map(({ line }) => line);

export function breakpointGutter(toggle: (line: number) => void): Extension {
  const toggleAt = ({ state }: EditorView, offset: number): boolean => (toggle(state.doc.lineAt(offset).number), true);
  // Not at the click, by when the keyboard would have been taken from where it was.
  const mousedown = (view: EditorView, { from }: BlockInfo, event: Event): boolean =>
    (event as MouseEvent).button === 0 && toggleAt(view, from);
  const domEventHandlers = { mousedown };
  const atCursor = (view: EditorView): boolean => toggleAt(view, view.state.selection.main.head);
  return [
    dots,
    gutter({
      class: 'breakpoints',
      markers: ({ state }) => state.field(dots),
      renderEmptyElements: true,
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
    // A Chromebook has no F9.
    keymap.of(['F9', 'Mod-b'].map((key) => ({ key, run: atCursor }))),
  ];
}
