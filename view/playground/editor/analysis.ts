// What the core knows of the editor's text, as a part of the editor's state.
import { type EditorState, StateEffect, StateField } from '@codemirror/state';
import { Document } from '../../../core/editor';
import { checkText } from '../../../core/languages';
import type { Language } from '../../../core/machine';

interface Analysed {
  /** The one that was chosen. The document's may be a dialect of it. */
  readonly language: Language;
  readonly document: Document;
}

export const setLanguage = StateEffect.define<Language>();

const analysed = (text: string, language: Language): Analysed => ({
  language,
  document: new Document(checkText(text, { language, naming: () => 'the Language list' })),
});

export const analysis = StateField.define<Analysed>({
  create() {
    throw new Error('An editor needs a language.');
  },
  update(before, { docChanged, effects, newDoc }) {
    const language = effects.find((effect) => effect.is(setLanguage))?.value;
    return docChanged || language ? analysed(newDoc.toString(), language ?? before.language) : before;
  },
});

export const analysisIn = (language: Language): ReturnType<typeof analysis.init> =>
  analysis.init((state) => analysed(state.doc.toString(), language));

export const documentOf = (state: EditorState): Document => state.field(analysis).document;
