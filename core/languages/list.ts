import type { Language } from '../machine/language';
import { cs280 } from './cs280';
import { descartes } from './descartes';
import { limp } from './limp';
import { shank } from './shank';

export const LANGUAGES: readonly Language[] = [limp, cs280, descartes, shank];

export const languageWithId = (id: string): Language | undefined => LANGUAGES.find((language) => language.id === id);
