// The student's interpreter as a command:  node student.js STUDENT IN [OUT]
// STUDENT is JSON. IN is a file, or - for standard input, or ? to ask for its name.
import { readFileSync, writeFileSync } from 'node:fs';
import { answerOf } from '.';

const [student, inFile, outFile] = process.argv.slice(2);
const typed = readFileSync(0, 'utf8');
const [name, ...later] = typed.split('\n');
const job =
  inFile === '-'
    ? { text: typed, input: '' }
    : { text: readFileSync(inFile === '?' ? name : inFile, 'utf8'), input: inFile === '?' ? later.join('\n') : typed };
const { text, remarks, exitStatus } = answerOf(JSON.parse(student), job);
if (outFile) writeFileSync(outFile, text);
else process.stdout.write(text.replaceAll('\n', '\r\n'));
process.stderr.write(remarks);
process.exitCode = exitStatus;
