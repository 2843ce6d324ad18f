import { type Diagnostic, error, type Fix, replaceFix, warning } from '../../syntax/diagnostic';
import type { ProblemCode } from '../../syntax/problem-codes';
import { variablesByName } from '../../syntax/scope';
import type { Span } from '../../syntax/source';
import { misspelt, quoted } from '../../syntax/text';
import {
  type Assign,
  type Binary,
  type Expression,
  type Name,
  rootOf,
  type Routine,
  type Target,
} from '../../syntax/tree';
import type { Type, Variable } from '../../syntax/value';
import type { Dialect } from './dialects';
import { concatenation, INFIX, isComparison, PREFIX } from './operators';
import { withArticle } from './values';

/** Suggestions cost a pass over all names, so a file with countless errors gets them only for its first. */
const MOST_SUGGESTIONS = 100;

export const typeOfVariable = ({ array, type }: Variable): Type => (array && type ? `array of ${type}` : type);

function conversionHint(a: string, b: string): string {
  const pair = [a, b].sort().join();
  if (pair === 'integer,real')
    return 'Nothing converts by itself: write 2.0 for 2, or use IntegerToReal or RealToInteger.';
  if (pair === 'character,string') return `'a' is a character, and "a" is a string.`;
  return 'Nothing converts by itself. Change the value, or the declared type.';
}

const asRealFix = (node: Expression, wanted: string): Fix | undefined =>
  node.kind === 'literal' && node.type === 'integer' && wanted === 'real'
    ? replaceFix(node.token, `${node.token.text}.0`)
    : undefined;

/** Ties names to variables, and gives each expression its type. A type is undefined once an error is reported. */
export class ExpressionChecker {
  private readonly scope: ReadonlyMap<string, Variable>;
  private readonly undeclared = new Set<string>();

  constructor(
    routine: Routine,
    readonly diagnostics: Diagnostic[],
    protected readonly dialect: Dialect,
  ) {
    this.scope = variablesByName(routine);
  }

  protected error(code: ProblemCode, span: Span, message: string, hint: string, fix?: Fix): undefined {
    this.diagnostics.push(error(code, span, message, hint, fix));
    return undefined;
  }

  protected suggest(word: string, candidates: () => string[]): string | undefined {
    return this.diagnostics.length < MOST_SUGGESTIONS ? misspelt(word, candidates()) : undefined;
  }

  protected isFirstDeclaration(variable: Variable): boolean {
    return this.scope.get(variable.name) === variable;
  }

  /** Like `scalar`, but a whole array is allowed. */
  anyValue(node: Expression): Type {
    if (node.kind !== 'name') return this.scalar(node);
    const variable = this.resolve(node);
    return variable && typeOfVariable(variable);
  }

  scalar(node: Expression): Type {
    return (node.type = this.typeOf(node));
  }

  protected require(node: Expression, wanted: string, role: string): void {
    const type = this.scalar(node);
    if (type === undefined || type === wanted) return;
    const hint = wanted === 'boolean' ? 'Compare it with something, as in n > 0.' : conversionHint(type, wanted);
    const message = `${role} must be ${withArticle(wanted)}, but this is ${withArticle(type)}.`;
    this.error('type-mismatch', node, message, hint, asRealFix(node, wanted));
  }

  /** Checks that what the target names may be changed. */
  protected changes(target: Target): void {
    const { variable, token } = rootOf(target);
    if (variable?.role === 'constant') {
      const message = `${token.text} is a constant, and cannot be changed.`;
      this.error('changes-constant', token, message, 'Declare it on a variables line instead.');
    } else if (variable?.role === 'parameter') {
      const hint =
        "Only the function's own copy changes. To change the caller's variable, write var before the parameter.";
      this.diagnostics.push(warning('changes-parameter', token, `${token.text} is a read-only parameter.`, hint));
    }
  }

  /** A fix that declares the name, where its use shows what type it must have. */
  protected declaring(_node: Name): Fix | undefined {
    return undefined;
  }

  private resolve(node: Name): Variable | undefined {
    const { text } = node.token;
    const variable = (node.variable = this.scope.get(text));
    node.type = variable?.type;
    if (variable || text === '' || this.undeclared.has(text)) return variable;
    const meant = this.suggest(text, () => [...this.scope.keys(), 'true', 'false']);
    // A declaration that is lacking is one mistake, however often the name is used. Each misspelling is its own.
    if (!meant) this.undeclared.add(text);
    const hint = meant ? `Did you mean ${meant}?` : `Declare it in this function, as in: variables ${text} : integer.`;
    const fix = meant ? replaceFix(node, meant) : this.declaring(node);
    return this.error('undeclared-name', node, `${quoted(text)} is not declared.`, hint, fix);
  }

  private typeOf(node: Expression): Type {
    switch (node.kind) {
      case 'literal':
      case 'missing':
        return node.type;
      case 'name': {
        const variable = this.resolve(node);
        if (!variable?.array) return variable?.type;
        const hint = `Use one element, such as ${variable.name}[i].`;
        return this.error('whole-array', node, `${variable.name} is a whole array.`, hint);
      }
      case 'index': {
        const variable = this.resolve(node.array);
        this.require(node.index, 'integer', 'An index');
        if (!variable?.type || variable.array) return variable?.type;
        const message = `${variable.name} is ${withArticle(variable.type)}, not an array.`;
        return this.error('not-an-array', node.array, message, 'Remove the index.');
      }
      case 'unary': {
        const type = this.scalar(node.operand);
        const operator = type === undefined ? undefined : PREFIX[type]?.get(node.operator.symbol);
        if (operator) node.operator = operator;
        if (operator || type === undefined) return type;
        const hint = node.operator.symbol === 'not' ? 'It takes a boolean.' : 'It takes an integer or a real.';
        const message = `'${node.operator.symbol}' does not apply to ${withArticle(type)}.`;
        return this.error('type-mismatch', node.token, message, hint);
      }
      case 'binary':
        return this.binary(node);
      case 'short-circuit':
        for (const side of [node.left, node.right])
          this.require(side, 'boolean', `Each side of '${node.operator.symbol}'`);
        return 'boolean';
      case 'assign':
        return this.assignment(node);
    }
  }

  private binary(node: Binary): Type {
    let left = this.scalar(node.left);
    let right = this.scalar(node.right);
    const { symbol } = node.operator;
    const compares = isComparison(node.operator);
    if (compares && this.dialect === 'older')
      [left, right] = [this.comparedWith(right, node.left) ?? left, this.comparedWith(left, node.right) ?? right];
    if (left === undefined || right === undefined) return compares ? 'boolean' : undefined;
    const joinsCharacter = symbol === '+' && [left, right].sort().join() === 'character,string';
    const operator = joinsCharacter ? concatenation : left === right ? INFIX[left]?.get(symbol) : undefined;
    if (operator) {
      node.operator = operator;
      return compares ? 'boolean' : joinsCharacter ? 'string' : left;
    }
    let hint = conversionHint(left, right);
    if (left === right)
      hint = `It takes two integers or two reals${symbol === '+' ? ', or joins a string to text' : ''}.`;
    else if (symbol === '+' && [left, right].includes('string'))
      hint = 'To print both, give Write two values: Write "n is", n.';
    const fix = asRealFix(node.left, right) ?? asRealFix(node.right, left);
    const message = `'${symbol}' does not apply to ${withArticle(left)} and ${withArticle(right)}.`;
    return this.error('type-mismatch', node.token, message, hint, fix);
  }

  /** Makes an integer literal the real that it is compared as, and then gives its new type. */
  private comparedWith(other: Type, node: Expression): Type {
    const fix = other === undefined ? undefined : asRealFix(node, other);
    if (!fix) return undefined;
    const hint = 'It is read as a real. Anywhere else, nothing converts by itself.';
    this.diagnostics.push(warning('integer-for-real', node, 'This integer is compared with a real.', hint, fix));
    return (node.type = 'real');
  }

  private assignment({ target, value }: Assign): Type {
    const type = this.scalar(target);
    this.changes(target);
    if (type === undefined) this.scalar(value);
    else this.require(value, type, `A value for ${rootOf(target).token.text}`);
    return type;
  }
}
