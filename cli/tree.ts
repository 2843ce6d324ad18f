import { drawOutlines, jsonLine, outlinesOf } from '../core/handouts';
import { EXIT_STATUS } from '../core/run';
import { checkFile, type FileOptions, report } from './files';
import { write } from './terminal';

export async function treeCommand(file: string, options: FileOptions): Promise<number> {
  const checked = await checkFile(file, options);
  report(checked.diagnostics, file, checked.source);
  if (checked.rejected) return EXIT_STATUS.rejected;
  if (options.json) write(jsonLine(outlinesOf(checked)));
  else drawOutlines(checked, write);
  return 0;
}
