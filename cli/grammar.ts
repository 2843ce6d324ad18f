import {
  GRAMMAR_PARTS,
  type GrammarPart,
  grammarRecord,
  grammarSheet,
  jsonLine,
  type SheetFormat,
} from '../core/handouts';
import { GRAMMARS } from '../core/languages';
import { Fault } from '../core/syntax';
import { languageFileOf } from './files';
import { checkTitle } from './options';
import { paintFor, write } from './terminal';

export interface GrammarOptions {
  readonly lang: string;
  readonly format: SheetFormat | 'json';
  readonly json?: boolean;
  readonly show?: readonly GrammarPart[];
  readonly blank?: readonly GrammarPart[];
  readonly fragment?: boolean;
  readonly title?: string;
}

/** A filled table would give blanked sets away, so it is then shown only to someone who asks for it. */
const usualParts = (blank: readonly GrammarPart[]): GrammarPart[] =>
  GRAMMAR_PARTS.filter((part) => part !== 'table' || blank.length === 0 || blank.includes(part));

export function grammarCommand(options: GrammarOptions): number {
  const { lang, format, json, show, blank = [], fragment = false, title } = options;
  checkTitle(options);
  const [definition] = languageFileOf(options)?.language.grammars ?? GRAMMARS.filter(({ id }) => id === lang);
  if (json || format === 'json') {
    if (blank.length > 0)
      throw new Fault('bad-call', 'JSON has no blanks.', 'For an exercise, use --format text, markdown or latex.');
    write(jsonLine(grammarRecord(definition, show ?? GRAMMAR_PARTS.filter((part) => part !== 'grammar'))));
    return 0;
  }
  const shown = show ?? usualParts(blank);
  const unseen = blank.find((part) => !shown.includes(part));
  if (unseen) throw new Fault('bad-call', `--blank names ${unseen}, but --show leaves it out.`, 'Name it in both.');
  const paint = paintFor(process.stdout);
  write(grammarSheet(definition, { format, show: shown, blanks: blank, fragment, title, paint }));
  return 0;
}
