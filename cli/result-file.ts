// The file that a command writes its result to. `-` is standard output.
import { requireReplaceable, writeWhole } from '../host/file-writing';
import { concerning } from './files';
import { write } from './terminal';

/** Refuses before long work what `writeResult` would refuse after it. */
export async function checkResultFile(output: string): Promise<void> {
  if (output !== '-') await concerning(output, () => requireReplaceable(output));
}

export async function writeResult(output: string, text: string): Promise<void> {
  if (output === '-') write(text);
  else await concerning(output, () => writeWhole(output, text));
}
