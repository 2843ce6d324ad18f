// A Lexp interpreter with two common faults, for trying out `unroll compare`. It reads the program from stdin.
import { readFileSync } from 'node:fs';

const tokens = readFileSync(0, 'utf8').match(/\d+|\S/g);
const LEVELS = [
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['/', (a, b) => a / b],
  ['*', (a, b) => a * b],
];

function expression(level) {
  if (level === LEVELS.length) return element();
  const [symbol, apply] = LEVELS[level];
  const left = expression(level + 1);
  return tokens[0] === symbol && tokens.shift() ? apply(left, expression(level)) : left;
}

function element() {
  const token = tokens.shift();
  if (token !== '(') return BigInt(token);
  const value = expression(0);
  if (tokens.shift() !== ')') throw new SyntaxError('a parenthesis is not closed');
  return value;
}

const result = expression(0);
if (tokens.length > 0) throw new SyntaxError(`${tokens[0]} is left over`);
console.log(`Output: ${result}`);
