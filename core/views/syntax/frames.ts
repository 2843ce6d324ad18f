// The Call Stack of a parse: the nonterminals under way, as the calls of a recursive-descent parser.
import type { SyntaxDebugger } from '../../debugger';
import { lookaheadAt, symbolOf, underWayAt } from '../../grammar';
import { pointAt, type Span } from '../../syntax/source';
import { type CallStack, withComing } from '../frame';
import type { Prediction } from '../prediction';
import { syntaxScopesOf } from './scopes';
import { isWithheld, stepWordsOf } from './words';

/** The one frame of a scan, and of a parse before its first step and after its last. */
const ONLY_FRAME = { scan: 'scanner', parse: 'parser' };

function innermost(session: SyntaxDebugger, withheld: boolean): { span: Span; coming?: string } {
  const step = stepWordsOf(session);
  const { parsing, scanning, position } = session;
  const endOf = (tokens: number): Span => pointAt(tokens > 0 ? scanning.tokens[tokens - 1].end : 0);
  if (!step) return { span: endOf(scanning.tokens.length) };
  const { action, subject, token } = step;
  // Where the token lies is the answer to a scanner's step.
  if (withheld) return { span: parsing ? token : endOf(position) };
  return { span: token, coming: action === 'error' ? action : `${action} ${subject}` };
}

export function syntaxCallStack(session: SyntaxDebugger, prediction: Prediction): CallStack {
  const { parsing, position, phase } = session;
  const nodes = parsing ? [...underWayAt(parsing, position)] : [];
  return {
    depth: Math.max(1, nodes.length),
    frameAt(index) {
      const node = nodes.at(index);
      const name = parsing && node !== undefined ? symbolOf(parsing, node).name : ONLY_FRAME[phase];
      // A caller stands where its call began.
      const { span, coming } =
        parsing && index > 0
          ? { span: lookaheadAt(parsing, nodes[index - 1]), coming: undefined }
          : innermost(session, isWithheld(session, prediction));
      return {
        name: withComing(name, coming),
        span,
        // Just after its prediction, so that the frame is still there when it is restarted.
        began: node === undefined ? 0 : node + 1,
        scopes: () => syntaxScopesOf(session, node, prediction),
      };
    },
  };
}
