import { basename, join } from 'node:path';
import type { Phase } from '../core/debugger';
import { parsingOf, scanningOf } from '../core/grammar';
import { programOf } from '../core/languages';
import { EXIT_STATUS, ForwardRun } from '../core/run';
import { readSourceFile } from '../host/files';
import { pageHtml } from '../host/page';
import { checkFile, concerning, languageFileOf, report, shownName } from './files';
import { type RunOptions, settingsOf } from './options';
import { checkResultFile, writeResult } from './result-file';

export interface PageOptions extends RunOptions {
  readonly output: string;
  readonly phase: Phase;
}

export const readBundle = (name: string): string => readSourceFile(join(__dirname, name));

export async function pageCommand(file: string, options: PageOptions): Promise<number> {
  const { output, phase } = options;
  const settings = settingsOf(options);
  const checked = await checkFile(file, options);
  await checkResultFile(output);
  const { language, source } = checked;
  report(checked.diagnostics, file, source);
  const program = programOf(checked);
  // A rejected program can still be scanned and parsed up to its mistake.
  if (!program && phase === 'run') return EXIT_STATUS.rejected;
  // What cannot start must fail here, and not in the reader's browser.
  if (program) await concerning(file, () => new ForwardRun(program, settings));
  if (phase === 'parse') await concerning(file, () => parsingOf(scanningOf(checked)));
  const name = basename(shownName(file));
  const data = { name, language: language.id, text: source.text, settings, phase };
  const html = await pageHtml(data, readBundle, languageFileOf(options)?.script);
  await writeResult(output, html);
  return 0;
}
