import { type Diagnostic, error, type Fix, insertFix, replaceFix } from './diagnostic';
import { LIMITS } from './limits';
import { type Lexicon, makeToken, NAME, type Token } from './scanner';
import { pointAt, type Span } from './source';
import { grouped, misspelt, quoted } from './text';
import { tokenAt, type Tokens } from './token';
import type { Node, Routine } from './tree';
import { NO_DEEPER, walk } from './walk';

export const END = 'end of the text';

const WINDOW = 8;

/** Unwinds a parse that has passed a limit: nothing may recurse on such a tree. */
class Abandoned extends Error {}

export const tooDeep = (span: Span): Diagnostic =>
  error(
    'too-deep',
    span,
    `The program's tree is deeper here than the limit of ${grouped(LIMITS.treeDepth)} levels.`,
    'Split it into several statements.',
  );

export const tooManyParentheses = (span: Span): Diagnostic =>
  error(
    'too-many-parentheses',
    span,
    `More parentheses are open here than the limit of ${grouped(LIMITS.openParentheses)}.`,
    'Split the expression into several statements.',
  );

/**
 * A cursor over tokens, with the reporting and recovery that all parsers share. After an error the parser is
 * `lost`: it reports nothing more until a statement list finds its feet, so one mistake gives one message.
 */
export abstract class Parser {
  readonly diagnostics: Diagnostic[] = [];
  /** The first token that cannot continue the program. */
  offender?: Token;
  protected lost = false;
  protected position = 0;
  /** The tokens around the cursor, each at its position modulo `WINDOW`, and those positions. */
  private readonly near = new Array<Token>(WINDOW);
  private readonly nearPositions = new Int32Array(WINDOW).fill(-1);
  /** By position: what stands in the place of a token that was a slip. */
  private readonly mended = new Map<number, Token>();
  private depth = 0;
  private readonly end: Token;

  constructor(
    protected readonly text: string,
    protected readonly tokens: Tokens,
    protected readonly lexicon: Lexicon,
  ) {
    // Errors at the end of the text are shown on its last token.
    let last = tokens.length - 1;
    while (tokenAt(tokens, last)?.category === 'layout') last--;
    this.end = makeToken(END, 'layout', '', tokenAt(tokens, last) ?? pointAt(0));
  }

  /** Runs a parse, and gives undefined if it passed a limit. */
  protected withinLimits<T extends Node | Routine[]>(parse: () => T): T | undefined {
    try {
      const parsed = parse();
      const roots: Node[] = Array.isArray(parsed) ? parsed.map(({ body }) => body) : [parsed];
      for (const root of roots) {
        walk(root, (node, depth) => {
          if (depth > LIMITS.treeDepth) this.abandon(tooDeep('token' in node ? node.token : node));
          // Each level of an expression takes a character, so most are too short to be worth a look.
          const isShallow =
            (node.kind === 'assign' || node.kind === 'binary') &&
            depth + 2 * (node.end - node.start) < LIMITS.treeDepth;
          return isShallow ? NO_DEEPER : undefined;
        });
      }
      return parsed;
    } catch (thrown) {
      if (thrown instanceof Abandoned) return undefined;
      throw thrown;
    }
  }

  protected abandon(diagnostic: Diagnostic): never {
    this.diagnostics.push(diagnostic);
    throw new Abandoned();
  }

  /** Brackets every recursion of the parser that adds a level to the tree. */
  protected descend(): void {
    if (++this.depth > LIMITS.treeDepth) this.abandon(tooDeep(this.current));
  }

  protected ascend(): void {
    this.depth--;
  }

  protected get current(): Token {
    return this.peek(0);
  }

  protected get previous(): Token {
    return this.peek(-1);
  }

  protected peek(ahead: number): Token {
    const at = this.position + ahead;
    if (at < 0 || at >= this.tokens.length) return this.end;
    const slot = at % WINDOW;
    if (this.nearPositions[slot] !== at) {
      this.nearPositions[slot] = at;
      this.near[slot] = this.mended.get(at) ?? (this.tokens.at(at) as Token);
    }
    return this.near[slot];
  }

  /** From now on, the token at the cursor is read as this one. */
  protected mend(token: Token): void {
    this.mended.set(this.position, token);
    this.nearPositions[this.position % WINDOW] = -1;
  }

  protected at(kind: string): boolean {
    return this.current.kind === kind;
  }

  /** Whether the assignment symbol follows the current token, which is then no keyword gone wrong. */
  protected atAssignment(): boolean {
    return this.peek(1).kind === this.lexicon.assignmentSymbol;
  }

  protected advance(): Token {
    const token = this.current;
    if (token !== this.end) this.position++;
    return token;
  }

  protected accept(kind: string): Token | undefined {
    return this.at(kind) ? this.advance() : undefined;
  }

  /** Reports a mistake after which the parser still knows where it is. An illegal token has its own message. */
  protected report(diagnostic: Diagnostic, offender = this.current): void {
    this.offender ??= offender;
    if (this.lost || offender.category === 'illegal') return;
    if (this.diagnostics.length >= LIMITS.countedErrors) this.abandon(diagnostic);
    this.diagnostics.push(diagnostic);
  }

  /** Reports a mistake after which the parser is lost. */
  protected fail(diagnostic: Diagnostic): void {
    this.report(diagnostic);
    this.lost = true;
  }

  protected describe(token: Token): string {
    return token.category === 'layout' ? `the ${token.kind}` : quoted(token.text);
  }

  protected expected(what: string, hint: string, fix?: Fix): Diagnostic {
    const { current } = this;
    const code = current.kind === END ? 'unexpected-end' : 'unexpected-token';
    const foreign = fix ? undefined : this.lexicon.foreign?.get(current.text.toLowerCase());
    return error(code, current, `Expected ${what}, but found ${this.describe(current)}.`, foreign ?? hint, fix);
  }

  /** The error for a keyword or symbol that is not there, with a fix that inserts it where `fits`. */
  protected lacking(kind: string, hint: string, fits = true): Diagnostic {
    const text = this.lexicon.keywords.includes(kind) ? ` ${kind}${this.apart}` : kind;
    const fix = fits ? insertFix(this.previous.end, text) : undefined;
    return { ...this.expected(quoted(kind), hint, fix), code: 'missing-token' };
  }

  /** Takes a keyword or symbol. If it is lacking but what follows it is there (`fits`), the parse just goes on. */
  protected expect(kind: string, hint: string, fits: () => boolean = () => false): void {
    if (!this.at(kind) && !this.atAssignment()) this.mendKeyword([kind]);
    if (this.accept(kind)) return;
    if (fits()) this.report(this.lacking(kind, hint));
    else this.fail(this.lacking(kind, hint, false));
  }

  protected expectName(what: string, hint: string): Token {
    if (this.at(NAME)) return this.advance();
    this.fail(this.expected(what, this.current.category === 'keyword' ? `A keyword cannot be a name. ${hint}` : hint));
    return makeToken(NAME, 'name', '', pointAt(this.previous.end));
  }

  /**
   * If the current token is a name that is one of `keywords` in the wrong case, or misspelt, says so and reads it
   * as that keyword. `offender` is the token at which reading it as a name would fail.
   */
  protected mendKeyword(keywords: readonly string[], offender = this.current): boolean {
    const token = this.current;
    if (token.kind !== NAME) return false;
    const keyword = misspelt(token.text, keywords);
    if (keyword === undefined || !this.lexicon.keywords.includes(keyword)) return false;
    this.readAsKeyword(keyword, offender);
    return true;
  }

  /** Says that the name at the cursor should be the keyword, and puts that in its place. */
  protected readAsKeyword(keyword: string, offender: Token): void {
    const token = this.current;
    const span = this.sameLine(token, offender) ? token : offender;
    const fix = replaceFix(token, keyword);
    if (keyword.toLowerCase() === token.text.toLowerCase()) {
      const rule = keyword === keyword.toUpperCase() ? 'reserved words are upper case' : 'keywords are lower case';
      const message = `In ${this.lexicon.name}, ${rule}: write ${keyword}.`;
      this.report(error('keyword-case', span, message, `As written, ${quoted(token.text)} is a name.`, fix), offender);
    } else {
      const message = `${quoted(token.text)} is not a keyword.`;
      this.report(error('misspelt-keyword', span, message, `Did you mean '${keyword}'?`, fix), offender);
    }
    this.mend(makeToken(keyword, 'keyword', keyword, token));
  }

  /** The space that a word needs after it, if it is inserted after the previous token. */
  protected get apart(): string {
    return /\w/.test(this.text.charAt(this.previous.end)) ? ' ' : '';
  }

  protected sameLine(first: Span, second: Span): boolean {
    return !/[\r\n]/.test(this.text.slice(first.end, second.start));
  }

  /** The line end that the text uses, and the indentation of the line that `token` is on. */
  protected newLineLike(token: Span): string {
    const before = this.text.slice(Math.max(0, token.start - 200), token.start);
    const indentation = /^[ \t]*/.exec(before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1));
    return (this.text.slice(0, 1000).includes('\r\n') ? '\r\n' : '\n') + (indentation?.[0] ?? '');
  }

  /** What to put before a keyword that is inserted into the block which `opener` began. */
  protected gapLike(opener: Token): string {
    return this.sameLine(opener, this.previous) ? ' ' : this.newLineLike(opener);
  }

  /** Takes the keyword that closes the block which `opener` began. */
  protected expectCloser(kind: string, opener: Token): void {
    if (this.accept(kind)) return;
    const missing = this.lacking(kind, `Every '${opener.kind}' needs its '${kind}'.`);
    this.report({ ...missing, fix: insertFix(this.previous.end, this.gapLike(opener) + kind + this.apart) });
  }

  protected skipUntil(stop: () => boolean): void {
    while (!this.at(END) && !stop()) this.advance();
  }
}
