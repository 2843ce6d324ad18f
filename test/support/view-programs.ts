// Programs that ask much of the Rewrite view.
import { shankStart } from './programs';

export const many = (count: number, line: (at: number) => string) => Array.from({ length: count }, (_, at) => line(at));

/** Of about 200 lines, by their extension. */
export const LONG: Record<string, string> = {
  limp: `n := 3; total := 0;\nwhile n do\n${many(196, (at) => `  v${at % 12} := total + ${at} * n;`).join('\n')}\n  n := n - 1\nendwhile`,
  cs280: `s = "ab";\n${many(199, (at) => (at % 4 ? `v${at % 9} = s * ${at % 3} + "c";` : 'repeat 2 begin println s - "a" end;')).join('\n')}`,
  desc: `N := 0;\nLOOP MAIN:\n${many(195, (at) => `  IF N < ${at} AND N >= 0 THEN V${at % 7} := N / 3 FI;`).join('\n')}\n  N := N + 1; IF N > 2 THEN BREAK FI\nREPEAT;\nPRINT N .`,
  shank: shankStart(
    'variables a : array from 1 to 6 of integer',
    'variables i : integer',
    'for i from 1 to 6',
    ...many(98, (at) => `  if i > ${at % 5} then\n        a[i] := a[i] + ${at}`),
  ),
};

/** At step 75 it is 13 calls of `sum` deep. */
export const RECURSION = `define sum(n : integer; var total : integer)
variables rest : integer
    if n = 0 then
        total := 0
    else
        sum n - 1, var rest
        total := rest + n
define start()
variables answer : integer
    sum 12, var answer
    Write "the   sum is", answer
`;

/** Step 2 stores into the middle of the array, and step 3 hands that element to a call. */
export const LONG_ARRAY = `define bump(var x : integer)
    x := x + 1
define start()
variables a : array from 1 to 5000 of integer
    a[3000] := 3 + 4
    bump var a[3000]
`;

/** At step 8, three calls deep, `swap` is about to read `held`. */
export const LONG_SWAP = `define swap(var x, y : integer)
variables held : integer
    held := x
    x := y
    y := held
define turn(var a : array of integer)
    swap var a[19], var a[20]
define start()
variables data : array from 0 to 44 of integer
    data[19] := 700
    data[20] := 300
    turn var data
`;
