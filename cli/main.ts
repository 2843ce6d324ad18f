import { CommanderError } from 'commander';
import { LanguageFileFault } from '../core/languages';
import { Fault, internalError, problemText } from '../core/syntax';
import { fitLimitsToNode } from '../host/heap';
import { type DefineCommands, runCommandLine } from './command-line';
import { FileFault, report, WRONG_CALL } from './files';
import { standardInput } from './standard-input';
import { flush, onOutputError, paintFor, writeError } from './terminal';

function statusAfter(thrown: unknown): number {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : WRONG_CALL;
  if (thrown instanceof LanguageFileFault) {
    report(thrown.mistakes, thrown.path, thrown.source);
    return WRONG_CALL;
  }
  if (thrown instanceof FileFault) {
    thrown.report();
    return thrown.exitStatus;
  }
  writeError(problemText(thrown instanceof Fault ? thrown : internalError(thrown), 'unroll', paintFor(process.stderr)));
  return WRONG_CALL;
}

/** A reader that has seen enough, as `head` does, is no error. */
function onWriteError({ code }: NodeJS.ErrnoException): void {
  const closed = code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF';
  if (!closed) process.stderr.write(`unroll: error: Standard output cannot be written (${code}).\n`);
  process.exit(closed ? 0 : WRONG_CALL);
}

export async function main(defineOthers?: DefineCommands): Promise<void> {
  fitLimitsToNode();
  onOutputError(onWriteError);
  // VS Code starts the adapter through `node -e`, where the parser's own reading of argv goes wrong.
  const exitStatus = await runCommandLine(process.argv.slice(2), defineOthers).catch(statusAfter);
  if (exitStatus === undefined) return;
  process.exitCode = exitStatus;
  standardInput.release();
  await flush();
}
