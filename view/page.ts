// The script of a page in a built-in language.
import { openPage } from './open-page';

openPage();
