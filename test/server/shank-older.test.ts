import assert from 'node:assert/strict';
import { callHelpAt } from '../../core/editor/call-help';
import { suggestionsAt } from '../../core/editor/completion';
import { hoverAt } from '../../core/editor/hover';
import { rename } from '../../core/editor/rename';
import { applyEdits, fixture } from '../support/documents';
import { mistakes } from '../support/mistakes';
import { olderStart as start } from '../support/programs';

const N = 'variables n : integer';
const BUMP = 'define bump(var n : integer; by : integer)\nbegin\nn := n + by\nend\n';

/** A row for `mistakes`, from the statements of start. A `/` stands for a line break. */
const inStart = (marked: string, message: RegExp, fixed?: string): [string, RegExp, string?] => {
  const program = (lines: string) => start(N, ...lines.split('/'));
  return [program(marked), message, fixed && program(fixed)];
};

describe("mistakes in Shank's older dialect", () => {
  mistakes('shank', [
    inStart(
      'while false/  «n» := 1/  n := 2/n := 3',
      /Expected 'begin'/,
      'while false/begin/  n := 1/  n := 2/end/n := 3',
    ),
    inStart('while false/«n» := 1/n := 2/end', /Expected 'begin'/, 'while false/begin/n := 1/n := 2/end'),
    inStart('if true then/«else»/begin/end', /Expected 'begin'/, 'if true then/begin/end/else/begin/end'),
    inStart('while false/«begn»/end', /not a keyword/, 'while false/begin/end'),
    inStart('«whle» false/begin/end', /not a keyword/, 'while false/begin/end'),
    inStart('if true then «begin»/end', /alone/, 'if true then/begin/end'),
    inStart('if true then/«begin» n := 1/end', /alone/, 'if true then/begin/n := 1/end'),
    inStart('if true then/begin/«end» else/begin/end', /alone/, 'if true then/begin/end/else/begin/end'),
    inStart('while false/begin/«end»;', /alone/, 'while false/begin/end'),
    inStart('while false/begin/«end» while', /alone/, 'while false/begin/end'),
    inStart('while false «do»/begin/end', /has no 'do'/, 'while false/begin/end'),
    inStart('if true then/begin/«else»/begin/end', /Expected 'end'/, 'if true then/begin/end/else/begin/end'),
    inStart(
      'if true then/begin/end/«else if» true then/begin/end',
      /'elsif'/,
      'if true then/begin/end/elsif true then/begin/end',
    ),
    inStart('while false/begin/«edn»', /Expected 'end'/, 'while false/begin/end'),
    inStart('while false/begin/«endwhile»', /Expected 'end'/, 'while false/begin/end'),
    inStart('if true then/begin/«end if»', /Expected 'end'/, 'if true then/begin/end'),
    inStart('for n from 2 «downto» 1/begin/end', /Expected 'to'/),
    inStart('«repeat»/begin/end/end/until true', /No 'until'/),
    ['define start\nbegin\n«n» : integer\nn := 1\nend', /before the first statement/],
    ['define start\n«var»\nn : integer\nbegin\nend', /'variables'/, 'define start\nvariables\nn : integer\nbegin\nend'],
    // No line of these is just `begin`.
    ['define start() «begin»\nWrite 1\nend', /alone/, 'define start()\nbegin\nWrite 1\nend'],
    ['define start()\n«begn»\n  Write 1\nend', /not a keyword/, 'define start()\nbegin\n  Write 1\nend'],
    [
      'define start()\nvariables\nn : integer\n«n» := 1\nend',
      /Expected 'begin'/,
      'define start()\nvariables\nn : integer\nbegin\nn := 1\nend',
    ],
    inStart('repeat/begin/«until» true', /Expected 'end'/, 'repeat/begin/end/until true'),
    inStart('repeat/begin/end/«Until» true', /lower case/, 'repeat/begin/end/until true'),
    inStart('«repeat»/begin/end/n := 1', /No 'until'/),
    inStart('«repeat until» true/begin/end', /after the block/),
    inStart('«until» true', /belongs to no 'repeat'/),
    inStart('«else»/begin/end', /belongs to no 'if'/),
    inStart('while false/begin/end/«end if»', /belongs to no 'if'/),
    inStart('«begin»/n := 1/end', /belongs to nothing/),
    inStart('«begin»/n := 1', /belongs to nothing/, '/n := 1'),
    inStart('if true then/begin/end/«end if»', /ignored/, 'if true then/begin/end'),
    inStart('Write 2.5 < «-3»', /compared with a real/, 'Write 2.5 < -3.0'),
    inStart('Write «var» n', /read-only/, 'Write n'),
    [BUMP + start(N, 'bump «n», 1'), /has no 'var'/, BUMP + start(N, 'bump var n, 1')],
    [`${start()}\n«end»`, /closes no block/, `${start()}\n`],
    [`${start()}\n«Write» 1\nend`, /Expected 'define'/],
    [`${start()}\n«defne» f()\nbegin\nend`, /not a keyword/, `${start()}\ndefine f()\nbegin\nend`],
    [`${start()}\n«define» f()`, /has no block/],
    ['define start\r\n«begin»\r\nWrite 1', /has no 'end'/, 'define start\r\nbegin\r\nWrite 1\r\nend'],
    [
      'define start\n«begin»\n  while false\n  begin\n    Write 1\n  Write 2\nend',
      /has no 'end'/,
      'define start\nbegin\n  while false\n  begin\n    Write 1\n  end\n  Write 2\nend',
    ],
    ['define start\nbegin\n«(*» a\nend', /not closed/],
    [`${BUMP}define start\n  «Write» 1`, /Expected 'begin'/, `${BUMP}define start\nbegin\n  Write 1\nend`],
    [
      'define start\n«Variables»\nn : integer\nbegin\nend',
      /lower case/,
      'define start\nvariables\nn : integer\nbegin\nend',
    ],
    [
      'define start\n«n» : integer\nbegin\nend',
      /no 'variables' section/,
      'define start\nvariables n : integer\nbegin\nend',
    ],
    [
      'define start\nvariables\nn «integer»\nbegin\nend',
      /Expected ':'/,
      'define start\nvariables\nn: integer\nbegin\nend',
    ],
    [`define start\n${N}\n«n» := 1\nbegin\nend`, /a declaration or 'begin'/],
    ['define start\nbegin\n«variables»\nn : integer\nn := 1\nend', /before the first statement/],
    [
      'define start\nvariables\n  n : integer«;» x : real\nbegin\nend',
      /line of their own/,
      'define start\nvariables\n  n : integer\n  x : real\nbegin\nend',
    ],
  ]);
});

describe("the editor's help in Shank's older dialect", () => {
  const at = (marked: string) => fixture('shank', marked);

  it("explains a loop by the dialect's rules, at either keyword", () => {
    for (const loop of ['re$0peat\nbegin\nend\nuntil true', 'repeat\nbegin\nend\nun$0til true']) {
      const { document, cursor } = at(start(loop));
      const titles = hoverAt(document, cursor)!.paragraphs.map((part) => 'title' in part && part.title);
      assert.deepEqual(titles, ['repeat-unroll', 'until-again', 'until-exit']);
    }
    const { document, cursor } = at(start(N, 'f$0or n from 2 to 1', 'begin', 'end'));
    assert.match(JSON.stringify(hoverAt(document, cursor)), /upward or downward/);
  });

  it('renames a variable called end, and no bracket', () => {
    const program = (name: string) =>
      start(`variables ${name} : integer`, 'repeat', 'begin', 'end', `until ${name} = 0`);
    const { document, text, cursor } = at(program('end').replace('end', 'e$0nd'));
    assert.equal(applyEdits(text, rename(document, cursor, 'the_last')), program('the_last'));
  });

  it('renames no function to a bracket', () => {
    const { document, cursor } = at(BUMP.replace('bump', 'b$0ump') + start());
    assert.throws(() => rename(document, cursor, 'Begin'), /is a keyword/);
  });

  it('offers the brackets, and helps with a call', () => {
    const { document, cursor } = at(BUMP + start(N, 'bump var n, $0'));
    const labels = suggestionsAt(document, cursor).map(({ label }) => label);
    assert.ok(['begin', 'end', 'until', 'n', 'bump'].every((label) => labels.includes(label)));
    assert.equal(callHelpAt(document, cursor)?.parameter, 1);
  });
});
