// What the debugger shows of a value, and what it makes of that when it is typed back.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { languageWithId } from '../../core/languages/list';
import { inspect, inspectWhole } from '../../core/machine/inspection/memory';
import { ArrayValue } from '../../core/machine/state/state';
import { applyEdit, evaluate, parseEdit, parseExpression } from '../../core/run/expressions';
import { LIMITS } from '../../core/syntax/limits';
import { visible } from '../../core/syntax/text';
import type { Value } from '../../core/syntax/value';
import { complete } from '../../core/timeline/task';
import { memoryOf } from '../../core/views/scopes';
import { tablePart } from '../../core/views/table/rows';
import { cases } from '../support/generators';
import { run, shankStart } from '../support/programs';
import { Session } from '../support/session';

const shank = languageWithId('shank')!;

function evaluated({ core: { program, timeline, innermost } }: Session, text: string) {
  return evaluate(parseExpression(program, text, innermost.routine), program, timeline.present, innermost);
}

const character = fc.oneof(
  fc.constantFrom(...`"'“”‘’\\n#1 ;.…{}/\n\r\t\0\x1b\x7f\x85\u00a0\u2028\u202e\ufeff😀`),
  fc.nat(0x10ffff).map((code) => String.fromCodePoint(code)),
  fc.constantFrom('\ud800', '\udfff'),
);
const strings = fc.oneof(
  fc.string({ unit: character }),
  fc.tuple(fc.integer({ min: 190, max: 205 }), character).map(([length, last]) => `${'a'.repeat(length)}…${last}`),
  fc.integer({ min: 190, max: 205 }).map((length) => '…'.repeat(length)),
);
const integers = fc.oneof(fc.integer(), fc.constantFrom(-(2 ** 31), 2 ** 31 - 1, 0));
const finiteReals = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(-0, 1 / 3, 1e21, 1e-7, Number.MAX_VALUE, -Number.MIN_VALUE),
);
const naturals = fc.oneof(fc.maxSafeNat(), fc.bigInt(2n ** 53n, 10n ** 300n));

const declaring = (type: string) => shankStart(`variables x, y : ${type}`, 'end');

describe('a value that is typed back', () => {
  const kinds: [string, string, string, fc.Arbitrary<Value>][] = [
    ['limp', 'integer', 'x := 1; y := 1', naturals],
    ['cs280', 'integer or string', 'x = 1; y = 1;', fc.oneof(integers, strings)],
    ['descartes', 'real', 'x := 1; y := 1 .', finiteReals],
    ['shank', 'integer', declaring('integer'), integers],
    ['shank', 'real', declaring('real'), fc.oneof(finiteReals, fc.constantFrom(Infinity, -Infinity, NaN))],
    ['shank', 'boolean', declaring('boolean'), fc.boolean()],
    ['shank', 'character', declaring('character'), character],
    ['shank', 'string', declaring('string'), strings],
  ];
  for (const [id, kind, text, values] of kinds) {
    it(`is the same ${kind} in ${id}, or is refused if it was shortened`, () => {
      const property = fc.property(values, (value) => {
        const session = new Session(id, text).move('continue');
        const { program, timeline, innermost } = session.core;
        const { language } = program;
        const { type } = evaluated(session, 'x');
        const [shown, whole] = [inspect(value, type, language), inspectWhole(value, type, language)];
        assert.equal(visible(whole), whole);
        assert.equal(session.type(`x ${language.lexicon.assignmentSymbol} ${whole}`), shown);
        applyEdit(parseEdit(program, 'y', whole, innermost.routine), timeline, innermost);
        assert.deepEqual([evaluated(session, 'x').value, evaluated(session, 'y').value], [value, value]);
        if (typeof value === 'number' || whole.length <= LIMITS.shownValue) assert.equal(shown, whole);
        else assert.throws(() => parseEdit(program, 'y', shown, innermost.routine), { code: 'shortened-value' });
      });
      fc.assert(property, cases(60));
    });
  }

  it('is refused if it was shortened, also with its closing quote put back', () => {
    for (const [id, text] of [
      ['cs280', 's = "\t" + "ab" * 500;'],
      ['shank', shankStart('variables s : string', `s := "\t${'ab'.repeat(500)}"`)],
    ]) {
      const session = new Session(id, text).move('continue');
      const assignment = `s ${session.core.program.language.lexicon.assignmentSymbol}`;
      for (const ending of ['', '"', '";', ' '])
        assert.throws(() => session.type(`${assignment} ${session.type('s')}${ending}`), /was shortened/);
      assert.equal(evaluated(session, 's').value, `\t${'ab'.repeat(500)}`);
      assert.equal(session.type(`${assignment} "Wait…"`), '"Wait…"');
    }
  });

  it('is refused if it is a whole array', () => {
    const session = new Session('shank', declaring('array from 1 to 2 of integer'));
    assert.throws(() => session.type(`x := ${session.type('y')}`), { hint: /one element at a time/ });
  });

  it('is a variable, if one is named Infinity', () => {
    const session = new Session('shank', shankStart('constants Infinity = 99', 'end'));
    assert.deepEqual([session.type('Infinity'), session.type('NaN')], ['99', 'NaN']);
  });

  it('adds nothing to what a program may hold', () => {
    for (const value of ['1.0e+21', 'Infinity', 'NaN', '#10', '"a"#10'])
      assert.equal(run('shank', shankStart(`Write ${value}`)).status, 'rejected', value);
    assert.equal(run('cs280', 'print "a"#10;').status, 'rejected');
  });
});

describe('the spelling of a value', () => {
  it('is exact wherever the debugger shows a real, while output and unroll/state keep six places', () => {
    const session = new Session('descartes', 'E := 0.0000001; T := 1 / 3;\nPRINT T .');
    session.breakAt('source', { line: 2, logMessage: '{E} {T}' });
    const { core } = session.move('continue');
    const exact = ['0.0000001', '0.3333333333333333'];
    const entries = memoryOf(core, core.innermost).entries();
    const { rows } = complete(tablePart(core.timeline, 'rewrite', { from: 0, to: 10 }));
    assert.deepEqual(
      entries.map(({ value, type }) => [value, type]),
      exact.map((value) => [value, 'real']),
    );
    assert.deepEqual([rows[0].redex, rows[1].result], [`E := ${exact[0]}`, exact[1]]);
    assert.deepEqual(
      rows[2].cells.map(({ value }) => value),
      exact,
    );
    assert.deepEqual([session.type('E'), session.type('T')], exact);
    assert.match(session.type(':history E'), /^E = 0\.0000001 {2}step/);
    assert.equal(session.printed.console, `${exact.join(' ')}\n`);
    assert.equal(session.printed.stdout, 'T=0.333333\n');
    assert.deepEqual(session.state.memory, { E: '0.000000', T: '0.333333' });
  });

  it('has codes only for what quotes cannot hold', () => {
    const text = 'say "hi"\\\n\tx';
    assert.equal(inspect(text, 'string', shank), '"say "#34"hi"#34"\\"#10#9"x"');
    assert.equal(inspect(text, undefined, languageWithId('cs280')!), '"say \\"hi\\"\\\\\\n"#9"x"');
    assert.deepEqual(
      [...`'"\n`].map((each) => inspect(each, 'character', shank)),
      [`'''`, `'"'`, '#10'],
    );
  });

  it('can be had whole', () => {
    const session = new Session('limp', 'f := 1; n := 150; while n do f := f * n; n := n - 1 endwhile');
    const { value, type } = evaluated(session.move('continue'), 'f');
    assert.match(session.type('f'), /^57133839\d{191}…$/);
    assert.match(inspectWhole(value, type, session.core.program.language), /^57133839\d{218}0{37}$/);
    const array = new ArrayValue(1, new Float64Array(1000), undefined);
    assert.equal(inspectWhole(array, 'real', shank), `[${'0.0, '.repeat(999)}0.0]`);
  });

  it('is whole up to the limit for one text', () => {
    const ofLength = (length: number) => new ArrayValue(1, ['a'.repeat(length - '[""]'.length)], undefined);
    assert.equal(inspectWhole(ofLength(LIMITS.gatheredText), 'string', shank).length, LIMITS.gatheredText);
    assert.throws(() => inspectWhole(ofLength(LIMITS.gatheredText + 1), 'string', shank), /limit of 67,108,864/);
  });
});
