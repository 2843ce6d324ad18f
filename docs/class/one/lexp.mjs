// A submission for trying out `unroll grade`. It works from left to right, and knows no parentheses.
import { readFileSync } from 'node:fs';

const [first, ...rest] = readFileSync(process.argv[2], 'utf8').match(/\w+|\S/g);
let value = BigInt(first);
while (rest.length > 0) {
  const [symbol, right] = [rest.shift(), BigInt(rest.shift())];
  if (symbol === '+') value += right;
  else if (symbol === '-') value = value > right ? value - right : 0n;
  else value = symbol === '*' ? value * right : value / right;
}
console.log(`The answer is ${value}.`);
