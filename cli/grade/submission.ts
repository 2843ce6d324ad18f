// Building and judging one submission, in a copy of its folder.
import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { Finding, Suite } from '../../core/comparison';
import { Fault, quoted, shorten, withHint } from '../../core/syntax';
import { realPath } from '../../host/files';
import { extensionOf, judgeBuiltIn, runnableSamples } from '../compare/built-in';
import { interpreterOf, shellAdvice } from '../compare/interpreter';
import { runProcess } from '../compare/process';
import type { Result } from '../compare/report';
import { copyOfFolder, removeFolder } from '../compare/scratch';
import type { SubmissionOptions } from './commands-file';

const DEFAULT_BUILD_TIMEOUT = 120;
const SHOWN_LINES = 8;

export const NOT_RUN = 'not-run';

export interface Graded {
  readonly submission: string;
  readonly layout?: string;
  readonly results: readonly Result[];
}

async function buildFailure({ build, buildTimeout }: SubmissionOptions, cwd: string): Promise<Finding | undefined> {
  if (!build) return undefined;
  const timeout = buildTimeout ?? DEFAULT_BUILD_TIMEOUT;
  const { stdout, stderr, exitStatus, mishap } = await runProcess(build, { stdin: '', cwd, timeout });
  if (!mishap && exitStatus === 0) return undefined;
  const said = (stderr.trim() || stdout.trim()).split(/\r?\n/).filter(Boolean).slice(0, SHOWN_LINES);
  const how = mishap?.explanation ?? `It exited with status ${exitStatus}.`;
  return {
    verdict: 'differs',
    cause: 'build-failed',
    explanation: `The build failed. ${how}${shellAdvice(build)}`,
    exhibit: said.map((line) => `  ${shorten(line.replaceAll(cwd, '.'), 200)}`),
  };
}

function workingDirectory(copy: string, cwd = '.'): string {
  const folder = realPath(resolve(copy, cwd));
  if (existsSync(folder) && (folder + sep).startsWith(copy + sep)) return folder;
  throw new Fault('bad-call', `The submission has no folder ${quoted(cwd)}.`, 'Here --cwd starts at its own folder.');
}

export async function grade(
  submission: string,
  suite: Suite,
  options: SubmissionOptions,
  onResult: () => void,
): Promise<Graded> {
  const blockedBy = (blocker: Finding): Graded => ({
    submission,
    results: runnableSamples(suite, options).map(({ name }) => ({
      file: `${suite.id}/${name}`,
      builtIn: true,
      expected: '',
      got: '',
      verdict: 'blocked',
      cause: blocker.cause,
      explanation: blocker.explanation,
      blocker,
    })),
  });
  let copy: string | undefined;
  try {
    copy = await copyOfFolder(submission);
    const cwd = workingDirectory(copy, options.cwd);
    const failure = await buildFailure(options, cwd);
    if (failure) return blockedBy(failure);
    const results: Result[] = [];
    let layout: string | undefined;
    const interpreter = await interpreterOf({ ...options, cwd }, () => extensionOf(suite), true);
    await judgeBuiltIn(suite, options, interpreter, {
      learnt: (summary) => (layout = summary),
      add(result) {
        results.push(result);
        onResult();
      },
    });
    return { submission, layout, results };
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    return blockedBy({ verdict: 'unreadable', cause: NOT_RUN, explanation: withHint(thrown) });
  } finally {
    if (copy) removeFolder(copy);
  }
}
