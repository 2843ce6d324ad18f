import { editFix, error, type Fix, removeFix, warning } from '../../syntax/diagnostic';
import { END } from '../../syntax/parser';
import { NAME, type Token } from '../../syntax/scanner';
import type { Source } from '../../syntax/source';
import { quoted } from '../../syntax/text';
import { type If, isParameter, type Routine, type Sequence, sequenceOf, type Statement } from '../../syntax/tree';
import type { Variable } from '../../syntax/value';
import { builtinNamed } from './builtins';
import { DECLARERS } from './lexicon';
import { type Line, LINE_END, withLineEnds } from './lines';
import { declarationText, signatureOf } from './signatures';
import { StatementParser } from './statement-parser';

const BLOCK_OWNERS = ['if', 'elsif', 'else', 'while', 'repeat', 'for'];

/** Functions and their indented blocks. */
export class ShankParser extends StatementParser {
  /** Functions whose header or declarations were not understood. Their names and calls cannot be judged. */
  readonly damaged = new Set<Routine>();
  private readonly lineAt: ReadonlyMap<number, Line>;
  private readonly defined: ReadonlySet<string>;
  private variables: Variable[] = [];
  /** Whether the present function's header and declarations were understood. */
  private intact = true;

  constructor(
    private readonly source: Source,
    lines: readonly Line[],
  ) {
    super(source.text, withLineEnds(lines));
    this.lineAt = new Map(lines.map((line) => [line.tokens[0].start, line]));
    this.defined = new Set(
      lines.filter(({ tokens }) => tokens[0].kind === 'define').map(({ tokens }) => tokens[1]?.text),
    );
  }

  /** Undefined if it passes a limit. */
  program(): Routine[] | undefined {
    return this.withinLimits(() => {
      const routines: Routine[] = [];
      if (!this.atFunctionEnd()) {
        this.fail(
          this.expected("'define'", 'A program is a list of functions, and runs the one called start: define start().'),
        );
        while (!this.atFunctionEnd()) {
          this.lost = true;
          this.finishLine();
        }
      }
      while (!this.at(END)) routines.push(this.routine());
      return routines;
    });
  }

  /** Only meaningful at the start of a line. */
  private get indentation(): number {
    return this.lineAt.get(this.current.start)?.indentation ?? 0;
  }

  private atFunctionEnd(): boolean {
    if (this.indentation === 0 && this.peek(1).kind === NAME && this.couldBeKeyword()) this.mendKeyword(['define']);
    return this.at(END) || this.at('define');
  }

  /** Whether the line starts with a word that is neither a function nor assigned to. */
  private couldBeKeyword(): boolean {
    const { kind, text } = this.current;
    return (
      kind === NAME && ![':=', '[', '='].includes(this.peek(1).kind) && !this.defined.has(text) && !builtinNamed(text)
    );
  }

  /** Reads a misspelt first word as the keyword that the shape of its line calls for. */
  private mendLineStart(): void {
    const line = this.lineAt.get(this.current.start);
    if (!line || !this.couldBeKeyword()) return;
    if (line.tokens.some(({ kind }) => kind === ':' || kind === '=') && this.mendKeyword(DECLARERS)) return;
    const next = this.lineAt.get(this.peek(line.tokens.length + 1).start);
    if (next && next.indentation > line.indentation) this.mendKeyword(BLOCK_OWNERS);
  }

  private indentLike(token: Token, model: Token | undefined): Fix {
    const blanks = (on: Token): string =>
      /^[ \t\u00a0]*/.exec(this.source.lineText(this.source.position(on.start).line))?.[0] ?? '';
    const start = token.start - this.source.position(token.start).column + 1;
    return editFix('Line it up', { start, end: start + blanks(token).length }, model ? blanks(model) : '');
  }

  private routine(): Routine {
    const define = this.current;
    if (this.indentation > 0) {
      const message = "'define' must start in the first column.";
      this.report(error('indentation', define, message, 'Functions do not nest.', this.indentLike(define, undefined)));
    }
    this.advance();
    const name = this.expectName("the function's name", 'A function starts like this: define start().');
    const variables: Variable[] = (this.variables = []);
    if (!this.lost) this.parameters(variables);
    this.intact = this.finishLine();
    for (this.mendLineStart(); DECLARERS.includes(this.current.kind); this.mendLineStart()) this.declarationLine();

    const statements: Statement[] = [];
    const first = this.current;
    if (this.atFunctionEnd()) {
      this.diagnostics.push(
        warning('empty-function', name.text ? name : define, 'This function has no statements.', 'It does nothing.'),
      );
    } else {
      if (this.indentation === 0) {
        const message = "The function's statements are not indented.";
        this.diagnostics.push(warning('unindented-body', first, message, 'Indent them further than define.'));
      }
      this.lines(statements, this.indentation, -1);
    }
    const body = sequenceOf(statements, this.previous.end);
    const signature = signatureOf(name.text, variables.filter(isParameter).map(declarationText));
    const routine = { name, signature, variables, body, start: define.start, end: this.previous.end };
    if (!this.intact) this.damaged.add(routine);
    return routine;
  }

  private declarationLine(): void {
    this.declaration(this.variables);
    this.intact = this.finishLine() && this.intact;
  }

  /** Adds the lines of a block, up to the first that is indented no more than its owner. */
  private lines(statements: Statement[], indentation: number, ownerIndentation: number): void {
    const model = this.current;
    let tolerated = indentation;
    let understood = true;
    while (!this.atFunctionEnd() && this.indentation > ownerIndentation) {
      const token = this.current;
      this.mendLineStart();
      if (ownerIndentation < 0 && indentation > 0 && this.atClosingEnd()) {
        const hint = 'A function ends where its indented lines end.';
        this.diagnostics.push(
          warning('closing-end', token, "This 'end' is ignored.", hint, removeFix(token, "the 'end'")),
        );
        this.advance();
        this.finishLine();
        continue;
      }
      // A run of lines that are off alike is one mistake, and so is the block under a line that was not understood.
      const placed =
        [indentation, tolerated].includes(this.indentation) ||
        [...DECLARERS, 'else', 'elsif'].includes(this.current.kind);
      if (!placed && understood) {
        const hint = 'The lines of a block share one indentation. A tab counts as 4 spaces.';
        const message = `This line is indented by ${this.indentation}, but its block by ${indentation}.`;
        this.report(error('indentation', token, message, hint, this.indentLike(token, model)));
      }
      tolerated = this.indentation;
      understood = this.line(statements);
    }
  }

  private atClosingEnd(): boolean {
    const alone = this.current.text.toLowerCase() === 'end' && this.peek(1).kind === LINE_END;
    return alone && this.indentation === 0 && ['define', END].includes(this.peek(2).kind);
  }

  /** Adds the statement that starts on this line, and tells whether it was understood. */
  private line(statements: Statement[]): boolean {
    const token = this.current;
    if (DECLARERS.includes(token.kind)) {
      const message = 'Declarations come before the first statement.';
      this.report(error('late-declaration', token, message, 'Move this line up, under the header.'));
      this.declarationLine();
    } else if (token.kind === 'else' || token.kind === 'elsif') {
      const message = `This '${token.kind}' has no 'if' to line up with.`;
      this.fail(error('stray-else', token, message, "Indent it exactly as far as its 'if'."));
      return this.finishLine();
    } else if (BLOCK_OWNERS.includes(token.kind)) {
      this.descend();
      statements.push(token.kind === 'if' ? this.ifStatement() : this.loop());
      this.ascend();
    } else {
      const statement = this.simpleStatement();
      if (statement) statements.push(statement);
      return this.finishLine();
    }
    return true;
  }

  /** Ends the line of `owner`, and takes the block under it. */
  private block(owner: Token, ownerIndentation: number): Sequence {
    const understood = this.finishLine();
    const statements: Statement[] = [];
    if (!this.atFunctionEnd() && this.indentation > ownerIndentation)
      this.lines(statements, this.indentation, ownerIndentation);
    else if (understood) {
      const hint = 'Indent the lines that belong to it further than this one.';
      this.report(error('missing-block', owner, `This '${owner.kind}' has no block.`, hint), owner);
    }
    return sequenceOf(statements, this.previous.end);
  }

  private loop(): Statement {
    const { indentation } = this;
    const token = this.advance();
    const heading = this.loopHeading(token);
    const extra = this.current;
    if (['then', 'do'].includes(extra.text) && this.peek(1).kind === LINE_END) {
      const fix = removeFix({ start: this.previous.end, end: extra.end }, quoted(extra.text));
      const message = `A loop's heading has no ${quoted(extra.text)}.`;
      this.report(error('surplus-token', extra, message, 'Its block simply follows.', fix));
      this.advance();
    }
    const body = this.block(token, indentation);
    return { ...heading, token, start: token.start, end: this.previous.end, body };
  }

  private ifStatement(): If {
    const { indentation } = this;
    const continues = (kind: string): boolean => {
      this.mendLineStart();
      return this.at(kind) && this.indentation === indentation;
    };
    const branches: Pick<If, 'token' | 'condition' | 'body'>[] = [];
    do {
      const token = this.advance();
      const condition = this.closedExpression();
      this.expect('then', `A condition is followed by 'then': ${token.kind} a < b then.`, () => this.atLineEnd());
      branches.push({ token, condition, body: this.block(token, indentation) });
      if (continues('else') && this.peek(1).kind === 'if') this.mendElseIf();
    } while (continues('elsif'));
    let otherwise: If['otherwise'] = continues('else') ? this.block(this.advance(), indentation) : undefined;
    const { end } = this.previous;
    for (const branch of branches.reverse())
      otherwise = { kind: 'if', ...branch, start: branch.token.start, end, otherwise };
    return otherwise as If;
  }

  private mendElseIf(): void {
    const span = { start: this.current.start, end: this.peek(1).end };
    const fix = editFix("Change to 'elsif'", span, 'elsif');
    this.report(error('else-if', span, "Shank writes 'elsif', not 'else if'.", 'It is one word.', fix));
    this.advance();
    this.tokens[this.position] = { ...this.current, ...span, kind: 'elsif', text: 'elsif' };
  }
}
