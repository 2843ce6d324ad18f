import { jsonLine } from '../core/handouts';
import { EXIT_STATUS } from '../core/run';
import { holdOneProgramAtATime, recordOf } from '../core/syntax';
import { checkFile, FileFault, type FileOptions, orFault, report } from './files';
import { write } from './terminal';

export async function checkCommand(files: readonly string[], options: FileOptions): Promise<number> {
  holdOneProgramAtATime();
  const records: object[] = [];
  let highest = 0;
  for (const file of files) {
    const checked = await orFault(checkFile(file, options));
    if (checked instanceof FileFault) {
      records.push({ file, language: null, diagnostics: [checked.record] });
      if (!options.json) checked.report();
      highest = Math.max(highest, checked.exitStatus);
    } else {
      const { language, source, diagnostics, rejected } = checked;
      records.push({
        file,
        language: language.id,
        diagnostics: diagnostics.map((diagnostic) => recordOf(diagnostic, source)),
      });
      if (!options.json) report(diagnostics, file, source);
      if (rejected) highest = Math.max(highest, EXIT_STATUS.rejected);
    }
  }
  if (options.json) write(jsonLine(records));
  return highest;
}
