import assert from 'node:assert/strict';
import {
  type BreakpointRequest,
  execute,
  helpText,
  phaseOfMistake,
  SyntaxDebugger,
  type SyntaxPhase,
} from '../../core/debugger';
import { lookaheadAt, symbolOf, underWayAt } from '../../core/grammar';
import { checkText } from '../../core/languages';

class Stepper {
  readonly core: SyntaxDebugger;
  readonly reports: string[] = [];
  predicting = false;
  stops = 0;

  constructor(
    phase: SyntaxPhase,
    text: string,
    private readonly language = 'limp',
    earlier?: Stepper,
  ) {
    this.core = new SyntaxDebugger(checkText(text, { language }), phase, {
      stopped: () => void this.stops++,
      report: ({ message }) => void this.reports.push(message),
      isPredicting: () => this.predicting,
    });
    if (earlier) this.core.follow(earlier.core);
    else this.core.start();
  }

  get reason() {
    return this.core.lastStop?.reason;
  }

  /** The coming token and, in a parse, the top of the stack and the innermost nonterminal under way. */
  get where() {
    const { parsing, scanning, position } = this.core;
    if (!parsing) return scanning.tokens.at(position)?.text;
    const [innermost = 0] = underWayAt(parsing, position);
    const [top, rule] = [position, innermost].map((node) => symbolOf(parsing, node).name);
    return `${top} in ${rule} at ${lookaheadAt(parsing, position).text}`;
  }

  type(...lines: string[]) {
    for (const line of lines) execute(this.core, line).proceed?.();
    return this;
  }

  reload(text: string) {
    return new Stepper(this.core.phase, text, this.language, this);
  }

  breakAt(kind: BreakpointRequest['kind'], ...requests: object[]) {
    const whole = requests.map((request, id) => ({ id, kind, ...request }) as BreakpointRequest);
    return this.core.setBreakpoints(kind, whole);
  }

  /** Where one command stops, again and again, until it comes to either end. */
  tour(line: string) {
    const places = [];
    while (!['end', 'entry', 'exception'].includes(this.type(line).reason!)) places.push(this.where);
    return places;
  }
}

const TEXT = 'x := 1 + 2;\ny := x * 3;\nz := 4';

describe('stepping through a scan', () => {
  it('makes a token a step, a line by next, and stays at the end', () => {
    const scan = new Stepper('scan', TEXT);
    assert.deepEqual([scan.reason, scan.core.length, scan.type(':step 2').where], ['entry', 15, '1']);
    assert.deepEqual(scan.tour(':next'), ['y', 'z']);
    const { epoch } = scan.core;
    assert.deepEqual([scan.type(':step').core.position, scan.reason], [15, 'end']);
    assert.notEqual(scan.core.epoch, epoch);
    assert.deepEqual(scan.tour(':previous'), ['z', 'y', 'x']);
    assert.equal(scan.type(':out').core.position, 15);
  });

  it('stands before a bad character, and tells of it once', () => {
    const scan = new Stepper('scan', 'x := 1 # 2').type(':continue', ':back', ':goto 99');
    assert.deepEqual([scan.where, scan.reason, scan.core.length, scan.reports.length], ['#', 'exception', 4, 1]);
  });

  it('stops at a kind of token, but not at a nonterminal', () => {
    const scan = new Stepper('scan', TEXT);
    const [, refused] = scan.breakAt('function', { name: 'NUMBER', hitCondition: '% 2' }, { name: 'piece' });
    assert.match(refused.message!, /stops only the parse/);
    assert.deepEqual(scan.tour(':continue'), ['2', '4']);
  });

  it('takes an empty text', () => {
    for (const phase of ['scan', 'parse'] as const)
      for (const line of [':step', ':next', ':previous', ':out', ':back', ':reverse'])
        assert.equal(new Stepper(phase, '').type(line).core.position, 0);
  });
});

describe('stepping through a parse', () => {
  it('steps over a whole nonterminal, and back over it', () => {
    const parse = new Stepper('parse', TEXT);
    const places = parse.tour(':next');
    assert.deepEqual(places.slice(0, 4), [
      'basestatement in statement at x',
      'statement.1 in statement at ;',
      '; in statement at ;',
      'basestatement in statement at y',
    ]);
    assert.equal(parse.core.position, parse.core.length);
    assert.deepEqual(parse.tour(':previous').slice(0, -1), places.toReversed());
  });

  it('steps out of the innermost nonterminal, and undoes the way that it went', () => {
    const parse = new Stepper('parse', TEXT).type(':goto 9');
    assert.equal(parse.where, 'element in piece at 1');
    assert.equal(parse.type(':out').where, 'factor.1 in factor at +');
    parse.core.move({ kind: 'undo' });
    assert.equal(parse.where, 'piece in factor at 1');
    parse.type(':step 2').core.move({ kind: 'undo' });
    assert.equal(parse.where, 'element in piece at 1');
  });

  it('stops on tokens and nonterminals, alike in both directions', () => {
    const parse = new Stepper('parse', TEXT);
    const statuses = parse.breakAt('source', { line: 2 }, { line: 2, column: 7 }, { line: 9 });
    assert.deepEqual(
      statuses.map(({ position }) => position),
      [{ line: 2 }, { line: 2, column: 8 }, undefined],
    );
    parse.breakAt('function', { name: 'assignment', hitCondition: '>= 3' });
    const places = ['IDENTIFIER in assignment at y', '* in piece at *', 'assignment in basestatement at z'];
    assert.deepEqual(parse.tour(':continue'), places);
    assert.deepEqual(parse.tour(':reverse'), places.toReversed());
    assert.equal(parse.type(':next', ':next', ':next', ':next', ':next').reason, 'breakpoint');
    assert.equal(parse.type(':step 1000').reason, 'end');
  });

  it('says why a breakpoint cannot hit', () => {
    const parse = new Stepper('parse', 'x := 1 +;\ny := 2');
    const why = (kind: BreakpointRequest['kind'], request: object) => parse.breakAt(kind, request)[0].message!;
    assert.match(why('function', { name: 'peice' }), /Did you mean piece\?/);
    assert.match(why('function', { name: 'while-unroll' }), /nonterminals of Limp are statement, basestatement/);
    assert.match(why('source', { line: 2 }), /parse fails before this place/);
    assert.match(why('source', { line: 1, condition: 'x' }), /only in a run/);
  });

  it('comes to a mistake silently under Predict, and meets it with the next step', () => {
    const parse = new Stepper('parse', 'x := 1 +;');
    const { core } = parse;
    parse.predicting = true;
    assert.equal(core.last, core.length - 1);
    assert.deepEqual([parse.type(`:step ${core.last}`).reason, parse.reports], ['step', []]);
    assert.deepEqual([parse.type(':step').reason, core.position], ['exception', core.last]);
    assert.deepEqual(parse.reports, ["The grammar does not allow ';' here."]);
  });

  it('keeps to its token through an edit, and goes from a mistake to the new end', () => {
    const parse = new Stepper('parse', TEXT);
    parse.breakAt('source', { line: 2, column: 8 });
    parse.type(':continue', ':back');
    for (const edited of [`a := 0;\n${TEXT}`, `${TEXT} + 5`, `a := 0;\n${TEXT} + 5`])
      assert.equal(parse.reload(edited).where, parse.where);
    assert.equal(parse.reload('x := ;').where, 'expression in assignment at ;');
    const mended = new Stepper('parse', 'x := 1 +').type(':continue').reload('x := 1 + 2').core;
    assert.equal(mended.position, mended.length);
    assert.match(mended.lastStop!.news!, /^Reloaded, and went to the end/);
  });

  it('has a console of its own, and tells the host of each stop', () => {
    const parse = new Stepper('parse', TEXT).type(':step', '');
    assert.equal(parse.stops, 2);
    assert.throws(() => parse.type('x + 1'), /'x \+ 1' is not a command of the parse/);
    assert.throws(() => parse.type(':goto x'), /not a number of steps/);
    assert.equal(execute(parse.core, ':help').text, helpText(parse.core, ':'));
  });

  it('moves through 100,000 open parentheses', () => {
    const parse = new Stepper('parse', `x := ${'('.repeat(100_000)}1${')'.repeat(100_000)}`).type(':continue');
    assert.equal(parse.reason, 'end');
    assert.equal(parse.type(':previous', ':previous').core.position, 1);
  });
});

it('finds the phase of the first mistake', () => {
  const phases = ['x := 1', 'x := 1 # 2', 'x := ; # 2'].map((text) =>
    phaseOfMistake(checkText(text, { language: 'limp' })),
  );
  assert.deepEqual(phases, [undefined, 'scan', 'parse']);
});
