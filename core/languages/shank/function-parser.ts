import { type Diagnostic, editFix, error, removeFix } from '../../syntax/diagnostic';
import { trimmed, withToken } from '../../syntax/parsed-nodes';
import { END } from '../../syntax/parser';
import { makeToken, NAME, type Token } from '../../syntax/scanner';
import type { Source } from '../../syntax/source';
import { quoted } from '../../syntax/text';
import { modelOf } from '../../syntax/token';
import { type If, isParameter, type Routine, type Sequence, type Statement } from '../../syntax/tree';
import type { Variable } from '../../syntax/value';
import { builtinNamed } from './builtins';
import { type Line, LINE_END, type Lines } from './lines';
import { declarationText, signatureOf } from './signatures';
import { StatementParser } from './statement-parser';

export const BLOCK_OWNERS = ['if', 'elsif', 'else', 'while', 'repeat', 'for'];

/**
 * Functions, and the statements that own blocks. Each dialect says where a block begins and ends, in at most four
 * calls for each level of nesting: the stack has no room for more at the deepest tree.
 */
export abstract class FunctionParser extends StatementParser {
  /** Functions whose header or declarations were not understood. Their names and calls cannot be judged. */
  readonly damaged = new Set<Routine>();
  protected variables: Variable[] = [];
  /** Whether the present function's header and declarations were understood. */
  protected intact = true;
  protected readonly lateHint: string = 'Move this line up, under the header.';
  private readonly defined = new Set<string | undefined>();

  constructor(
    protected readonly source: Source,
    private readonly allLines: Lines,
  ) {
    super(source.text, allLines.withEnds());
    for (const line of allLines) if (line.first.kind === 'define') this.defined.add(line.at(1)?.text);
  }

  /** Whether the next function, or the end of the text, is at the cursor. */
  protected abstract atFunctionEnd(): boolean;

  /** All of a function that follows its header. */
  protected abstract definition(define: Token, name: Token): Pick<Routine, 'body' | 'closer'>;

  /** Ends the line of `owner`, and takes the block under it. */
  protected abstract block(owner: Token): Sequence;

  /** Whether the line at the cursor starts with that keyword, and goes on with the `if`. */
  protected abstract continues(owner: Token, kind: string): boolean;

  /** Undefined if it passes a limit. */
  program(): Routine[] | undefined {
    return this.withinLimits(() => {
      const routines: Routine[] = [];
      if (!this.atFunctionEnd()) {
        const hint = 'A program is a list of functions, and runs the one called start: define start().';
        this.skipToFunction(this.expected("'define'", hint));
      }
      while (!this.at(END)) routines.push(this.routine());
      return routines;
    });
  }

  protected skipToFunction(reason: Diagnostic): void {
    this.fail(reason);
    while (!this.atFunctionEnd()) {
      this.lost = true;
      this.finishLine();
    }
  }

  /** The line that starts with the token, if one does. */
  protected lineOf({ start }: Token): Line | undefined {
    return this.allLines.startingAt(start);
  }

  protected indentationOf(first: Token): number {
    return this.lineOf(first)?.indentation ?? 0;
  }

  /** Whether the line starts with a word that is neither a function nor assigned to. */
  protected couldBeKeyword(): boolean {
    const { kind, text } = this.current;
    return (
      kind === NAME && ![':=', '[', '='].includes(this.peek(1).kind) && !this.defined.has(text) && !builtinNamed(text)
    );
  }

  protected routine(): Routine {
    const define = this.advance();
    const name = this.expectName("the function's name", 'A function starts like this: define start().');
    this.variables = [];
    if (!this.lost) this.parameters(this.variables);
    this.intact = this.endHeading(define);
    const { body, closer } = this.definition(define, name);
    const variables = trimmed(this.variables);
    const signature = signatureOf(name.text, variables.filter(isParameter).map(declarationText));
    const routine = { name, signature, variables, body, closer, start: define.start, end: this.previous.end };
    if (!this.intact) this.damaged.add(routine);
    return routine;
  }

  protected lateDeclaration(): void {
    const message = 'Declarations come before the first statement.';
    this.report(error('late-declaration', this.current, message, this.lateHint));
  }

  /** Ends the line of `owner`, and tells whether it was understood. */
  protected endHeading(_owner: Token): boolean {
    return this.finishLine();
  }

  /** Adds the assignment or call on this line, and tells whether it was understood. */
  protected simpleLine(statements: Statement[]): boolean {
    const statement = this.simpleStatement();
    if (statement) statements.push(statement);
    return this.finishLine();
  }

  protected loop(): Statement {
    const token = this.advance();
    const heading = this.loopHeading(token);
    const extra = this.current;
    if (['then', 'do'].includes(extra.text) && this.peek(1).kind === LINE_END) {
      const fix = removeFix({ start: this.previous.end, end: extra.end }, quoted(extra.text));
      const message = `A loop's heading has no ${quoted(extra.text)}.`;
      this.report(error('surplus-token', extra, message, 'Its block simply follows.', fix));
      this.advance();
    }
    const body = this.block(token);
    // V8 is many times slower to add fields after a spread.
    return { token, start: token.start, end: this.previous.end, body, ...heading };
  }

  protected ifStatement(): If {
    const first = this.current;
    const branches: Pick<If, 'token' | 'condition' | 'body'>[] = [];
    do {
      const token = this.advance();
      const condition = this.closedExpression();
      this.expect('then', `A condition is followed by 'then': ${token.kind} a < b then.`, () => this.atLineEnd());
      branches.push({ token, condition, body: this.block(token) });
      if (this.continues(first, 'else') && this.peek(1).kind === 'if') this.mendElseIf();
    } while (this.continues(first, 'elsif'));
    let otherwise: If['otherwise'] = this.continues(first, 'else') ? this.block(this.advance()) : undefined;
    const { end } = this.previous;
    for (const { token, condition, body } of branches.reverse())
      otherwise = withToken<If>({
        kind: 'if',
        model: modelOf(token),
        start: token.start,
        end,
        condition,
        body,
        otherwise,
      });
    return otherwise as If;
  }

  private mendElseIf(): void {
    const span = { start: this.current.start, end: this.peek(1).end };
    const fix = editFix("Change to 'elsif'", span, 'elsif');
    this.report(error('else-if', span, "Shank writes 'elsif', not 'else if'.", 'It is one word.', fix));
    this.advance();
    this.mend(makeToken('elsif', 'keyword', 'elsif', span));
  }
}
