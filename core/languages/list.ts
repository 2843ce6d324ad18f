import type { GrammarDefinition } from '../grammar';
import type { Language } from '../machine/language';
import { cs280 } from './cs280';
import { descartes } from './descartes';
import { limp } from './limp';
import { shank } from './shank';

export const LANGUAGES: readonly Language[] = [limp, cs280, descartes, shank];

export const GRAMMARS: readonly GrammarDefinition[] = LANGUAGES.flatMap(({ grammars }) => grammars);

export const languageWithId = (id: string): Language | undefined => LANGUAGES.find((language) => language.id === id);

/** Wherever a language's id goes, so does the path of a language file. No id has a dot or a slash. */
export const namesLanguageFile = (idOrPath: string): boolean => /[./\\]/.test(idOrPath);
