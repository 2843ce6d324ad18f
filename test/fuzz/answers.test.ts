// Other interpreters' output, damaged: whatever it is, each program gets a verdict in words.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { type Answer, type Job, SUITES } from '../../core/comparison';
import { PHASES } from '../../core/debugger';
import { cases, PROGRAMS } from '../support/generators';
import { assertWorded, judged, judgedOn } from '../support/student/judging';
import { layouts } from '../support/student/layouts';

const PIECES = [
  ...'( ) [ ] { } " \' \\ $& * + ? . | = : , - x A 0 -0 1e999 17217 0.1.2 Error ├── └─ 漢 😀'.split(' '),
  ...['', ' ', '\t', '\n', '\n\n', '\n  ', '\0', '\x1b[31m', '\ud800', 'constructor', '__proto__', '9'.repeat(400)],
];

/** Some are long enough that a reader which backtracks or recurses would not come back. */
const rubbish = fc
  .tuple(
    fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 }),
    fc.oneof({ arbitrary: fc.constant(1), weight: 8 }, fc.constantFrom(2, 50, 3000)),
  )
  .map(([pieces, times]) => pieces.join('').repeat(times).slice(0, 12_000));

const PARTS = { lines: /(?<=\n)/, words: /\b/, characters: '' };

/** The same damage is done to every answer, as a layout would be, or only to some, as a fault would be. */
const damages = fc.record({
  parts: fc.constantFrom('lines', 'words', 'characters'),
  kind: fc.constantFrom('replace', 'insert', 'everywhere', 'cut', 'reverse', 'double'),
  at: fc.nat(60),
  rubbish,
  oneIn: fc.constantFrom(1, 1, 2, 5),
  rest: fc.oneof(
    { arbitrary: fc.constant({}), weight: 4 },
    fc.record({ exitStatus: fc.constantFrom(0, 1, 255), remarks: rubbish }),
  ),
});

const damaging =
  ({ parts, kind, at, rubbish, oneIn, rest }: typeof damages extends fc.Arbitrary<infer Damage> ? Damage : never) =>
  (answer: Answer, job: Job): Answer => {
    if (job.text.length % oneIn !== 0) return answer;
    const all = answer.text.split(PARTS[parts]);
    const here = at % (all.length + 1);
    const damaged = {
      replace: () => all.toSpliced(here, 1, rubbish),
      insert: () => all.toSpliced(here, 0, rubbish),
      everywhere: () => all.map((part) => part + rubbish.slice(0, 20)),
      cut: () => all.slice(0, here),
      reverse: () => all.toReversed(),
      double: () => all.flatMap((part) => [part, part]),
    }[kind]();
    return { ...answer, ...rest, text: damaged.join('') };
  };

for (const phase of PHASES) {
  describe(`damaged answers in the phase ${phase}`, () => {
    it('get a verdict on each built-in program', () => {
      const verdicts = new Set<string>();
      const suites = fc.constantFrom(...SUITES.map(({ id }) => id));
      const property = fc.asyncProperty(suites, layouts, damages, async (suite, layout, damage) => {
        for (const result of await judged({ ...layout, suite, phase }, damaging(damage))) {
          assertWorded(result);
          verdicts.add(result.verdict);
        }
      });
      return fc.assert(property, cases(20)).then(() => assert.ok(verdicts.size >= 3, [...verdicts].join()));
    });

    it("get a verdict on a user's program", () => {
      const programs = fc.oneof(
        ...['limp', 'cs280', 'descartes'].map((suite) => fc.tuple(fc.constant(suite), PROGRAMS[suite])),
      );
      const property = fc.asyncProperty(programs, layouts, damages, async ([suite, text], layout, damage) =>
        assertWorded(await judgedOn({ ...layout, suite, phase }, text, damaging(damage))),
      );
      return fc.assert(property, cases(10));
    });
  });
}
