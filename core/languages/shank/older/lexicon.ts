import type { Lexicon } from '../../../syntax/scanner';
import { lexicon } from '../lexicon';

export const olderLexicon: Lexicon = { ...lexicon, inNames: '_' };
