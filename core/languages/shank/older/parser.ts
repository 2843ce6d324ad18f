import { error, removeFix, warning } from '../../../syntax/diagnostic';
import { NAME, type Token } from '../../../syntax/scanner';
import { pointAt, spanOf } from '../../../syntax/source';
import type { Statement } from '../../../syntax/tree';
import { BLOCK_OWNERS } from '../function-parser';
import { DECLARERS } from '../lexicon';
import type { LoopHeading } from '../statement-parser';
import { BracketParser, FOLLOWERS } from './bracket-parser';
import { END_IF } from './brackets';

const REPEAT_HINT = "This loop is written as 'repeat', then its block, and then 'until' with the condition.";

/** The statements of the dialect with `begin` and `end`. */
export class OlderParser extends BracketParser {
  protected override readonly strideHint =
    "A for counts by one, and 'to' counts down by itself when the first bound is the greater.";
  protected override readonly lateHint = "Move it up, between the function's header and its 'begin'.";

  /** Reads a misspelt first word as a keyword, if a block follows its line. */
  private mendOwner(): void {
    const length = this.lineOf(this.current)?.length ?? 0;
    if (this.peek(length + 1).kind === 'begin' && this.couldBeKeyword()) this.mendKeyword(BLOCK_OWNERS);
  }

  protected line(statements: Statement[], known: boolean): boolean {
    this.mendOwner();
    const { kind } = this.current;
    if (DECLARERS.includes(kind)) {
      this.lateDeclaration();
      this.sections();
    } else if (kind === NAME && this.lineHas(':') && !this.lineHas(':=') && [':', ','].includes(this.peek(1).kind)) {
      this.lateDeclaration();
      this.entries('variables');
      return this.finishLine();
    } else if (FOLLOWERS[kind]) return this.strayFollower();
    else if (kind === 'begin') this.strayBlock(statements, known);
    else if (BLOCK_OWNERS.includes(kind)) {
      this.descend();
      if (kind === 'repeat' && this.peek(1).kind !== 'until') statements.push(this.repeatUntil());
      else statements.push(kind === 'if' ? this.ifStatement() : this.loop());
      if (kind === 'if' && this.at(END_IF)) this.ignoreEndIf();
      this.ascend();
    } else return this.simpleLine(statements);
    return true;
  }

  protected continues(_owner: Token, kind: string): boolean {
    this.mendOwner();
    return this.at(kind);
  }

  private ignoreEndIf(): void {
    const fix = removeFix({ start: this.previous.end, end: this.current.end }, "the 'end if'");
    const hint = "An 'if' is over at the 'end' of its last block.";
    this.diagnostics.push(warning('end-if', this.advance(), "This 'end if' is ignored.", hint, fix));
    this.finishLine();
  }

  protected override loopHeading(token: Token): LoopHeading {
    if (token.kind === 'repeat') {
      const message = "With begin and end, 'until' comes after the block.";
      this.report(error('misplaced-until', spanOf(token, this.current), message, REPEAT_HINT));
    }
    const heading = super.loopHeading(token);
    return heading.kind === 'for' ? { ...heading, direction: 'either' } : heading;
  }

  private repeatUntil(): Statement {
    const token = this.advance();
    const body = this.block(token);
    if (this.couldBeKeyword()) this.mendKeyword(['until']);
    const { end } = this.previous;
    const until = this.accept('until');
    const loop = { kind: 'repeat-until', token, start: token.start, body } as const;
    if (!until) {
      const message = "No 'until' follows the block of this 'repeat'.";
      const isEndSurplus = this.at('end') && this.spareEnds > 0;
      const surplus = `The 'end' on line ${this.lineNumberOf(this.current)} seems to be one too many.`;
      this.reportLack(error('missing-until', token, message, isEndSurplus ? surplus : REPEAT_HINT), token);
      this.blamedEarly ||= isEndSurplus;
      return { ...loop, end, until: token, condition: { kind: 'missing', token, ...pointAt(end) } };
    }
    const condition = this.closedExpression();
    this.finishLine();
    return { ...loop, end: this.previous.end, until, condition };
  }
}
