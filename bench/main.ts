// npm run bench [-- NAME...]: prints the table of docs/performance.md. A name picks one group of rows.
import { cpus } from 'node:os';
import { debugpy, timeTravel, underTheDebugger } from './debugging';
import { editToDiagnostics } from './editing';
import { execute, misses, PYTHON } from './measuring';
import { againstCPython, manyFiles, parsing, perRewrite } from './running';

const GROUPS = {
  againstCPython,
  underTheDebugger,
  timeTravel,
  perRewrite,
  parsing,
  manyFiles,
  editToDiagnostics,
  debugpy,
};

async function main() {
  // The interpreter itself, so that no version manager's wrapper is timed with it.
  const [python, version] = execute(PYTHON, [
    '-c',
    'import sys; print(sys.executable); print(sys.version.split()[0])',
  ]).stdout.split('\n');
  console.log(`Node ${process.versions.node}, CPython ${version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  console.log('| what | measured | figure | at most | |\n|---|---|---:|---:|---|');
  const wanted = process.argv.slice(2);
  for (const [name, measure] of Object.entries(GROUPS))
    if (wanted.length === 0 || wanted.includes(name)) await measure(python);
  console.log(`\n${misses} missed`);
}

void main();
