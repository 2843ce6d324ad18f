// The file that a command writes its result to. `-` is standard output.
import { Fault } from '../core/syntax';
import { realPath, writeWhole } from '../host/files';
import { concerning } from './files';
import { write } from './terminal';

export function refuseToOverwrite(program: string, output: string): void {
  if (output !== '-' && realPath(program) === realPath(output)) {
    throw new Fault('bad-call', 'The result would overwrite the program.', 'Give the output another name.');
  }
}

export async function writeResult(output: string, text: string): Promise<void> {
  if (output === '-') write(text);
  else await concerning(output, () => writeWhole(output, text));
}
