// npm run bench [-- NAME...]: prints the table of docs/performance.md. A name picks one group of rows.
import { cpus } from 'node:os';
import { againstCPython, startUp } from './cpython';
import { reload, timeTravel, underTheDebugger } from './debugging';
import { debugpy } from './debugpy';
import { editToDiagnostics } from './editing';
import { misses } from './measuring';
import { PYTHON_VERSION } from './processes';
import { againstRelease } from './release';
import { manyFiles, parsing, perRewrite } from './sizes';

const GROUPS = {
  againstCPython,
  startUp,
  againstRelease,
  underTheDebugger,
  reload,
  timeTravel,
  perRewrite,
  parsing,
  manyFiles,
  editToDiagnostics,
  debugpy,
};

async function main() {
  console.log(
    `Node ${process.versions.node}, CPython ${PYTHON_VERSION}, ${cpus().length} cores of ${cpus()[0].model}\n`,
  );
  console.log('| what | measured | figure | at most | |\n|---|---|---:|---:|---|');
  const wanted = process.argv.slice(2);
  for (const [name, measure] of Object.entries(GROUPS))
    if (wanted.length === 0 || wanted.includes(name)) await measure();
  console.log(`\n${misses} missed`);
}

void main();
