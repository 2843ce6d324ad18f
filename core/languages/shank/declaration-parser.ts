import { error, insertFix } from '../../syntax/diagnostic';
import { NAME, type Token } from '../../syntax/scanner';
import { type Span, spanOf } from '../../syntax/source';
import { grouped } from '../../syntax/text';
import type { Literal } from '../../syntax/tree';
import type { Limit, Value, Variable } from '../../syntax/value';
import { characterCount, compareText } from './characters';
import { ShankExpressionParser } from './expression-parser';
import { SCALAR_TYPES } from './lexicon';
import { DEFAULTS, spellValue, withArticle } from './values';

const MOST_ELEMENTS = 10_000_000;
const TYPE_HINT =
  'The types are integer, real, boolean, character, string, and arrays such as array from 0 to 9 of integer.';
const STORAGE: Readonly<Record<string, 'int32' | 'float64' | undefined>> = { integer: 'int32', real: 'float64' };
const RANGE_HINTS: Readonly<Record<string, string | undefined>> = {
  real: 'A real is written with a point: from 0.0 to 100.0.',
  character: "A character is written in single quotes: from 'a' to 'z'.",
};

type Declared = Pick<Variable, 'type' | 'limit' | 'initial' | 'array' | 'typeText' | 'takesArguments'>;

interface DeclaredRange {
  readonly low: Value;
  readonly high: Value;
  readonly text: string;
  readonly span: Span;
}

function limitOf(type: string, { low, high, text }: DeclaredRange): Limit {
  if (type === 'character') {
    const admits = (value: Value): boolean =>
      compareText(low as string, value as string) <= 0 && compareText(value as string, high as string) <= 0;
    return { text, admits };
  }
  const within = (value: Value): boolean => low <= value && value <= high;
  if (type !== 'string') return { text, admits: within };
  // A character is one code unit or two, so most lengths fit without being counted.
  const fits = (given: string): boolean =>
    (within(given.length) && within(Math.ceil(given.length / 2))) || within(characterCount(given));
  return { text: `a length ${text}`, admits: (value) => fits(value as string) };
}

/** Parameters, constants and variables. Each method adds to a function's list of variables. */
export class DeclarationParser extends ShankExpressionParser {
  protected parameters(variables: Variable[]): void {
    const hint = 'Parameters are written like this: define add(a, b : integer; var sum : integer).';
    if (!this.accept('(') || this.accept(')')) return;
    do {
      const names: [Token, Variable['role']][] = [];
      let role: Variable['role'] = 'parameter';
      do {
        if (this.peek(1).kind === NAME) this.mendKeyword(['var']);
        if (this.accept('var')) role = 'reference';
        names.push([this.expectName("a parameter's name", hint), role]);
      } while (!this.lost && this.accept(','));
      const declared = this.typeAfterColon(hint, true);
      for (const [name, given] of names) this.declare(variables, name, given, declared);
    } while (!this.lost && (this.accept(';') ?? this.accept(',')));
    this.expect(')', hint, () => this.current.category === 'layout');
  }

  /** A whole `variables` or `constants` line, up to its end. */
  protected declaration(variables: Variable[]): void {
    if (this.advance().kind === 'constants') this.constants(variables);
    else this.names(variables);
  }

  /** Variables of one type. */
  protected names(variables: Variable[]): void {
    const hint = 'Variables are declared like this: variables a, b : integer.';
    const names: Token[] = [];
    do names.push(this.expectName("a variable's name", hint));
    while (!this.lost && this.accept(','));
    const declared = this.typeAfterColon(hint, false);
    for (const name of names) this.declare(variables, name, 'variable', declared);
  }

  private declare(variables: Variable[], name: Token, role: Variable['role'], declared: Declared): void {
    const { type, limit, initial, array, typeText, takesArguments } = declared;
    if (name.text === '') return;
    variables.push({
      name: name.text,
      slot: variables.length,
      role,
      declaration: name,
      type,
      limit,
      initial,
      array,
      typeText,
      takesArguments,
    });
  }

  protected constants(variables: Variable[]): void {
    const hint = 'Constants are declared like this: constants pi = 3.14, name = "Ada".';
    do {
      const name = this.expectName("a constant's name", hint);
      this.expect('=', hint);
      const literal = this.constant(hint);
      this.declare(variables, name, 'constant', {
        type: literal?.type,
        typeText: literal?.type,
        initial: literal?.value,
      });
    } while (!this.lost && this.accept(','));
  }

  private constant(hint: string): Literal | undefined {
    const literal = this.lost ? undefined : this.literal();
    if (!literal) this.fail(this.expected('a number, a string, a character, true or false', hint));
    return literal;
  }

  private typeAfterColon(hint: string, isParameter: boolean): Declared {
    this.expect(':', hint, () => SCALAR_TYPES.includes(this.current.kind) || this.at('array'));
    if (this.lost) return {};
    this.mendKeyword([...SCALAR_TYPES, 'array']);
    const array = this.accept('array');
    if (!array) return this.scalarType();

    const range = this.range('integer');
    this.expect('of', TYPE_HINT, () => SCALAR_TYPES.includes(this.current.kind));
    const element = this.scalarType();
    const bounds = { low: (range?.low ?? 0) as number, high: (range?.high ?? -1) as number };
    if (!range && !isParameter) {
      const example = `Write array from 0 to 9 of ${element.type ?? 'integer'}.`;
      this.report(
        error(
          'bad-range',
          array,
          'An array variable needs a range of indexes.',
          example,
          insertFix(array.end, ' from 0 to 9'),
        ),
        array,
      );
    } else if (range && !isParameter && bounds.high - bounds.low >= MOST_ELEMENTS) {
      const message = `An array has at most ${grouped(MOST_ELEMENTS)} elements.`;
      this.report(error('bad-range', range.span, message, 'Use a smaller range.'), array);
    }
    const storage = STORAGE[element.type ?? ''] ?? 'any';
    // A parameter's range and limit are those of its argument, whatever is written here.
    if (isParameter) {
      const initial = element.type && DEFAULTS[element.type];
      return {
        type: element.type,
        initial,
        array: { bounds: { low: 0, high: -1 }, storage },
        typeText: `array of ${element.type}`,
        takesArguments: element.type === 'string',
      };
    }
    return { ...element, array: { bounds, storage }, typeText: `array ${range?.text} of ${element.typeText}` };
  }

  private scalarType(): Declared {
    this.mendKeyword(SCALAR_TYPES);
    const type = this.current.kind;
    if (!SCALAR_TYPES.includes(type)) {
      this.fail(this.expected('a type', TYPE_HINT));
      return {};
    }
    this.advance();
    if (type === 'boolean' && this.at('from'))
      this.fail(error('bad-range', this.current, 'A boolean has no range.', 'Remove it.'));
    const range = this.range(type === 'string' ? 'integer' : type);
    if (!range) return { type, typeText: type, initial: DEFAULTS[type] };
    if (type === 'string' && (range.low as number) < 0) {
      this.report(
        error('bad-range', range.span, "A string's length cannot be negative.", 'Start the range at 0 or more.'),
        this.previous,
      );
    }
    const limit = limitOf(type, range);
    const initial = type === 'string' || limit.admits(DEFAULTS[type]) ? DEFAULTS[type] : range.low;
    return { type, limit, initial, typeText: `${type} ${range.text}` };
  }

  private range(type: string): DeclaredRange | undefined {
    const hint = 'A range is written from 1 to 10.';
    const from = this.lost ? undefined : this.accept('from');
    if (!from) return undefined;
    const low = this.constant(hint);
    this.expect('to', hint);
    const high = this.constant(hint);
    if (!low || !high) return undefined;
    const span = spanOf(from, high);
    const misfit = [low, high].find((end) => end.type !== type);
    if (misfit) {
      const example = RANGE_HINTS[type] ?? hint;
      this.fail(error('bad-range', misfit, `Each end of this range must be ${withArticle(type)}.`, example));
      return undefined;
    }
    if (type === 'character' ? compareText(low.value as string, high.value as string) > 0 : low.value > high.value) {
      this.report(error('bad-range', span, 'This range runs backwards.', 'Write the lower end first.'), from);
    }
    return {
      low: low.value,
      high: high.value,
      span,
      text: `from ${spellValue(low.value, type)} to ${spellValue(high.value, type)}`,
    };
  }
}
