// npm run docs: rewrites the grammar and the table of rules on each language's page. A test fails while one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES } from '../core/languages/list';
import { pageOf, upToDate } from './language-page';

for (const language of LANGUAGES) {
  const path = join(__dirname, '..', pageOf(language));
  writeFileSync(path, upToDate(readFileSync(path, 'utf8'), language));
}
