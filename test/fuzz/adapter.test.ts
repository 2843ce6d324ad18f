import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LANGUAGES } from '../../core/languages/list';
import { useAdapters } from '../support/adapter';
import { EXAMPLES } from '../support/files';
import { cases } from '../support/generators';
import { consoleLines, mutatedPrograms } from '../support/mutations';

const COMMANDS =
  `initialize launch configurationDone restart setBreakpoints setFunctionBreakpoints setDataBreakpoints setExceptionBreakpoints
  breakpointLocations dataBreakpointInfo stepIn next stepOut stepBack continue reverseContinue restartFrame pause cancel threads stackTrace
  stackTrace scopes scopes variables variables source exceptionInfo evaluate evaluate evaluate setVariable setExpression completions unroll/state
  unroll/seek unroll/why unroll/picture unroll/table unroll/extent nonsense`.split(/\s+/);

const junk = fc.constantFrom(null, true, -1, 1.5, 1e300, '', 'x', [], [null], {}, { path: 7 });
const mostly = <T>(sensible: fc.Arbitrary<T>) => fc.oneof({ arbitrary: sensible, weight: 25 }, junk);
const small = mostly(fc.integer({ min: 0, max: 14 }));
const expression = mostly(fc.oneof(consoleLines, fc.constantFrom('n', 'A', 'i', 'values', '[1]', 'lookup')));
const place = mostly(fc.constantFrom('0:0:n:', '0:2:values:9', '0:2:values:', '7:0:a:', '0:9:n:'));

const breakpoint = fc.record(
  {
    line: small,
    column: small,
    name: expression,
    dataId: place,
    condition: expression,
    hitCondition: mostly(fc.constant('% 2')),
    logMessage: mostly(fc.constant('{n} {')),
  },
  { requiredKeys: ['line', 'name', 'dataId'] },
);

const args = fc.record({
  ...Object.fromEntries(
    'frameId variablesReference start count startFrame levels line column step from to requestId'
      .split(' ')
      .map((name) => [name, small]),
  ),
  expression,
  name: expression,
  value: expression,
  text: expression,
  place: fc.option(place, { freq: 2 }),
  context: fc.constantFrom('repl', 'repl', 'watch'),
  source: mostly(fc.constant({ path: '/course/a.txt' })),
  breakpoints: mostly(fc.array(breakpoint, { maxLength: 3 })),
});

describe('mutated requests', () => {
  const { adapter } = useAdapters();

  for (const { id, name } of LANGUAGES) {
    it(`each get one answer, and never crash the adapter (${name})`, async () => {
      const texts = fc.oneof(
        fc.constantFrom(...EXAMPLES.filter(({ language }) => language === id).map(({ text }) => text)),
        mutatedPrograms(id),
      );
      const requests = fc.array(fc.tuple(fc.constantFrom(...COMMANDS), mostly(args)), {
        minLength: 150,
        maxLength: 150,
      });
      const property = fc.asyncProperty(texts, requests, async (source, list) => {
        const client = adapter();
        await client.send('launch', { program: '/course/a.txt', language: id, source });
        await client.send('configurationDone');
        for (const [command, given] of list)
          assert.doesNotMatch((await client.send(command, given)).message ?? '', /itself went wrong/, command);
        await client.ask('disconnect');
        assert.doesNotMatch(client.output('stderr'), /itself went wrong/);
        assert.equal(client.received.filter(({ type }) => type === 'response').length, client.seq);
      });
      await fc.assert(property, { ...cases(2), endOnFailure: true });
    });
  }
});
