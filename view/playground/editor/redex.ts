// Marks the text of the coming step.
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Span } from '../../../core/syntax';

export interface Marked extends Span {
  /** `shown` is what the reader has asked to see. */
  readonly kind: 'redex' | 'failed' | 'shown';
}

export const showMarked = StateEffect.define<Marked | undefined>();

const marked = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { effects, changes }) {
    for (const effect of effects) {
      if (!effect.is(showMarked)) continue;
      const { start = 0, end = 0, kind } = effect.value ?? {};
      return start < end
        ? Decoration.set(Decoration.mark({ class: `marked ${kind}` }).range(start, end))
        : Decoration.none;
    }
    return before.map(changes);
  },
});

/** Outer, so that the colours of its tokens do not cut it in pieces. */
export const redexMark: Extension = [marked, EditorView.outerDecorations.from(marked)];
