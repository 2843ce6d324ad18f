// A student's listing of tokens, and a student's tree, in the layouts that real ones have.
import type { Checked } from '../../../core/languages';
import { childrenOf } from '../../../core/syntax';
import { copyOf } from '../../../core/syntax/tree';

const KINDS: Record<string, string> = {
  name: 'IDENT',
  number: 'NUMBER',
  string: 'STRING',
  keyword: 'KEYWORD',
  symbol: 'SYMBOL',
};

/** A name for a keyword or a symbol that does not hold its text. */
const nameOf = (text: string) =>
  `T_${[...text].map((each) => 'ABCDEFGHIJKLMNOP'[each.charCodeAt(0) % 16] + 'QRSTUVWX'[each.charCodeAt(0) >> 4]).join('')}`;

const isFixed = (token: any) => ['keyword', 'symbol'].includes(token.category);

export const TOKEN_LAYOUTS: Record<string, (token: any, place: any) => string> = {
  'kind first': ({ category, text }) => `${KINDS[category]} ${text}`,
  'text first': ({ category, text }) => `${text} : ${KINDS[category]}`,
  'a kind for each symbol': (token) =>
    isFixed(token) ? nameOf(token.text) : `${KINDS[token.category]}(${token.text.replaceAll('"', '')})`,
  'with places': ({ category, text }, { line, column }) =>
    `Token(type=${KINDS[category]}, value='${text}', line=${line}, column=${column})`,
  'with lines': ({ category, text }, { line }) => `Line ${line}: ${KINDS[category]} ${text}`,
  'in columns': ({ category, text }) =>
    `${String(Object.keys(KINDS).indexOf(category)).padStart(3)}\t${text.padEnd(12)}|`,
};

function scanned({ analysis }: Checked, fault?: string): any[] {
  const tokens =
    fault === 'scans-comments'
      ? [...analysis.tokens, ...analysis.comments.map((each) => ({ ...each, category: 'symbol' }))]
      : analysis.tokens;
  return tokens.flatMap((token): any[] => {
    const { category, text } = token;
    const [, keyword, rest] = /^(while|if|print|FI)(.+)/.exec(text) ?? [];
    if (fault === 'keyword-prefix' && category === 'name' && keyword)
      return [
        { ...token, category: 'keyword', text: keyword },
        { ...token, text: rest },
      ];
    if (fault === 'splits-relations' && /^[<>]./.test(text)) return [...text].map((each) => ({ ...token, text: each }));
    if (fault === 'no-keywords' && category === 'keyword') return [{ ...token, category: 'name' }];
    return fault === 'skips-bad-characters' && category === 'illegal' ? [] : [token];
  });
}

/** It ends at a bad character. */
export function tokenLines(checked: Checked, layout = 'kind first', fault?: string) {
  const tokens = scanned(checked, fault);
  const bad = tokens.findIndex(({ category }) => category === 'illegal');
  const lines = tokens
    .slice(0, bad < 0 ? undefined : bad)
    .map((each) => TOKEN_LAYOUTS[layout](each, checked.source.position(each.start)));
  return { lines, failed: bad >= 0 };
}

interface Drawing {
  readonly label: (node: any, line: number) => string;
  readonly indent: (depth: number) => string;
  /** Whether a list of statements is a chain that nests to the right. */
  readonly chains?: boolean;
  /** Whether an assignment's name is in its label. */
  readonly namesInLabels?: boolean;
}

const isLeaf = ({ kind }: any) => kind === 'name' || kind === 'literal';
const asToken = ({ token }: any) => (token ? `${KINDS[token.category]} ${token.text}` : 'SYMBOL ;');
const asClass = (node: any) => `${node.kind}Node${isLeaf(node) ? `(${node.token.text})` : ''}`;

export const TREE_LAYOUTS: Record<string, Drawing> = {
  tabs: { label: asToken, indent: (depth) => '\t'.repeat(depth) },
  'class names': { label: asClass, indent: (depth) => '  '.repeat(depth), namesInLabels: true },
  branches: {
    label: ({ token }) => token?.text ?? 'list',
    indent: (depth) => (depth ? `${'|   '.repeat(depth - 1)}|-- ` : ''),
  },
  'with counts': {
    label: (node) => (isLeaf(node) ? node.token.text : `${node.kind} (${childrenOf(node).length} children)`),
    indent: (depth) => '_'.repeat(depth),
  },
  'dots, with lines': {
    label: (node, line) => `${asClass(node)} at line ${line}`,
    indent: (depth) => '..'.repeat(depth),
    chains: true,
  },
};

function reshaped(node: any, fault?: string): any {
  const { left, right, operator } = node;
  const isOperation = (each: any) => each?.left && !each.parentheses;
  if (fault === 'groups-right' && isOperation(left) && left.operator.precedence === operator.precedence)
    return reshaped(copyOf(left, { right: copyOf(node, { left: left.right }) }), fault);
  if (fault === 'no-precedence' && isOperation(right))
    return reshaped(copyOf(right, { left: copyOf(node, { right: right.left }) }), fault);
  if (fault === 'swaps-operands' && left) return copyOf(node, { left: right, right: left });
  if (fault === 'first-statement-only' && node.statements)
    return copyOf(node, { statements: node.statements.slice(0, 1) });
  const at = node.statements?.findIndex((each: any) => each.body && each.kind !== 'if') ?? -1;
  if (fault !== 'body-never-ends' || at < 0) return node;
  const loop = node.statements[at];
  const body = { ...loop.body, statements: [...loop.body.statements, ...node.statements.slice(at + 1)] };
  return copyOf(node, { statements: [...node.statements.slice(0, at), copyOf(loop, { body })] });
}

export function treeLines({ analysis, source, language }: Checked, layout = 'tabs', fault?: string) {
  const { label, indent, chains, namesInLabels } = TREE_LAYOUTS[layout];
  function linesOf(given: any, depth: number): string[] {
    const node = reshaped(given, fault);
    let children: readonly any[] = childrenOf(node);
    if (node.kind === 'result' || (node.kind === 'sequence' && children.length === 1))
      return linesOf(children[0], depth);
    const rest = (statements: any) => copyOf(node, { statements });
    if (node.kind === 'sequence' && children.length > 2) {
      const toRight = language.binarySequence ? fault === 'sequence-nests-right' : chains;
      if (toRight) children = [children[0], rest(children.slice(1))];
      else if (language.binarySequence) children = [rest(children.slice(0, -1)), children.at(-1)];
    }
    const named = namesInLabels && node.kind === 'assign';
    const own = label(node, source.position(node.start).line) + (named ? ` to ${node.target.token.text}` : '');
    return [indent(depth) + own, ...children.slice(named ? 1 : 0).flatMap((child) => linesOf(child, depth + 1))];
  }
  return analysis.tree.routines.flatMap(({ name, body, variables }) =>
    name
      ? [`function ${name.text}`, ...variables.map((each) => `${indent(1)}declares ${each.name}`), ...linesOf(body, 1)]
      : linesOf(body, 0),
  );
}
