// Runs the built command anew for each call, with stand-ins for its arguments and its three streams.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { runAsWorker } from 'synckit';

const [run, command] = ['run', 'command'].map((name) => {
  const path = fileURLToPath(new URL(`../../dist/${name}.js`, import.meta.url));
  return {
    path,
    bundleWith: compileFunction(`return ${readFileSync(path, 'latin1')}`, ['process'], { filename: path }),
  };
});

runAsWorker(async (args, input) => {
  // As cli/launcher.ts chooses.
  const { path, bundleWith } = args[0] === 'run' ? run : command;
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const printed = Promise.all([text(stdout), text(stderr)]);
  const status = await new Promise((exited) => {
    const standIn = Object.create(process, {
      argv: { value: [process.execPath, path, ...args] },
      stdin: { value: Readable.from([Buffer.from(input)]) },
      stdout: { value: stdout },
      stderr: { value: stderr },
      exitCode: { set: exited },
    });
    bundleWith(standIn)(createRequire(path), path, dirname(path));
  });
  stdout.end();
  stderr.end();
  const [output, errors] = await printed;
  return { status, stdout: output, stderr: errors };
});
