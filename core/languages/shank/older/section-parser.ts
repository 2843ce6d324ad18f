import { editFix, error, insertFix, replaceFix, warning } from '../../../syntax/diagnostic';
import { END } from '../../../syntax/parser';
import { makeToken, NAME, type Token } from '../../../syntax/scanner';
import { isParameter } from '../../../syntax/tree';
import { ENTRY } from '../checker';
import { BLOCK_OWNERS, FunctionParser } from '../function-parser';
import { DECLARERS } from '../lexicon';
import { LINE_END } from '../lines';

const BODY_WORDS = ['begin', 'end', 'define', END, ...BLOCK_OWNERS];

/** The declarations between a header and its `begin`. A section goes on over the lines under its keyword. */
export abstract class SectionParser extends FunctionParser {
  protected declarations(name: Token): void {
    this.sections(this.beginAhead());
    for (const token of [name, ...this.variables.map(({ declaration }) => declaration as Token)]) {
      if (!token.text.includes('_')) continue;
      const hint = 'It is read as part of the name. Other interpreters may refuse it.';
      this.diagnostics.push(warning('underscore', token, "A Shank name has no '_'.", hint));
    }
    if (name.text === ENTRY) this.dropHiddenParameters();
  }

  /** Any line before the position `begin` is taken for a declaration, and from there on only one that looks like one. */
  protected sections(begin = 0): void {
    let section: string | undefined;
    for (;;) {
      if (this.couldBeKeyword() && [NAME, LINE_END].includes(this.peek(1).kind)) this.mendKeyword(DECLARERS);
      if (this.at('var') && this.position < begin) this.mendVar();
      const shape = this.shapeOfLine();
      if (DECLARERS.includes(this.current.kind)) {
        section = this.advance().kind;
        if (!this.atLineEnd()) this.entries(section);
      } else if (shape && (section || this.position < begin)) {
        if (shape !== section) this.lacksSection(shape);
        this.entries((section = shape));
      } else if (this.position >= begin) return;
      else if (section && !this.lineHas(':=')) this.entries(section);
      else this.fail(this.expected("a declaration or 'begin'", "A function's statements come after its 'begin'."));
      this.intact = this.finishLine() && this.intact;
    }
  }

  /** Pascal's word for a section. */
  private mendVar(): void {
    const { current } = this;
    const hint = "'var' marks only a parameter or an argument.";
    this.report({ ...this.expected("'variables'", hint, replaceFix(current, 'variables')), code: 'misspelt-keyword' });
    this.mend(makeToken('variables', 'keyword', 'variables', current));
  }

  /** The position of the function's `begin`, or 0 if its body seems to start without one. */
  private beginAhead(): number {
    let ahead = 0;
    while (!BODY_WORDS.includes(this.peek(ahead).kind)) ahead++;
    return this.peek(ahead).kind === 'begin' ? this.position + ahead : 0;
  }

  protected lineHas(kind: string): boolean {
    return this.lineOf(this.current)?.has(kind) ?? false;
  }

  /** The section that the line at the cursor looks to be part of. */
  private shapeOfLine(): string | undefined {
    if (!this.at(NAME)) return undefined;
    return this.lineHas(':') ? 'variables' : this.peek(1).kind === '=' ? 'constants' : undefined;
  }

  private lacksSection(section: string): void {
    const { current } = this;
    const fix = insertFix(current.start, `${section} `);
    const hint = `Write '${section}' before it, or on a line above it.`;
    this.report(error('missing-token', current, `This declaration stands in no '${section}' section.`, hint, fix));
  }

  /** One line of a section, up to its end. */
  protected entries(section: string): void {
    if (section === 'constants') return this.constants(this.variables);
    const first = this.current;
    this.names(this.variables);
    while (!this.lost && this.at(';') && this.peek(1).kind !== LINE_END) {
      const gap = { start: this.previous.end, end: this.peek(1).start };
      const fix = editFix('Start a new line', gap, this.newLineLike(first));
      const message = "Variables of another type go on a line of their own, not after a ';'.";
      this.diagnostics.push(warning('joined-variables', this.advance(), message, 'It is read as a line break.', fix));
      this.names(this.variables);
    }
  }

  /** Nothing passes arguments to start, so a variable may take a parameter's place. */
  private dropHiddenParameters(): void {
    const parameters = new Set(this.variables.filter(isParameter).map(({ name }) => name));
    const hiding = this.variables.filter(({ role, name }) => role === 'variable' && parameters.has(name));
    for (const { name, declaration } of hiding) {
      const message = `${name} is also a parameter of start.`;
      const hint = 'That parameter is dropped. Remove it from the header.';
      this.diagnostics.push(warning('hides-parameter', declaration as Token, message, hint));
    }
    const hidden = new Set(hiding.map(({ name }) => name));
    this.variables = this.variables
      .filter((variable) => !isParameter(variable) || !hidden.has(variable.name))
      .map((variable, slot) => ({ ...variable, slot }));
  }
}
