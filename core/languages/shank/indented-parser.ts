import { editFix, error, type Fix, removeFix, warning } from '../../syntax/diagnostic';
import { parsedSequence } from '../../syntax/parsed-nodes';
import { END } from '../../syntax/parser';
import { NAME, type Token } from '../../syntax/scanner';
import type { Routine, Sequence, Statement } from '../../syntax/tree';
import { BLOCK_OWNERS, FunctionParser } from './function-parser';
import { DECLARERS } from './lexicon';
import { LINE_END } from './lines';

/** Functions whose blocks are indented. */
export class IndentedParser extends FunctionParser {
  /** Only meaningful at the start of a line. */
  private get indentation(): number {
    return this.indentationOf(this.current);
  }

  protected atFunctionEnd(): boolean {
    if (this.indentation === 0 && this.peek(1).kind === NAME && this.couldBeKeyword()) this.mendKeyword(['define']);
    return this.at(END) || this.at('define');
  }

  /** Reads a misspelt first word as the keyword that the shape of its line calls for. */
  private mendLineStart(): void {
    const line = this.lineOf(this.current);
    if (!line || !this.couldBeKeyword()) return;
    if (line.has(':', '=') && this.mendKeyword(DECLARERS)) return;
    const next = this.lineOf(this.peek(line.length + 1));
    if (next && next.indentation > line.indentation) this.mendKeyword(BLOCK_OWNERS);
  }

  private indentLike(token: Token, model: Token | undefined): Fix {
    const blanks = (on: Token): string =>
      /^[ \t\u00a0]*/.exec(this.source.lineText(this.source.position(on.start).line))?.[0] ?? '';
    const start = token.start - this.source.position(token.start).column + 1;
    return editFix('Line it up', { start, end: start + blanks(token).length }, model ? blanks(model) : '');
  }

  protected override routine(): Routine {
    const define = this.current;
    if (this.indentation > 0) {
      const message = "'define' must start in the first column.";
      this.report(error('indentation', define, message, 'Functions do not nest.', this.indentLike(define, undefined)));
    }
    return super.routine();
  }

  protected definition(define: Token, name: Token): Pick<Routine, 'body'> {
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
    return { body: parsedSequence(statements, this.previous.end) };
  }

  private declarationLine(): void {
    this.declaration(this.variables);
    this.intact = this.finishLine() && this.intact;
  }

  /**
   * Adds the lines of a block, up to the first that is indented no more than its owner. It is on the stack once for
   * each level of nesting, so what takes room is left to other methods.
   */
  private lines(statements: Statement[], indentation: number, ownerIndentation: number): void {
    const model = this.current;
    let tolerated = indentation;
    let understood = true;
    while (!this.atFunctionEnd() && this.indentation > ownerIndentation) {
      this.mendLineStart();
      if (ownerIndentation < 0 && indentation > 0 && this.atClosingEnd()) {
        this.ignoreEnd();
        continue;
      }
      // A run of lines that are off alike is one mistake, and so is the block under a line that was not understood.
      if (understood && this.indentation !== tolerated) this.checkIndentation(indentation, model);
      tolerated = this.indentation;
      if (this.atBlockOwner()) {
        this.descend();
        statements.push(this.at('if') ? this.ifStatement() : this.loop());
        this.ascend();
        understood = true;
      } else understood = this.line(statements);
    }
  }

  private atBlockOwner(): boolean {
    return BLOCK_OWNERS.includes(this.current.kind) && !this.at('else') && !this.at('elsif');
  }

  private checkIndentation(indentation: number, model: Token): void {
    const token = this.current;
    if (this.indentation === indentation || [...DECLARERS, 'else', 'elsif'].includes(token.kind)) return;
    const hint = 'The lines of a block share one indentation. A tab counts as 4 spaces.';
    const message = `This line is indented by ${this.indentation}, but its block by ${indentation}.`;
    this.report(error('indentation', token, message, hint, this.indentLike(token, model)));
  }

  private ignoreEnd(): void {
    const token = this.advance();
    const hint = 'A function ends where its indented lines end.';
    this.diagnostics.push(warning('closing-end', token, "This 'end' is ignored.", hint, removeFix(token, "the 'end'")));
    this.finishLine();
  }

  private atClosingEnd(): boolean {
    const alone = this.current.text.toLowerCase() === 'end' && this.peek(1).kind === LINE_END;
    return alone && this.indentation === 0 && ['define', END].includes(this.peek(2).kind);
  }

  /** Takes a line that owns no block, and tells whether it was understood. */
  private line(statements: Statement[]): boolean {
    const token = this.current;
    if (DECLARERS.includes(token.kind)) {
      this.lateDeclaration();
      this.declarationLine();
    } else if (token.kind === 'else' || token.kind === 'elsif') {
      const message = `This '${token.kind}' has no 'if' to line up with.`;
      this.fail(error('stray-else', token, message, "Indent it exactly as far as its 'if'."));
      return this.finishLine();
    } else return this.simpleLine(statements);
    return true;
  }

  protected block(owner: Token): Sequence {
    const ownerIndentation = this.indentationOf(owner);
    const understood = this.finishLine();
    const statements: Statement[] = [];
    if (!this.atFunctionEnd() && this.indentation > ownerIndentation)
      this.lines(statements, this.indentation, ownerIndentation);
    else if (understood) {
      const hint = 'Indent the lines that belong to it further than this one.';
      this.report(error('missing-block', owner, `This '${owner.kind}' has no block.`, hint), owner);
    }
    return parsedSequence(statements, this.previous.end);
  }

  protected continues(owner: Token, kind: string): boolean {
    this.mendLineStart();
    return this.at(kind) && this.indentation === this.indentationOf(owner);
  }
}
