// Limp, but with the textbook's rule for `while`. It only chooses another construct, and says how to print it.
import { limp } from '../../core/languages/limp';
import type { Language } from '../../core/machine/language';
import { rule } from '../../core/machine/rule';
import { block, form } from '../../core/syntax/notation';
import { walk } from '../../core/syntax/walk';

const sentence = 'The loop becomes a choice that holds it.';

export const textbookLimp: Language = {
  ...limp,
  id: 'textbook-limp',
  name: 'textbook Limp',
  rules: [
    ...limp.rules.filter(({ name }) => !name.startsWith('while-')),
    rule('while-unfold', 'while e do B', 'if e then B; while e do B else skip', sentence, () => sentence),
  ],
  analyse(text) {
    const analysis = limp.analyse(text);
    walk(analysis.tree.entry!.body, (node) => {
      if (node.kind === 'while') Object.assign(node, { kind: 'textbook-while', words: { if: 'if', skip: 'skip' } });
    });
    return analysis;
  },
  statement: (node) =>
    node.kind === 'textbook-while' ? form`while ${node.condition} do${block(node.body)}endwhile` : limp.statement(node),
};
