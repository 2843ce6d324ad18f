// `unroll run` against CPython, on programs that take CPython about a second.
import { join } from 'node:path';
import { fileWith, ROOT } from '../test/support/files';
import { reportRatio, sideBySide } from './measuring';
import { execute, printing, program, python, startNode, unroll } from './processes';

const IMP = ['--lang', join(ROOT, 'examples/languages/imp.mjs')];

const TWINS: [what: string, name: string, twin: string, target: number][] = [
  ['counting', 'count.cs280', 'count.py', 0.15],
  ['a loop over 32-bit integers', 'loops.shank', 'loops-shank.py', 0.15],
  ['a loop over reals', 'series.desc', 'series.py', 0.15],
  ["Limp's loops", 'loops.limp', 'loops-limp.py', 0.25],
  ['an array', 'sieve.shank', 'sieve.py', 0.6],
  ['short-circuits in a loop', 'logic.shank', 'logic.py', 1],
  ['a call in a loop', 'calls.shank', 'calls.py', 1],
  ['recursive calls', 'fib.shank', 'fib.py', 1],
  ['deep recursion', 'deep.shank', 'deep.py', 1],
  ['printing', 'printing.shank', 'printing.py', 1],
  ['strings', 'strings.cs280', 'strings.py', 1],
  ['huge integers', 'factorial.limp', 'factorial.py', 1.2],
  ['a loop in a described language', 'sum.imp', 'sum.py', 3],
];

export async function againstCPython() {
  const [empty, emptyImp] = [fileWith('empty.limp', 'skip'), fileWith('empty.imp', 'skip')];
  for (const [what, name, twin, target] of TWINS.filter(([, name]) => name.includes(process.env.ONLY ?? ''))) {
    const expected = execute(python(program(twin))).stdout;
    const isImp = name.endsWith('.imp');
    const run = (file: string) => unroll('run', ...(isImp ? IMP : []), file);
    const [ours, theirs, ourStart, theirStart] = await sideBySide(
      () => printing(expected, run(program(name))),
      () => printing(expected, python(program(twin))),
      () => printing('', run(isImp ? emptyImp : empty)),
      () => printing('', python('-c', '0')),
    );
    reportRatio(`${what} (\`${name}\`), over CPython`, ours - ourStart, theirs - theirStart, target);
  }
}

export async function startUp() {
  const empty = fileWith('empty.limp', 'skip');
  const [ours, node] = await sideBySide(() => printing('', unroll('run', empty)), startNode);
  reportRatio('an empty program, whole process, over `node -e 0`', ours, node, 1.8);
}
