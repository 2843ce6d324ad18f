// Which signature and parameter the cursor is at, in a call that may be half typed.
import { isValue, type Lexicon, NAME, type Token } from '../syntax/scanner';
import type { Signature } from '../syntax/signature';
import type { Span } from '../syntax/source';
import type { Node } from '../syntax/tree';
import type { Document } from './document';

export interface CallHelp {
  readonly signatures: readonly Signature[];
  /** Positions in `signatures`, and in that one's parameters. The second is past them at a surplus argument. */
  readonly signature: number;
  readonly parameter: number;
}

/** Undefined for a node that is no call. */
function argumentsOf(node: Node | undefined): readonly Span[] | undefined {
  if (node?.kind === 'call') return node.arguments.filter(({ value, marker }) => marker ?? value.kind !== 'missing');
  if (node?.kind === 'read') return node.targets;
  return node?.kind === 'write' ? node.values : undefined;
}

const endsValue = (token: Token, lexicon: Lexicon): boolean =>
  isValue(token, lexicon) || token.kind === ')' || token.kind === ']';

export function callHelpAt(document: Document, offset: number): CallHelp | undefined {
  const { language, source, analysis } = document.checked;
  if (!language.calls) return undefined;
  const { tokens } = analysis.stored;
  const indexAt = (from: number): number => tokens.firstIndexWhere(({ start }) => start >= from);
  const typed = tokens.slice(indexAt(language.calls.startBefore(offset, source)), indexAt(offset));
  const [name, last] = [typed.at(0), typed.at(-1)];
  if (name?.kind !== NAME || !last || offset <= name.end) return undefined;

  const call = document.nodesAt(name.start).at(-1);
  const given = argumentsOf(call);
  const overloads = document.functionsNamed(name.text).map(({ signature }) => signature);
  const signatures = [...overloads, document.builtinNamed(name.text)].filter((each) => each !== undefined);
  if (!given || signatures.length === 0) return undefined;

  const begun = given.filter(({ start }) => start < offset).length;
  const movedOn = last.kind === ',' || (endsValue(last, language.lexicon) && last.end < offset);
  const position = Math.max(0, movedOn ? begun : begun - 1);

  const resolved = call?.kind === 'call' ? call.routine?.signature : undefined;
  const roomy = signatures.filter(({ parameters }) => parameters.length > position);
  const chosen = roomy.find((each) => each === resolved) ?? roomy.at(0) ?? signatures[0];
  const parameter = chosen.variadic ? Math.min(position, chosen.parameters.length - 1) : position;
  return { signatures, signature: signatures.indexOf(chosen), parameter };
}
