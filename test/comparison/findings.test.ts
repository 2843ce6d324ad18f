import assert from 'node:assert/strict';
import type { Answer } from '../../core/comparison';
import { findingsIn, judged, saying } from '../support/student/judging';

const named = (results: any[], name: string) => results.find(({ sample }) => sample.name === name);

describe('findings on the built-in programs', () => {
  for (const [what, answer, verdict, cause = 'no-result'] of [
    ['only fails', saying('', 1), 'differs'],
    ['lists a token and fails', saying('3 : NUMBER\nError: stack\n'), 'differs'],
    ['prints a great deal', saying('17217 '.repeat(200_000)), 'differs', 'flood'],
    ['only greets', saying('Hello 7\n'), 'unreadable'],
  ] as const) {
    it(`block all but the first for an interpreter that ${what}, and invent no value`, async () => {
      const [first, ...others] = await judged({ suite: 'lexp' }, answer);
      assert.deepEqual([first.verdict, first.rule, first.cause], [verdict, undefined, cause]);
      assert.doesNotMatch(first.explanation, /The value is/);
      assert.deepEqual(new Set(others.map((each) => `${each.verdict} ${each.cause}`)), new Set([`blocked ${cause}`]));
    });
  }

  it('tell of a habit once, and go on to find a fault behind it', async () => {
    const results = await judged({ suite: 'limp', fault: 'negatives' }, (answer, { text }) =>
      /;\s*$/.test(text) ? answer : saying('Expected a semicolon\n')(),
    );
    assert.deepEqual(Object.keys(findingsIn(results)).sort(), ['final-semicolon', 'no-negatives']);
    assert.equal(results.filter(({ cause }) => cause === 'final-semicolon').length, 1);
    assert.match(named(results, 'final-semicolon').explanation, /^It demands a ';' after the last statement\./);
  });

  it('blame no operator for an error or a crash, and give its errors no credit', async () => {
    const mishap = { kind: 'crash', explanation: 'It crashed.' } as const;
    for (const failure of [saying('Syntax error\n')(), { ...saying('')(), mishap }]) {
      const results = await judged({ suite: 'cs280' }, (answer, { text }) => (/ \/ /.test(text) ? failure : answer));
      assert.deepEqual(
        results.filter(({ rule }) => rule),
        [],
      );
      assert.deepEqual(
        [named(results, 'divide').verdict, named(results, 'division-by-zero').verdict],
        ['differs', 'blocked'],
      );
    }
  });

  it('let no evaluator without control flow agree on a choice or a loop', async () => {
    const results = await judged({ suite: 'limp', fault: 'no-control-flow' });
    for (const name of ['if-false', 'while-exit', 'while-unroll', 'while-clone'])
      assert.equal(named(results, name).verdict, 'blocked');
  });

  it('see an error after the right output, and one that is kept silent', async () => {
    const late = await judged({ suite: 'cs280' }, (answer, { text }) =>
      text.includes('repeat') ? { ...answer, text: `${answer.text}1: Invalid statement\n` } : answer,
    );
    assert.deepEqual(Object.keys(findingsIn(late)), ['clean-end']);
    assert.deepEqual(Object.keys(findingsIn(await judged({ suite: 'cs280', fault: 'silent' }))), ['silent-error']);
  });

  it("take a refusal for a ruling's matter where the description would allow it", async () => {
    const results = await judged({ suite: 'lexp' }, (answer) =>
      answer.text === '0\n' ? saying('Error: negative\n')() : answer,
    );
    assert.equal(named(results, 'no-negatives').basis, 'ruling');
  });

  for (const suite of ['limp', 'lexp', 'cs280', 'descartes', 'shank']) {
    it(`say which phase an interpreter of ${suite} seems to be in`, async () => {
      for (const phase of ['scan', 'parse', 'run'] as const) {
        for (const asked of (['scan', 'parse', 'run'] as const).filter((other) => other !== phase)) {
          const findings = findingsIn(await judged({ suite, phase }, undefined, asked));
          assert.deepEqual(Object.keys(findings), ['other-phase']);
          assert.match(findings['other-phase'], new RegExp(`use --phase ${phase}\\.$`));
        }
      }
    });
  }

  it('take no listing of tokens for an error, where a wrong program has a result', async () => {
    const lenient = (answer: Answer, { text }: any) =>
      text.includes('4 5') ? saying(`Tokens:\nRPAREN )\nOutput:\nx = 7\n`)() : answer;
    assert.deepEqual(Object.keys(findingsIn(await judged({ suite: 'limp', opening: 'everything' }, lenient))), [
      'left-over',
    ]);
  });

  it('tell once of a crash that follows every result', async () => {
    const mishap = { kind: 'crash', explanation: 'It crashed, with the signal SIGABRT.' } as const;
    const results = await judged({ suite: 'cs280' }, (answer) => ({ ...answer, mishap }));
    assert.deepEqual(
      results.flatMap(({ cause }) => cause ?? []),
      ['clean-end'],
    );
  });

  it('tell once of an error that follows every result, whatever address is in it', async () => {
    const results = await judged({ suite: 'limp' }, (answer, { text }) => ({
      ...answer,
      remarks: `Exception in Scanner@${(text.length * 987_643).toString(16)}\n`,
    }));
    assert.deepEqual(
      results.flatMap(({ cause }) => cause ?? []),
      ['clean-end'],
    );
  });

  it('read values that are labelled with their types', async () => {
    const typed = (answer: Answer) => ({
      ...answer,
      text: answer.text.replace(/^(?=[-\d])/gm, 'NumberNode: ').replace(/^(?=[a-z])/gm, 'TextNode: '),
    });
    assert.deepEqual(findingsIn(await judged({ suite: 'shank' }, typed)), {});
  });

  it('show both trees', async () => {
    const { exhibit } = named(await judged({ suite: 'lexp', phase: 'parse', fault: 'groups-right' }), 'groups-left');
    assert.match(
      exhibit.join('\n'),
      /^Unroll's tree:\n {2}-\n {2}├─ -\n[^]*Its tree:\n {2}SYMBOL -\n {6}NUMBER 11\n[^]*NUMBER 33$/,
    );
  });
});
