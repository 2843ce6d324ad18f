import type { Analysis } from '../../machine/language';
import { type Diagnostic, notice } from '../../syntax/diagnostic';
import type { Notation } from '../../syntax/notation';
import { printNode } from '../../syntax/printer';
import { pointAt } from '../../syntax/source';
import { walk } from '../../syntax/walk';

/** Ordinary precedence takes these pairs from left to right. In Limp, the second binds tighter. */
const SURPRISES: Readonly<Record<string, string>> = { '/': '*', '+': '-' };

const MOST_NOTICES = 200;

/** Points out `a / b * c` and `a + b - c`, which Limp groups to the right. */
export function groupingNotices({ tree }: Analysis, text: string, notation: Notation): Diagnostic[] {
  const notices: Diagnostic[] = [];
  for (const { body } of tree.routines) {
    walk(body, (node) => {
      if (node.kind !== 'binary' || node.right.kind !== 'binary' || notices.length >= MOST_NOTICES) return;
      const { right, token } = node;
      const parenthesised = text.slice(token.end, right.start).includes('(');
      if (parenthesised || SURPRISES[token.kind] !== right.token.kind) return;
      const grouped = printNode(node, notation, { parentheses: 'all', limit: 120 });
      const message = `Limp groups this as ${grouped}, because ${right.token.kind} binds tighter than ${token.kind}.`;
      const edits = [
        { span: pointAt(right.start), text: '(' },
        { span: pointAt(right.end), text: ')' },
      ];
      const fix = { title: 'Show the grouping with parentheses', edits };
      notices.push(notice('grouping', node, message, 'Parentheses say which grouping is meant.', fix));
    });
  }
  return notices;
}
