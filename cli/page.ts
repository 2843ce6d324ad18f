import { basename } from 'node:path';
import { EXIT_STATUS, ForwardRun } from '../core/run';
import { pageHtml } from '../host/page';
import { concerning, openProgram, shownName } from './files';
import { type RunOptions, settingsOf } from './options';
import { refuseToOverwrite, writeResult } from './result-file';

export async function pageCommand(file: string, options: RunOptions & { readonly output: string }): Promise<number> {
  const { output } = options;
  refuseToOverwrite(file, output);
  const settings = settingsOf(options);
  const program = await openProgram(file, options);
  if (!program) return EXIT_STATUS.rejected;
  // A setting that the program cannot take must fail here, and not in the reader's browser.
  await concerning(file, () => new ForwardRun(program, settings));
  const html = await pageHtml(
    { name: basename(shownName(file)), language: program.language.id, text: program.source.text, settings },
    __dirname,
  );
  await writeResult(output, html);
  return 0;
}
