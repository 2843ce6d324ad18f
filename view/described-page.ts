// The script of a page in a described language. The language file's code stands before it, and never comes from the
// page's data or address.
import { defineLanguage } from '../core/languages';
import { openPage } from './open-page';

const { language, mistakes } = defineLanguage(Reflect.get(globalThis, 'describedLanguage'));
if (!language) throw new Error(mistakes[0].message);
openPage(language);
