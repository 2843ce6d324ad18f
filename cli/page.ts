import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { EXIT_STATUS, startRun } from '../core/debugger/run';
import { Fault } from '../core/syntax/fault';
import { writeWhole } from '../host/files';
import { pageHtml } from '../host/page';
import { concerning, openProgram, shownName } from './files';
import { type RunOptions, settingsOf } from './options';
import { write } from './terminal';

function isSameFile(a: string, b: string): boolean {
  try {
    return realpathSync(a) === realpathSync(b);
  } catch {
    return false;
  }
}

export async function pageCommand(file: string, options: RunOptions & { readonly output: string }): Promise<number> {
  const { output } = options;
  if (isSameFile(file, output))
    throw new Fault('bad-call', 'The page would overwrite the program.', 'Give -o another name, ending in .html.');
  const settings = settingsOf(options);
  const program = await openProgram(file, options);
  if (!program) return EXIT_STATUS.rejected;
  // A setting that the program cannot take must fail here, and not in the reader's browser.
  await concerning(file, () => startRun(program, settings, () => undefined, { recording: false }));
  const html = pageHtml(
    { name: basename(shownName(file)), language: program.language.id, text: program.source.text, settings },
    __dirname,
  );
  if (output === '-') write(html);
  else await concerning(output, () => writeWhole(output, html));
  return 0;
}
