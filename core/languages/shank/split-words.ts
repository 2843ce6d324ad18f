import { meantInWord } from '../../syntax/illegal-characters';
import { ILLEGAL, makeToken, NAME, type Token } from '../../syntax/scanner';
import { spanOf } from '../../syntax/source';
import { TokenStore } from '../../syntax/token-store';
import { lexicon } from './lexicon';

const lettersOf = ({ kind, category, text }: Token): string | undefined =>
  kind === ILLEGAL ? meantInWord(text) : category === 'name' || category === 'keyword' ? text : undefined;

/** Reads a word that a ligature or an invisible character splits as the word that was meant, so that it gives one error. */
export function withWholeWords(tokens: TokenStore): TokenStore {
  const mayBeSplit = tokens.models.some((model) => model.kind === ILLEGAL && lettersOf(model) !== undefined);
  return mayBeSplit ? TokenStore.of(joined(tokens), tokens.length) : tokens;
}

function* joined(tokens: TokenStore): Generator<Token> {
  for (let at = 0; at < tokens.length;) {
    const first = tokens.at(at++) as Token;
    let last = first;
    let word = lettersOf(first);
    for (let next = tokens.at(at); word !== undefined && next?.start === last.end; next = tokens.at(++at)) {
      const letters = lettersOf(next);
      if (letters === undefined) break;
      word += letters;
      last = next;
    }
    const span = spanOf(first, last);
    if (last === first || !word) yield first;
    else if (lexicon.keywords.includes(word)) yield makeToken(word, 'keyword', word, span);
    else yield makeToken(NAME, 'name', word, span);
  }
}
