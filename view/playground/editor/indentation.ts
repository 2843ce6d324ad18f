// Indenting as one types, by the rules that VS Code is given.
import { type IndentContext, indentOnInput, indentService, indentUnit } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import type { Indentation } from '../../../core/machine';
import cs280 from '../../../syntaxes/cs280.configuration.json';
import descartes from '../../../syntaxes/descartes.configuration.json';
import limp from '../../../syntaxes/limp.configuration.json';
import shank from '../../../syntaxes/shank.configuration.json';
import { analysis } from './analysis';

const RULES = new Map(
  Object.entries({ cs280, descartes, limp, shank }).map(([id, { indentationRules: patterns }]) => [
    id,
    { increase: new RegExp(patterns.increaseIndentPattern), decrease: new RegExp(patterns.decreaseIndentPattern) },
  ]),
);

function rulesOf(state: EditorState): Indentation | undefined {
  const { language, document } = state.field(analysis);
  return language.indentation?.(document.checked.source.text) ?? RULES.get(language.id);
}

function indentAt(context: IndentContext, offset: number): number {
  const { state, unit, simulatedBreak } = context;
  const rules = rulesOf(state);
  const line = context.lineAt(offset);
  if (line.from === 0) return 0;
  const isNew = simulatedBreak === offset;
  const above = isNew ? context.lineAt(offset, -1) : context.lineAt(line.from - 1);
  const indentOf = (text: string): number => context.countColumn(text, text.search(/\S|$/));
  const levels = Number(rules?.increase.test(above.text) ?? false) - Number(rules?.decrease.test(line.text) ?? false);
  const wanted = Math.max(0, indentOf(above.text) + levels * unit);
  // Where the typist has gone further out already, that was meant: in Shank it says which `if` an `else` belongs to.
  return isNew ? wanted : Math.min(wanted, indentOf(line.text));
}

export const indentation: Extension = [
  // A level is what the text's first indented line has.
  indentUnit.compute(['doc'], ({ doc }) => /^(?:\t| {2,4}(?=\S))/m.exec(doc.toString())?.[0] ?? '    '),
  indentService.of(indentAt),
  EditorState.languageData.of((state) => {
    const decrease = rulesOf(state)?.decrease;
    return decrease ? [{ indentOnInput: new RegExp(`(?:${decrease.source})$`, decrease.flags) }] : [];
  }),
  indentOnInput(),
];
