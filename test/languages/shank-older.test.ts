import assert from 'node:assert/strict';
import { checkText } from '../../core/languages/loading';
import { recogniseWithConfidence } from '../../core/languages/recognition';
import { shank } from '../../core/languages/shank';
import { LIMITS } from '../../core/syntax/limits';
import { pictureOf } from '../../core/views/step-view';
import { unroll } from '../support/cli';
import { example, fileWith } from '../support/files';
import { olderStart as start, run, shankStart } from '../support/programs';
import { Session } from '../support/session';

const I = 'variables i, n : integer';
const block = (...lines: string[]) => ['begin', ...lines, 'end'].join('\n');
const BUMP = `define bump(var n : integer from 0 to 9)\n${block('n := n + 1', 'Write n')}\n`;
const CLEAR = `define clear(var v : array of integer)\n${block('v[1] := 7', 'Write v[1], v[2]')}\n`;

/** What it prints, and then the code and line of each problem. */
function outcome(text: string, input = '') {
  const { output, diagnostics } = run('shank', text, { input });
  return [...output.split('\n').slice(0, -1), ...diagnostics.map(({ code, line }) => `${code}@${line}`)].join('|');
}

describe("Shank's older dialect", () => {
  for (const [what, text, expected] of [
    ['tests a repeat last', start('repeat', block('Write 1'), 'until true'), '1'],
    ['repeats until the condition is true', start(I, 'repeat', block('n := n + 2', 'Write n'), 'until n > 3'), '2|4'],
    ["fails at the until's line", start(I, 'repeat', block(), 'until 1 / n = 0'), 'division-by-zero@7'],
    ['proves a repeat endless', start('repeat', block(), 'until false'), 'endless-loop@3'],
    ['counts down', start(I, 'for i from 3 to 1', block('Write i'), 'Write i'), '3|2|1|1'],
    ['counts up', start(I, 'for i from 1 to 2', block('Write i')), '1|2'],
    ['runs once between equal bounds', start(I, 'for i from 0 to 0', block('Write i')), '0'],
    ['takes its direction once', start(I, 'for i from 1 to n', block('Write i', 'n := 5', 'i := -9')), '1|0'],
    [
      'counts to the least and the greatest integer',
      start(
        I,
        'for i from -2147483647 to -2147483648',
        block(),
        'for n from 2147483646 to 2147483647',
        block(),
        'Write i, n',
      ),
      '-2147483648 2147483647',
    ],
    [
      "checks the counter's limit on the way down",
      start('variables i : integer from 2 to 3', 'for i from 3 to 0', block('Write i')),
      '3|2|outside-limit@4',
    ],
    ['takes brackets in any case, at any depth', '   define start\n\t\tBEGIN (* a *)\nWrite 1\n  End', '1'],
    ['keeps begin and end as names', start('variables begin, end : integer', 'end := begin + 1', 'Write end'), '1'],
    [
      'reads sections over several lines',
      `define start\nconstants a = 1\nb = 2, c = 3\nvariables\nconstants\nvariables\nx : real\ny : string\n${block('Write a, b, c, x')}`,
      '1 2 3 0.0',
    ],
    ['has no warning for an empty function', start(), ''],
    ['copies without var', BUMP + start(I, 'bump n', 'Write n', 'bump var n', 'Write n'), '1|0|1|1|missing-var@9'],
    [
      'checks the limit of such a copy at the call',
      BUMP + start(I, 'n := 10', 'bump n'),
      'missing-var@10|outside-limit@10',
    ],
    [
      'copies an array without var',
      CLEAR + start('variables v : array from 1 to 2 of integer', 'v[2] := 5', 'clear v', 'Write v[1]'),
      '7 5|0|missing-var@10',
    ],
    [
      'hands a copy on by reference',
      `${BUMP}define twice(var m : integer)\n${block('bump var m', 'bump var m')}\n${start(I, 'twice n', 'Write n')}`,
      '1|2|0|missing-var@14',
    ],
    [
      'refuses a constant for a var parameter',
      BUMP + start('constants k = 1', 'bump k'),
      'changes-constant@9|missing-var@9',
    ],
    ['refuses a value for a var parameter', BUMP + start('bump 1'), 'not-a-variable@8'],
    ['lets a built-in store without var', start(I, 'Read n', 'Write var n'), '4|missing-var@4|surplus-var@5'],
    ['compares a real with an integer literal', start('Write -3 = -3.0, 2.5 < 2'), 'true false|integer-for-real@3'],
    ['converts no other integer', start(I, 'Write n < 2.5', 'Write 2.5 + 1'), 'type-mismatch@4|type-mismatch@5'],
    [
      'drops a parameter of start',
      `define start(n : real)\nvariables n : string\n${block('Write n + "a"')}`,
      'a|hides-parameter@2',
    ],
    [
      'drops no other parameter',
      `define f(n : real)\nvariables n : string\n${block()}\n${start()}`,
      'declared-twice@2',
    ],
    [
      'takes _ in names',
      `define a_b\n${block('Write 1')}\n${start('variables c_ : real', 'a_b')}`,
      '1|underscore@1|underscore@6',
    ],
    ['takes no _ at the start of one', start('Write _'), 'illegal-character@3'],
    ['has no early return', start('if true then', block('end')), 'stray-bracket@7'],
    ['is not taken for the later dialect', start('repeat', block(), 'until x'), 'undeclared-name@6'],
    [
      'is not that of a program with its own begin',
      `define Begin()\n  Write 1\n${shankStart('Begin', 'end', 'Write 2')}`,
      '1',
    ],
    ['leaves _ an error in an indented program', shankStart('Write 1 { begin }', 'Write _'), 'illegal-character@3'],
  ])
    it(what, () => assert.equal(outcome(text, '4'), expected));

  for (const [text, hint] of [
    [start(I, 'for i from 1 to 3 step 2', block()), /counts down by itself/],
    ['define start\nbegin\n  if true then\n  begin\n  end\n  end\n  Write 1\nend', /'end' on line 6 is one too many/],
    [`define f\n  Write 1\n${start()}`, /since line 4 has a 'begin'/],
    [shankStart('repeat', '  Write 1', 'until true'), /write 'repeat until'/],
  ] as const)
    it(`hints that ${hint.source}`, () => assert.match(run('shank', text).diagnostics[0].hint, hint));

  it('says that a loop counts down, and shows a test on its until line', () => {
    const session = new Session('shank', start(I, 'for i from 1 to 0', block(), 'repeat', block(), 'until true'));
    assert.match(pictureOf(session.core).coming!.sentence!, /^1 is above 0, so the loop counts down/);
    session.breakAt('function', { name: 'until-exit' });
    const { program } = session.move('continue').core;
    const lines = [
      pictureOf(session.core).coming!.range.line,
      program.source.position(session.stack[0].span.start).line,
    ];
    assert.deepEqual(lines, [10, 10]);
  });

  it('lets go of each copy of an array when its call ends', () => {
    const length = 1_000_000;
    const calls = Math.ceil(LIMITS.liveElements / length) + 1;
    const text =
      CLEAR +
      start(I, `variables v : array from 1 to ${length} of integer`, `for i from 1 to ${calls}`, block('clear v'));
    assert.match(unroll(['run', fileWith('a.shank', text)]).stdout, new RegExp(`^(?:7 0\n){${calls}}$`));
  });

  it('refuses blocks that nest too deeply, also where an owner or a bracket is lacking', () => {
    for (const [open, close] of [
      ['begin\n', 'end\n'],
      ['if true then\n', 'end\n'],
      ['while true\n', ''],
    ]) {
      const file = fileWith('a.shank', start(open.repeat(2000) + close.repeat(2000)));
      assert.match(
        unroll(['check', file], { node: ['--stack-size=850'] }).stderr,
        /deeper here than the limit|more problems/,
      );
    }
  });

  it('is recognised without a name, and gets its own indentation', () => {
    for (const text of [example('shank/begin-end.shank'), `define f\n${block()}\n${start('f')}`]) {
      assert.equal(recogniseWithConfidence(text)?.id, 'shank');
      assert.deepEqual(checkText(text).language.brackets, ['begin', 'end']);
      assert.match('  end', shank.indentation!(text)!.decrease);
    }
    for (const text of [example('shank/sort.shank'), `define begin()\n  end\n${shankStart('begin')}`])
      assert.equal(shank.indentation!(text), undefined);
  });

  it('has a grammar of its own, by which its programs are parsed', () => {
    assert.match(unroll(['grammar', '--lang', 'shank-older']).stdout, /"repeat" NEWLINE block "until"/);
    const file = fileWith('a.shank', start('if true then', block(), 'end if'));
    const scan = unroll(['trace', file, '--phase', 'scan']).stdout;
    assert.match(scan, /ENDIF/);
    assert.equal(unroll(['trace', file, '--phase', 'parse']).status, 0);
  });
});
