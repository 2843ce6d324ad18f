// The table-driven parser of a described language. After a mistake it tries to put in, change or drop one token. If
// that does not help, it skips to a token that can follow one of the rules under way.
import type { Nonterminal, Terminal } from '../../grammar';
import { type Diagnostic, error, type Fix, insertFix, removeFix, replaceFix } from '../../syntax/diagnostic';
import { LIMITS } from '../../syntax/limits';
import { END, tooDeep, tooManyParentheses } from '../../syntax/parser';
import { makeToken, type Token } from '../../syntax/scanner';
import { pointAt, type Span } from '../../syntax/source';
import { misspelt, quoted } from '../../syntax/text';
import { tokenAt, type Tokens } from '../../syntax/token';
import { walk } from '../../syntax/walk';
import { Builder } from './builder';
import { categoryOfWord } from './lexicon';
import type { Stack } from './parse-stack';
import { isPart, nodeOf, type Part } from './parts';
import type { Syntax } from './syntax';
import { misspeltWord, unexpected } from './syntax-errors';

export interface Parsed {
  /** Lacking if the text passed a limit, or gave nothing. */
  readonly part?: Part;
  readonly diagnostics: readonly Diagnostic[];
}

/** A repair counts if the parse can go on for so many tokens, and the next mistake is reported only after as many. */
const PROOF = 3;
/** How far down the stack a skipped token is looked for. */
const DEEPEST_RESUMPTION = 100;
/** Each costs a new parse. */
const MOST_RESPELLINGS = 5;

/** A name that is a keyword gone wrong. It shows only a token or so later, so the parse starts again. */
interface Respelling {
  readonly at: number;
  readonly word: string;
}

const wordAt = (word: string, span: Span): Token => makeToken(word, categoryOfWord(word), word, span);

class TableParser {
  readonly diagnostics: Diagnostic[] = [];
  private readonly builder: Builder;
  private stack: Stack | undefined;
  /** As it was before the last token. */
  private earlier?: Stack;
  private at = 0;
  private quietUntil = 0;
  private parentheses = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly tokens: Pick<Tokens, 'length' | 'at'>,
    start: Nonterminal,
    private readonly mayRespell: boolean,
  ) {
    this.builder = new Builder(syntax, this.diagnostics);
    this.stack = syntax.moves.stackFor(start);
  }

  run(): Parsed | Respelling {
    const { diagnostics } = this;
    while (this.stack) {
      const [token, terminal] = [this.tokenAt(this.at), this.terminalAt(this.at)];
      if (diagnostics.length >= LIMITS.countedErrors) return { diagnostics };
      if (terminal && this.syntax.moves.allows(this.stack, terminal)) {
        if (token.kind === ')') this.parentheses--;
        if (token.kind === '(' && ++this.parentheses > LIMITS.openParentheses)
          return { diagnostics: [...diagnostics, tooManyParentheses(token)] };
        this.take(this.stack, terminal, token);
        this.at++;
        continue;
      }
      const respelling = this.mayRespell ? this.respelling(this.stack) : undefined;
      if (respelling) return respelling;
      this.recover(this.stack, token);
    }
    const part = this.builder.finish().find(isPart);
    let deep: Span | undefined;
    if (part) walk(nodeOf(part), (node, depth) => (deep ??= depth > LIMITS.treeDepth ? node : undefined));
    return deep ? { diagnostics: [...diagnostics, tooDeep(deep)] } : { part, diagnostics };
  }

  /** An error at the end of the text is shown on its last token. */
  private tokenAt(at: number): Token {
    return tokenAt(this.tokens, at) ?? makeToken(END, 'layout', '', this.tokens.at(-1) ?? pointAt(0));
  }

  private terminalAt(at: number): Terminal | undefined {
    if (at >= this.tokens.length) return this.syntax.moves.endOfText;
    const { category, kind } = this.tokenAt(at);
    return category === 'illegal' ? undefined : this.syntax.terminals.get(kind);
  }

  private take(stack: Stack, terminal: Terminal, token: Token): void {
    this.earlier = stack;
    this.stack = this.syntax.moves.take(stack, terminal, this.builder);
    if (token.kind !== END) this.builder.matched(token);
    this.builder.reached(this.stack);
  }

  /** Whether the parse could go on with `before`, and then with the tokens from `at` on. */
  private goesOn(stack: Stack, before: readonly Terminal[], at: number): boolean {
    const next = Array.from({ length: PROOF }, (_, ahead) => this.terminalAt(at + ahead));
    return this.syntax.moves.allowsRow(stack, [...before, ...next]);
  }

  private respelling(stack: Stack): Respelling | undefined {
    const { moves, terminals, lexicon } = this.syntax;
    for (const [at, before] of [[this.at, stack] as const, [this.at - 1, this.earlier] as const]) {
      const { category, text } = this.tokenAt(at);
      if (!before || category !== 'name') continue;
      const fitting = lexicon.keywords.filter((word) =>
        moves.allowsRow(before, [terminals.get(word), this.terminalAt(at + 1)]),
      );
      const word = misspelt(text, fitting);
      if (word !== undefined) return { at, word };
    }
    return undefined;
  }

  /** The words with which the parse could go on, if the token at `next` followed. An operator is the least likely. */
  private wordsBefore(stack: Stack, next: number): Terminal[] {
    const { moves, description } = this.syntax;
    const words = moves.grammar.terminals.filter((each) => each.word !== undefined && this.goesOn(stack, [each], next));
    const others = words.filter(({ word = '' }) => !description.operators.has(word) && !description.prefix.has(word));
    return others.length > 0 ? others : words;
  }

  private recover(stack: Stack, found: Token): void {
    // An illegal token has a message of its own.
    const isQuiet = this.at < this.quietUntil || found.category === 'illegal';
    this.builder.damaged = true;
    const fix = this.repair(stack, found);
    this.earlier = undefined;
    this.quietUntil = this.at + PROOF;
    if (isQuiet) return;
    if (this.tokens.length > 0)
      this.diagnostics.push(unexpected(found, this.syntax.moves.due(stack), this.syntax, fix));
    else this.diagnostics.push(error('empty-program', found, 'The program is empty.', 'Write at least one statement.'));
  }

  /** Gives the fix, if only one small change lets the parse go on. */
  private repair(stack: Stack, found: Token): Fix | undefined {
    const { end } = this.at > 0 ? this.tokenAt(this.at - 1) : pointAt(found.start);
    const inserted = this.wordsBefore(stack, this.at);
    if (inserted.length > 0) {
      const [{ word = '' }] = inserted;
      this.take(stack, inserted[0], wordAt(word, pointAt(end)));
      const isKeyword = categoryOfWord(word) === 'keyword';
      const text = isKeyword ? ` ${word}${found.start === end ? ' ' : ''}` : word;
      return inserted.length === 1 ? insertFix(end, text) : undefined;
    }
    if (found.kind === END) return this.resume(stack);
    if (this.goesOn(stack, [], this.at + 1)) return (this.at++, removeFix(found, quoted(found.text)));
    const replacing = this.wordsBefore(stack, this.at + 1);
    if (replacing.length === 0) return this.resume(stack);
    const [{ word = '' }] = replacing;
    this.take(stack, replacing[0], wordAt(word, found));
    this.at++;
    return replacing.length === 1 ? replaceFix(found, word) : undefined;
  }

  /** Skips tokens and gives up rules, until the two fit again. At the end of the text they always do. */
  private resume(stack: Stack): undefined {
    const levels = [stack];
    for (let top = stack.below; top; top = top.below)
      if (levels.length < DEEPEST_RESUMPTION || !top.below) levels.push(top);
    for (; ; this.at++) {
      const terminal = this.terminalAt(this.at);
      const fits = (level: Stack): boolean =>
        terminal !== undefined && this.syntax.moves.canStart(level.symbol, terminal) && this.goesOn(level, [], this.at);
      const level = levels.find(fits);
      if (!level) continue;
      while (this.stack !== level) this.builder.reached((this.stack = this.stack?.below));
      return undefined;
    }
  }
}

/** Parses the tokens as one `start`. It never throws. */
export function parse(syntax: Syntax, scanned: Tokens, start: Nonterminal): Parsed {
  const respelt: Diagnostic[] = [];
  const mended = new Map<number, Token>();
  const { length } = scanned;
  const tokens = { length, at: (index: number) => mended.get(index < 0 ? index + length : index) ?? scanned.at(index) };
  for (;;) {
    const outcome = new TableParser(syntax, tokens, start, respelt.length < MOST_RESPELLINGS).run();
    if ('diagnostics' in outcome) return { ...outcome, diagnostics: [...respelt, ...outcome.diagnostics] };
    const { at, word } = outcome;
    const slip = scanned.at(at) as Token;
    respelt.push(misspeltWord(slip, word));
    mended.set(at, wordAt(word, slip));
  }
}
