// A submission for trying out `unroll grade`. It asks for its file, and has one fault.
import { readFileSync } from 'node:fs';

console.log('Which file?');
const tokens = readFileSync(readFileSync(0, 'utf8').trim(), 'utf8').match(/\w+|\S/g);
const OPERATORS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '/': (a, b) => a / b, '*': (a, b) => a * b };

function parse([symbol, ...tighter]) {
  if (symbol === undefined) return tokens[0] === '(' ? group() : BigInt(tokens.shift());
  let value = parse(tighter);
  while (tokens[0] === symbol) value = OPERATORS[tokens.shift()](value, parse(tighter));
  return value;
}

function group() {
  tokens.shift();
  const value = parse(Object.keys(OPERATORS));
  if (tokens.shift() !== ')') throw new Error('A parenthesis is open.');
  return value;
}

const result = parse(Object.keys(OPERATORS));
console.log(tokens.length > 0 ? 'That is too much.' : result);
