// Linux keeps getrusage's peak across exec, so there it would include the benchmark's own memory.
const { existsSync, readFileSync, writeSync } = process.getBuiltinModule('node:fs');

const STATUS = '/proc/self/status';

process.on('exit', () => {
  const kiB = existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1]
    : process.resourceUsage().maxRSS;
  writeSync(2, `peak ${kiB}\n`);
});
