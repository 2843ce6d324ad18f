// Faults that users of other debuggers have met.
import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { useAdapters } from '../support/adapter';
import { fileWith } from '../support/files';
import { shankStart } from '../support/programs';

const TWO_LINES = 'a := 1;\nb := 2';
const GROWING = 'x := 1; while x do x := x + 1 endwhile';

describe('the adapter, in awkward situations', () => {
  const { adapter, debug } = useAdapters();

  it('takes breakpoints and configurationDone before launch', async () => {
    const client = adapter();
    client.path = fileWith('a.limp', TWO_LINES);
    await client.ask('initialize', { adapterID: 'unroll' });
    await client.event('initialized');
    const [pending] = await client.breakAt({ line: 2 });
    assert.deepEqual([pending.verified, pending.reason], [false, 'pending']);
    await client.ask('configurationDone');
    await client.ask('launch', { program: client.path });
    assert.deepEqual((await client.event('breakpoint')).breakpoint, { id: pending.id, verified: true, line: 2 });
    assert.deepEqual((await client.stopped()).hitBreakpointIds, [pending.id]);
  });

  it('runs only once configurationDone has come', async () => {
    const client = adapter();
    await client.ask('initialize', {});
    await client.ask('launch', { program: fileWith('a.cs280', 'print 1;'), stopOnEntry: false });
    assert.deepEqual([(await client.state()).step, client.output()], [0, '']);
    assert.match(await client.refused('continue'), /configurationDone/);
    await client.ask('configurationDone');
    assert.equal((await client.stopped()).reason, 'end');
  });

  it('answers sparse requests', async () => {
    const client = adapter();
    await client.ask('initialize');
    assert.equal((await client.ask('threads')).threads[0].id, 1);
    for (const args of [undefined, {}, null])
      assert.equal('body' in (await client.send('configurationDone', args)), false);
    await client.ask('launch', { program: fileWith('a.limp', TWO_LINES) });
    await client.stopped();
    assert.deepEqual(await client.ask('continue'), { allThreadsContinued: true });
  });

  it('keeps up with a held-down key, and refuses a step while it runs', async () => {
    const client = await debug('a.limp', GROWING);
    const from = client.received.length;
    await Promise.all(Array.from({ length: 50 }, () => client.ask('stepIn', { threadId: 1 })));
    assert.equal((await client.state()).step, 50);
    assert.deepEqual(
      client.received.slice(from, -1).map(({ command, event }) => command ?? event),
      Array(50).fill(['stepIn', 'stopped']).flat(),
    );
    await client.ask('continue', { threadId: 1 });
    assert.equal(await client.refused('next', { threadId: 1 }), 'notStopped');
  });

  it('counts from 0 if the client does', async () => {
    const client = await adapter().launch({ program: fileWith('a.limp', TWO_LINES) }, [{ line: 1 }], {
      linesStartAt1: false,
      columnsStartAt1: false,
    });
    await client.stopped();
    const [{ line, column, endLine, endColumn }] = await client.frames();
    assert.deepEqual([line, column, endLine, endColumn], [1, 0, 1, 6]);
    assert.deepEqual(
      (await client.breakAt({ line: 0, column: 0 })).map(({ line, column }: any) => [line, column]),
      [[0, 2]],
    );
    assert.deepEqual(
      (await client.ask('breakpointLocations', { source: { path: client.path }, line: 1 })).breakpoints,
      [{ line: 1, column: 2, endLine: 1, endColumn: 4 }],
    );
    assert.deepEqual(await client.ask('unroll/why', { name: 'a' }).then(({ line, column }) => [line, column]), [0, 2]);
  });

  it('knows one file under two spellings, and keeps the spelling of the launch', async () => {
    const real = fileWith('a b.limp', TWO_LINES);
    const link = join(dirname(real), 'link');
    symlinkSync(dirname(real), link, 'junction');
    const uri = pathToFileURL(real).href;
    for (const [attributes, other, pathFormat] of [
      [{ program: 'C:\\w\\a.limp', source: TWO_LINES }, 'c:\\w\\a.limp', 'path'],
      [{ program: join(link, 'a b.limp') }, real, 'path'],
      [{ program: uri }, uri, 'uri'],
    ] as const) {
      const client = await adapter().launch(attributes, [], { pathFormat });
      await client.stopped();
      client.path = other;
      assert.equal((await client.breakAt({ line: 2 }))[0].verified, true);
      assert.equal((await client.move('continue')).reason, 'breakpoint');
      assert.equal((await client.frames())[0].source.path, attributes.program);
    }
  });

  it("neither binds nor is cleared by another run's breakpoints", async () => {
    const [a, b] = await Promise.all([debug('a.limp', TWO_LINES), debug('b.limp', TWO_LINES)]);
    for (const client of [a, b]) {
      for (const owner of [a, b]) {
        const { breakpoints } = await client.ask('setBreakpoints', {
          source: { path: owner.path },
          breakpoints: [{ line: owner === a ? 2 : 1 }],
        });
        assert.equal(breakpoints[0].verified, owner === client);
      }
    }
    assert.deepEqual([(await a.move('continue')).reason, (await b.move('continue')).reason], ['breakpoint', 'end']);
  });

  it('takes a breakpoint while it runs', async () => {
    const client = await debug('a.limp', GROWING);
    await client.ask('continue', { threadId: 1 });
    await client.breakAt({ line: 1, column: 27 });
    assert.equal((await client.stopped()).reason, 'breakpoint');
    assert.equal((await client.state()).rule, 'add');
  });

  it('goes on with a long next when breakpoints change', async () => {
    const text =
      'define spin\nvariables i : integer\n  for i from 1 to 20000000\n    i := 0\n' + shankStart('spin', 'Write 1');
    const client = await debug('a.shank', text);
    // Both arrive at once, so the second is seen to after the move's first slice, however busy the machine is.
    client.child.stdin.cork();
    const answered = Promise.all([client.ask('next', { threadId: 1 }), client.breakAt()]);
    client.child.stdin.uncork();
    await answered;
    assert.equal((await client.stopped()).reason, 'step');
    const order = client.received.map(({ event, command }) => event ?? command);
    assert.ok(order.lastIndexOf('setBreakpoints') < order.lastIndexOf('stopped'));
    assert.equal((await client.state()).rule, 'write');
  });

  it('passes no faulty condition in silence', async () => {
    const client = await debug('a.limp', TWO_LINES);
    const [broken, failing] = await client.breakAt({ line: 2, condition: 'x >' }, { line: 2, condition: 'y > 1' });
    assert.deepEqual([broken.verified, failing.verified], [false, true]);
    assert.match(broken.message, /Expected a value/);
    const { text, description } = await client.move('continue');
    assert.match(text, /y has no value/);
    assert.match(description, /^Breakpoint failed · /);
    assert.match(client.output('console'), /^On line 2, the breakpoint's condition 'y > 1' could not be evaluated/);
  });

  it('invalidates variables after an edit, and refuses one through an expired reference', async () => {
    const client = await debug('a.limp', TWO_LINES, {}, [{ line: 2 }]);
    const memory = await client.scope('Memory');
    await client.type('a := 9');
    await client.event('invalidated');
    assert.equal((await client.variables(memory))[0].value, '9');
    await client.move('stepIn');
    await client.scope('Program');
    assert.match(await client.refused('setVariable', { variablesReference: memory, name: 'a', value: '1' }), /expired/);
  });

  it('tells of a move from the console', async () => {
    const client = await debug('a.limp', GROWING);
    await client.move('unroll/seek', { step: 9 });
    const from = client.received.length;
    await client.type(':back 3');
    await client.stopped();
    assert.deepEqual(
      client.received.slice(from).map(({ command, event }) => command ?? event),
      ['evaluate', 'continued', 'stopped'],
    );
    assert.equal((await client.state()).step, 6);
  });

  it('restarts with new attributes and the file as it is now, keeping breakpoints and typed input', async () => {
    const text = shankStart('variables r, n, e : integer', 'GetRandom var r', 'Read var n', 'Write n');
    const client = await debug('a.shank', text, { seed: 1 }, [{ line: 5 }]);
    await client.type('42');
    await client.stopped();
    await client.type('e := 5');
    const first = await client.values();
    await client.move('restart');
    assert.deepEqual(await client.values(), { ...first, e: '0' });
    writeFileSync(client.path, text.replace('Write n', 'Write n + 1'));
    await client.move('restart', { arguments: { program: client.path, seed: 2 } });
    assert.notEqual((await client.values()).r, first.r);
    await client.move('continue');
    assert.equal(client.output(), '43\n');
    writeFileSync(client.path, 'define');
    assert.match(await client.refused('restart'), /a\.shank:1:1/);
    assert.equal((await client.values()).n, '42');
  });

  it('sends output in mid-line before the stop', async () => {
    const client = await debug('a.cs280', 'print "a"; print "b";');
    await client.move('next');
    assert.deepEqual(
      client.received.slice(-2).map(({ event, body }) => [event, body.output, body.category]),
      [
        ['output', 'a', 'stdout'],
        ['stopped', undefined, undefined],
      ],
    );
  });

  it('stops at a read that nobody gave input for, and says what to do', async () => {
    const client = await debug('a.desc', 'READ A; PRINT A .', { stopOnEntry: false });
    assert.equal(client.firstStop.reason, 'input');
    assert.match(client.output('console'), /Type it in the console/);
    await client.type('5');
    assert.equal((await client.stopped()).reason, 'end');
    assert.equal(client.output(), 'A=5.000000\n');
  });

  it('loses no input that is typed ahead of the next stop', async () => {
    const client = await debug('a.desc', 'READ A, B; PRINT B .', { stopOnEntry: false });
    const frameId = (await client.frames())[0].id;
    await Promise.all(['1', '2'].map((expression) => client.ask('evaluate', { expression, frameId, context: 'repl' })));
    assert.match(await client.refused('evaluate', { expression: 'B := 3', frameId, context: 'repl' }), /expired/);
    assert.equal(client.output(), 'B=2.000000\n');
  });

  for (const how of ['disconnect', 'closing its input']) {
    it(`exits during a long run on ${how}`, async () => {
      const client = await debug('a.limp', GROWING);
      await client.ask('continue', { threadId: 1 });
      if (how === 'disconnect') await client.ask('disconnect');
      else client.child.stdin.end();
      assert.equal(await client.exited, 0);
    });
  }
});
