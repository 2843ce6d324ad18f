import assert from 'node:assert/strict';
import { checkText } from '../../core/languages';
import { childrenOf, LIMITS, printNode, scan } from '../../core/syntax';
import { mostTokensIn } from '../../core/syntax/source-room';
import { copyOf } from '../../core/syntax/tree';
import { readLanguageFile } from '../../host/language-file';
import { exampleLanguagePath } from '../support/described';

describe('large sources', () => {
  it('keep one object for all tokens that read the same', () => {
    const text = 'x := x + 1; '.repeat(1000);
    const { stored, tokens } = scan(text, checkText('skip', { language: 'limp' }).language.lexicon);
    assert.deepEqual([stored.tokens.length, stored.tokens.models.length], [6000, 5]);
    for (const token of tokens) assert.equal(text.slice(token.start, token.end), token.text);
  });

  it('keep apart more different tokens than 16 bits can count', () => {
    const words = Array.from({ length: 70_000 }, (_, at) => `x${at}`);
    const { tokens } = scan(words.join(' '), checkText('skip', { language: 'limp' }).language.lexicon);
    assert.deepEqual(
      tokens.map(({ text }) => text),
      words,
    );
  });

  it('give a copy of a node its token', () => {
    const { analysis } = checkText('X := 1; X := X * -2.', { language: 'descartes' });
    const assignment = analysis.tree.entry!.body.statements[1];
    const [, product] = childrenOf(assignment);
    const tokens = [assignment, product, ...childrenOf(product)].map((node: any) => copyOf(node).token);
    assert.deepEqual(
      tokens.map(({ text, start, end }) => `${text} ${start} ${end}`),
      [':= 10 12', '* 15 16', 'X 13 14', '2 18 19'],
    );
  });

  it('keep each statement of a long list in a described language', () => {
    const { language } = readLanguageFile(exampleLanguagePath('imp'));
    const statements = Array.from({ length: 500 }, (_, at) => `x := ${at}`).join('; ');
    const text = `while true do ( ${statements} ); ${statements}`;
    assert.equal(printNode(checkText(text, { language }).analysis.tree.entry!.body, language), text);
  });

  it('may have a token for each character, under a heap of 4 GiB', () => {
    assert.ok(mostTokensIn(';'.repeat(LIMITS.sourceBytes)) >= LIMITS.sourceBytes);
  });
});
