import assert from 'node:assert/strict';
import { dirname, join } from 'node:path';
import { useAdapters } from '../support/adapter';
import { example, fileWith, folderWith } from '../support/files';
import { eventually } from '../support/polling';
import { shankStart } from '../support/programs';

const COUNTDOWN = 'x := 2;\nwhile x do\n  x := x - 1\nendwhile';
const GROWING = 'x := 1; while x do x := x + 1 endwhile';

describe('the adapter', () => {
  const { adapter, debug } = useAdapters();

  it('shows the rewriting to any client', async () => {
    const client = await debug('a.txt', COUNTDOWN, {}, [{ line: 3, column: 10 }]);
    assert.equal(client.firstStop.description, 'subtract: 2 - 1 · step 5');
    assert.deepEqual(
      (await client.frames()).map(({ name, line, column, endColumn }: any) => [name, line, column, endColumn]),
      [
        ['while x · pass 1 · next: subtract', 3, 8, 13],
        ['program', 2, 1, 6],
      ],
    );
    assert.deepEqual(await client.values(), { x: '2' });
    assert.deepEqual(await client.values('Step'), {
      step: '5',
      rule: 'subtract',
      redex: '2 - 1',
      becomes: '1',
      because: '2 - 1 is 1.',
    });
    const [root] = await client.variables(await client.scope('Program'));
    const [assignment, loop] = await client.variables(root.variablesReference);
    assert.deepEqual(
      [root.name, assignment.name, assignment.value, loop.name],
      [';', ':= (unrolled: while x · pass 1)', 'x := 2 - 1', 'while'],
    );
    assert.deepEqual(
      (await client.variables(assignment.variablesReference)).map(({ name }) => name),
      ['x', '-'],
    );
    assert.deepEqual(await client.state(), {
      step: 5,
      furthest: 5,
      rule: 'subtract',
      redex: '2 - 1',
      result: '1',
      program: 'x := 2 - 1; while x do x := x - 1 endwhile',
      memory: { x: '2' },
      output: '',
    });
  });

  it('steps by granularity, restarts a frame, and ends from the end', async () => {
    const client = await debug('a.limp', COUNTDOWN);
    const after = async (command: string, args = {}) =>
      [(await client.move(command, args)).reason, (await client.state()).step].join(' ');
    assert.equal(await after('next'), 'step 1');
    assert.equal(await after('next'), 'step 4');
    assert.equal(await after('stepBack', { granularity: 'instruction' }), 'step 3');
    assert.equal(await after('stepIn', { granularity: 'line' }), 'step 4');
    assert.equal(await after('next', { granularity: 'instruction' }), 'step 5');
    assert.equal(await after('restartFrame', { frameId: (await client.frames())[0].id }), 'restart 1');
    assert.equal(await after('stepOut'), 'end 16');
    assert.equal(await after('reverseContinue'), 'entry 0');
    assert.equal(await after('unroll/seek', { step: 99 }), 'end 16');
    assert.deepEqual([client.output(), (await client.state()).rule], ['x = 0\n', null]);
    await client.ask('continue', { threadId: 1 });
    assert.deepEqual(await client.event('exited'), { exitCode: 0 });
    await client.event('terminated');
  });

  it('explains an error and an endless loop, unless their filters are off', async () => {
    const failing = await debug('a.limp', 'x := 1 / 0', { stopOnEntry: false });
    assert.equal(failing.firstStop.reason, 'exception');
    assert.equal((await failing.ask('exceptionInfo', { threadId: 1 })).exceptionId, 'division-by-zero');
    await failing.move('restart', { arguments: { stopOnEntry: true } });
    await failing.ask('setExceptionBreakpoints', { filters: [] });
    await failing.ask('continue', { threadId: 1 });
    assert.deepEqual(await failing.event('exited'), { exitCode: 1 });

    const endless = await debug('a.limp', 'while 1 do skip endwhile', { stopOnEntry: false });
    assert.equal(endless.firstStop.reason, 'endless-loop');
    assert.match((await endless.ask('exceptionInfo', { threadId: 1 })).description, /'while 1' never ends/);
    await endless.move('restart', { arguments: { stopOnEntry: true } });
    await endless.ask('setExceptionBreakpoints', { filters: ['errors'] });
    await endless.ask('continue', { threadId: 1 });
    await eventually(async () => assert.ok((await endless.state()).step > 100_000));
    assert.equal((await endless.move('pause')).reason, 'pause');
  });

  for (const [text, attributes, exitCode, output] of [
    ['x := n', { noDebug: true, memory: { n: 4 } }, 0, 'n = 4\nx = 4\n'],
    ['x := 1 / 0', { noDebug: true }, 1, ''],
    ['while 1 do skip endwhile', { noDebug: true }, 3, ''],
    ['READ A, B .', { noDebug: true, input: '1', inputFile: 'numbers' }, 0, 'A=1.000000\nB=2.000000\n'],
    [
      'define start(a : array of string)\n  Write a[0]',
      { stopOnEntry: false, stopOnExit: false, args: ['hi'] },
      0,
      'hi\n',
    ],
  ] as const) {
    it(`runs through with ${JSON.stringify(attributes)}`, async () => {
      const program = join(folderWith({ 'a.txt': text, numbers: '2' }), 'a.txt');
      const client = await adapter().launch({ program, ...attributes }, 'noDebug' in attributes ? [{ line: 1 }] : []);
      assert.deepEqual(await client.event('exited'), { exitCode });
      assert.deepEqual([client.output(), client.received.some(({ event }) => event === 'stopped')], [output, false]);
    });
  }

  it('fails a launch with the place, the cause and a hint', async () => {
    const client = adapter();
    await client.ask('initialize', {});
    const program = fileWith('a.limp', 'x := 1;\ny = 2;');
    const { message, body } = await client.send('launch', { program });
    assert.match(message, /^a\.limp:2:3: An assignment is written ':=', not '='\. Write/);
    assert.match(body.error.url, /a\.limp#L2,3$/);
    assert.equal((await client.event('output')).source.path, program);
    for (const [attributes, reason] of [
      [{}, /"program" is required/],
      [{ program: dirname(program) }, /is a folder/],
      [{ program: `${program}x` }, /no such file/],
      [{ program: fileWith('b.txt', Buffer.of(0, 1)) }, /binary/],
      [{ program, source: '' }, /empty/],
      [{ program, source: 'x := 1;', strict: true }, /No statement follows/],
      [{ program, source: 'x := 1', language: 'c' }, /no language 'c'/],
      [{ program, source: 'x := 1', memory: { y: 1 } }, /no variable 'y'/],
      [{ program, source: 'x := 1', seed: 'a' }, /"seed" must be a whole number/],
    ] as const) {
      assert.match(await client.refused('launch', attributes), reason);
    }
  });

  it('refuses what it does not support, and outlives a malformed message', async () => {
    const client = await debug('a.limp', COUNTDOWN);
    client.sendText('{ not json');
    for (const command of [
      'attach',
      'goto',
      'gotoTargets',
      'stepInTargets',
      'modules',
      'readMemory',
      'loadedSources',
      'constructor',
    ]) {
      assert.match(await client.refused(command, {}), /does not support/);
    }
    await client.ask('terminate');
    await client.event('terminated');
  });

  it('edits through setVariable and setExpression, and never through a watch', async () => {
    const client = await debug('a.limp', COUNTDOWN, {}, [{ line: 2 }]);
    const variablesReference = await client.scope('Memory');
    assert.equal((await client.ask('setVariable', { variablesReference, name: 'x', value: 'x * 5' })).value, '10');
    assert.equal((await client.ask('setExpression', { expression: 'x', value: 'x + 1' })).value, '11');
    await client.refused('setVariable', { variablesReference, name: 'x', value: '-1' });
    await client.refused('setVariable', { variablesReference: await client.scope('Step'), name: 'step', value: '1' });
    await client.refused('setExpression', { expression: 'x + 1', value: '1' });
    for (const context of ['watch', 'hover']) await client.refused('evaluate', { expression: 'x := 0', context });
    assert.equal((await client.ask('evaluate', { expression: 'x > 10', context: 'watch' })).result, '1');
    assert.deepEqual(await client.values(), { x: '11' });
  });

  it('answers why by name and by place', async () => {
    const client = await debug('a.limp', COUNTDOWN, { stopOnEntry: false });
    const { value, step, line, column, inputs } = await client.ask('unroll/why', { name: 'x' });
    assert.deepEqual(
      [value, step, line, column, inputs.map(({ name, value, step }: any) => [name, value, step])],
      ['0', 13, 3, 5, [['x', '1', 7]]],
    );
    assert.equal(
      (await client.ask('unroll/why', { place: inputs[0].place, step: inputs[0].step })).inputs[0].value,
      '2',
    );
    assert.equal((await client.ask('unroll/why', { name: 'x', step: 6 })).step, 1);
    for (const args of [{}, { name: 'y' }, { name: 'x', step: 0 }, { place: 'nowhere' }])
      await client.refused('unroll/why', args);
  });

  it('shows each call with its own variables, their types, and what a var parameter stands for', async () => {
    const client = await debug('a.shank', example('shank/sort.shank'), {}, [{ line: 4 }]);
    assert.deepEqual(
      (await client.frames()).map(({ name }: any) => name.replace(/\(.*| .*/, '')),
      ['swap', 'while', 'for', 'sort', 'start'],
    );
    assert.deepEqual(
      (await client.variables(await client.scope('Memory'))).map(({ name, value, type }) => [name, value, type]),
      [
        ['a', '7', 'var integer, stands for values[1] in start'],
        ['b', '3', 'var integer, stands for values[2] in start'],
        ['held', '7', 'integer'],
      ],
    );
    const frames = await client.frames();
    assert.equal(
      (await client.ask('evaluate', { expression: 'values[j] + i', frameId: frames[1].id, context: 'watch' })).result,
      '5',
    );
    await client.refused('evaluate', { expression: 'held', frameId: frames[1].id, context: 'watch' });

    const array = (await client.variables(await client.scope('Memory', 4)))[0].variablesReference;
    await client.ask('setVariable', { variablesReference: array, name: '[2]', value: '4' });
    assert.equal((await client.values()).b, '4');
    const { dataId } = await client.ask('dataBreakpointInfo', { variablesReference: array, name: '[2]' });
    await client.ask('setDataBreakpoints', { breakpoints: [{ dataId, accessType: 'write' }] });
    assert.match((await client.move('continue')).description, /^assign: b := 7/);
    assert.equal((await client.ask('dataBreakpointInfo', { name: '1 + 1' })).dataId, null);
  });

  it('keeps every answer short with a million elements and 100,000 calls', async () => {
    const text =
      'define f(n : integer; var a : array of integer)\n  if n > 0 then\n    f n - 1, var a\n  a[n] := 7\n' +
      shankStart('variables a : array from -5 to 999994 of integer', 'f 99998, var a');
    const client = await debug('a.shank', text, {}, [{ line: 4 }]);
    const { stackFrames, totalFrames } = await client.ask('stackTrace', {
      threadId: 1,
      startFrame: 99_990,
      levels: 20,
    });
    assert.deepEqual([stackFrames.length, totalFrames], [10, 100_000]);
    await client.move('next');
    const [, array] = await client.variables(await client.scope('Memory'));
    assert.equal(array.indexedVariables, 1_000_000);
    assert.deepEqual(
      (await client.variables(array.variablesReference, { filter: 'indexed', start: 4, count: 2 })).map(
        ({ name, value }) => name + value,
      ),
      ['[-1]0', '[0]7'],
    );
    assert.equal((await client.variables(array.variablesReference))[1].name, '[995..1994]');
    assert.match(await client.type(':why a[0]'), /^a\[0\] = 7 /);
    await Promise.all([client.state(), client.ask('unroll/picture'), client.type(':memory'), client.move('stepBack')]);
    assert.ok(Math.max(...client.received.map((message) => JSON.stringify(message).length)) < 400_000);
  });

  it('reports progress, and can be paused and cancelled in both directions', async () => {
    const client = await debug('a.limp', GROWING);
    await client.ask('continue', { threadId: 1 });
    await client.event('progressUpdate');
    await client.event('progressUpdate');
    await client.move('pause');
    await client.event('progressEnd');
    await client.event('progressStart');
    const { step } = await client.state();
    await client.breakAt({ line: 1, column: 27, condition: `x * ${'9'.repeat(90)} == 0` });
    await client.ask('reverseContinue', { threadId: 1 });
    const { progressId } = await client.event('progressStart');
    assert.equal((await client.move('cancel', { progressId })).reason, 'pause');
    const reached = (await client.state()).step;
    assert.ok(reached > 0 && reached < step);

    const search = client.send('unroll/why', { name: 'x', step: 1e14 });
    await client.ask('cancel', { requestId: client.seq });
    assert.equal((await search).message, 'cancelled');
  });

  it('can pause a program that prints without end', async () => {
    const client = await debug('a.desc', 'A := 0; LOOP L: A := A + 1; PRINT A REPEAT .');
    await client.ask('continue', { threadId: 1 });
    await eventually(() => assert.match(client.output('console'), /characters of output left out/));
    await client.move('pause');
    assert.ok(client.output().endsWith((await client.state()).output.slice(-100)));
  });

  it('completes in the console', async () => {
    const client = await debug('a.limp', COUNTDOWN);
    assert.deepEqual(
      (await client.ask('completions', { text: ':wh x', column: 4 })).targets.map(({ label }: any) => label),
      [':why'],
    );
    assert.match(await client.type(':help'), /:history NAME/);
  });
});
