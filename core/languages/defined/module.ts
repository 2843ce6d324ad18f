// A language file as JavaScript: making a script of the module, and finding its fields in its text.
import { type AnyNode, parse, type Program } from 'acorn';
import { type Diagnostic, error } from '../../syntax/diagnostic';
import { pointAt, type Span, spanOf } from '../../syntax/source';
import type { Mistake } from './mistakes';

export interface Module {
  /**
   * An expression for a function, which takes a `console` and gives the default export. Unlike a module it can be run
   * at once, again after each save, and inside a page. Its lines are those of the file.
   */
  readonly script: string;
  placeOf(mistake: Mistake): Span;
}

const EXPORTED = 'unroll$exported';

const unreadable = (span: Span, message: string, hint: string): Diagnostic =>
  error('bad-language-file', span, message, hint);

const nameOf = (node: AnyNode): string | undefined =>
  node.type === 'Identifier' ? node.name : node.type === 'Literal' ? String(node.value) : undefined;

/** What a name stands for, if it is declared with a value at the top of the file. */
function resolved(node: AnyNode, { body }: Program): AnyNode {
  const declarations = body
    .map((each) => (each.type === 'ExportNamedDeclaration' ? each.declaration : each))
    .flatMap((each) => (each?.type === 'VariableDeclaration' ? each.declarations : []));
  return (node.type === 'Identifier' && declarations.find(({ id }) => nameOf(id) === node.name)?.init) || node;
}

/** As near to the mistake as the text spells its way out. A field that is computed has only the place of what holds it. */
function placeIn(root: AnyNode, program: Program, text: string, { path, span }: Mistake): Span {
  let value = resolved(root, program);
  let place: Span = { start: value.start, end: value.start + 1 };
  for (const key of path) {
    const properties =
      value.type === 'ObjectExpression' ? value.properties.filter((each) => each.type === 'Property') : [];
    const property = properties.findLast((each) => nameOf(each.key) === key);
    const element = value.type === 'ArrayExpression' ? value.elements[Number(key)] : undefined;
    const next = property?.value ?? element;
    if (!next) return place;
    [value, place] = [resolved(next, program), spanOf(property?.key ?? next)];
  }
  const literal = value.type === 'TaggedTemplateExpression' ? value.quasi : value;
  if (!span || (literal.type !== 'TemplateLiteral' && literal.type !== 'Literal')) return place;
  // After an escape or a substitution, the offsets of the two texts differ.
  const start = literal.start + 1;
  return /\\|\$\{/.test(text.slice(start, start + span.end))
    ? place
    : { start: start + span.start, end: start + span.end };
}

function parsed(text: string): Program | Diagnostic {
  try {
    return parse(text, { ecmaVersion: 'latest', sourceType: 'module', allowHashBang: false });
  } catch (thrown) {
    const { message, pos = 0 } = thrown as SyntaxError & { pos?: number };
    const hint = 'A language file is a JavaScript module. Look for a comma, a bracket or a quote that is lacking.';
    return unreadable(pointAt(pos), `This is not JavaScript: ${message.replace(/ \(\d+:\d+\)$/, '')}.`, hint);
  }
}

/** The text has only `\n` for line ends, as the value of a template has. */
export function readModule(text: string): Module | Diagnostic {
  const program = parsed(text);
  if ('severity' in program) return program;
  let root: AnyNode | undefined;
  let [body, done] = ['', 0];
  const replace = ({ start, end }: Span, code: string): void => {
    body += text.slice(done, start) + code + text.slice(start, end).replace(/[^\n]/g, '');
    done = end;
  };
  let ending = '';
  for (const node of program.body) {
    if ('source' in node && node.source)
      return unreadable(
        node,
        'A language file cannot import anything.',
        'Write all that it needs into the file itself.',
      );
    if (node.type === 'ExportDefaultDeclaration') {
      root = node.declaration;
      const keywords = /^export\s+default/.exec(text.slice(node.start))?.[0].length ?? root.start - node.start;
      replace({ start: node.start, end: node.start + keywords }, `;${EXPORTED} =`);
    } else if (node.type === 'ExportNamedDeclaration') {
      const local = node.specifiers.find(({ exported }) => nameOf(exported) === 'default')?.local;
      if (local) [root, ending] = [local, `${EXPORTED} = ${nameOf(local)};`];
      replace({ start: node.start, end: node.declaration?.start ?? node.end }, ';');
    }
  }
  if (!root)
    return unreadable(
      pointAt(0),
      'The file has no default export.',
      'A language file ends in export default { format: 1, … }.',
    );
  const exported = root;
  return {
    script: `(function (console) { 'use strict'; let ${EXPORTED}; { ${body}${text.slice(done)}\n;${ending} } return ${EXPORTED}; })`,
    placeOf: (mistake) => placeIn(exported, program, text, mistake),
  };
}
