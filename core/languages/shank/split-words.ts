import { meantInWord } from '../../syntax/illegal-characters';
import { ILLEGAL, makeToken, NAME, type Token } from '../../syntax/scanner';
import { spanOf } from '../../syntax/source';
import { lexicon } from './lexicon';

const lettersOf = ({ kind, category, text }: Token): string | undefined =>
  kind === ILLEGAL ? meantInWord(text) : category === 'name' || category === 'keyword' ? text : undefined;

/** Reads a word that a ligature or an invisible character splits as the word that was meant, so that it gives one error. */
export function withWholeWords(tokens: readonly Token[]): Token[] {
  const whole: Token[] = [];
  for (let at = 0; at < tokens.length;) {
    const first = tokens[at];
    let word = lettersOf(first);
    let end = at + 1;
    for (; word !== undefined && tokens[end]?.start === tokens[end - 1].end; end++) {
      const letters = lettersOf(tokens[end]);
      if (letters === undefined) break;
      word += letters;
    }
    const span = spanOf(first, tokens[end - 1]);
    if (end === at + 1 || !word) whole.push(first);
    else if (lexicon.keywords.includes(word)) whole.push(makeToken(word, 'keyword', word, span));
    else whole.push(makeToken(NAME, 'name', word, span));
    at = end;
  }
  return whole;
}
