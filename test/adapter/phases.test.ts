import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { useAdapters } from '../support/adapter';
import type { DapClient } from '../support/dap';
import { nested } from '../support/deep-programs';
import { fileWith } from '../support/files';

const TEXT = 'x := 1 + 2;\nwhiley := x * 3';

const namesOf = async (client: DapClient, args = {}): Promise<string[]> =>
  (await client.frames(args)).map(({ name }: { name: string }) => name);

describe('the adapter, in a scan or a parse', () => {
  const { adapter, debug } = useAdapters();
  const parse = (text = TEXT, attributes = {}) => debug('a.limp', text, { phase: 'parse', ...attributes });

  async function inEditor(text: string, name = 'a.limp') {
    const client = adapter();
    client.path = fileWith(name, text);
    await client.ask('unroll/editor', { path: client.path });
    return client;
  }

  it('scans a token a step, and says why it ends there', async () => {
    const client = await debug('a.limp', TEXT, { phase: 'scan' });
    assert.deepEqual(
      [client.firstStop.reason, client.firstStop.description],
      ['entry', 'scan: x → IDENTIFIER · step 0'],
    );
    await client.move('next');
    const [{ name, line, column, endColumn }] = await client.frames();
    assert.deepEqual([name, line, column, endColumn], ['scanner · next: scan whiley', 2, 1, 7]);
    const { because, ...facts } = await client.values('Scanner');
    assert.match(because, /longest match wins/);
    assert.deepEqual(facts, { token: 'whiley', terminal: 'IDENTIFIER', tokens: 'x := 1 + 2 ;', step: '6' });
    assert.equal((await client.move('continue')).description, 'Scanned 11 tokens');
    assert.equal((await client.move('continue')).reason, 'end');
    assert.equal((await client.move('reverseContinue')).reason, 'entry');
  });

  it('has the nonterminals under way as its frames, and the cell among its variables', async () => {
    const client = await parse();
    assert.deepEqual(await namesOf(client), ['parser · next: predict statement']);
    await client.move('unroll/seek', { step: 9 });
    const outer = ['factor', 'term', 'expression', 'assignment', 'basestatement', 'statement'];
    assert.deepEqual(await namesOf(client), ['piece · next: predict element', ...outer]);
    const facts = await client.values('Parser');
    assert.equal(facts.lookahead, 'NUMBER 1');
    assert.deepEqual([facts.cell, facts.production], ['[element, NUMBER]', '23: element → NUMBER']);
    assert.match(facts.stack, /^element {2}\{ "\*" element \} .*\$$/);
    assert.deepEqual(await client.values('Rule', 4), { assignment: 'IDENTIFIER ":=" expression', matched: 'x :=' });
    const { rule, redex, result } = await client.state();
    assert.deepEqual([rule, redex, result], ['predict', 'element', 'NUMBER']);
    assert.deepEqual(await client.ask('unroll/extent'), { steps: 46, searching: false });
    const { phase, step, coming } = await client.ask('unroll/picture', { opened: [] });
    assert.deepEqual([phase, step, coming.range.column], ['parse', 9, 6]);
  });

  it('steps in, over, out and back, and restarts a frame', async () => {
    const client = await parse();
    await client.move('unroll/command', { line: ':goto 8' });
    const tops = [];
    for (const move of ['stepIn', 'stepBack', 'next', 'stepBack', 'stepIn', 'stepIn', 'stepOut']) {
      await client.move(move);
      tops.push((await namesOf(client))[0].split(' ')[0]);
    }
    assert.deepEqual(tops, ['piece', 'factor', 'factor', 'factor', 'piece', 'element', 'piece']);
    await client.move('restartFrame', { frameId: (await client.frames())[4].id });
    assert.equal((await namesOf(client))[0], 'assignment · next: match IDENTIFIER');
    assert.equal(
      (await client.move('restart')).description,
      'predict: statement → basestatement { ";" basestatement } · step 0',
    );
  });

  it('stops on tokens and on names, in both directions', async () => {
    const client = await parse();
    const places = await client.ask('breakpointLocations', { source: { path: client.path }, line: 2 });
    assert.deepEqual(
      places.breakpoints.map(({ column }: { column: number }) => column),
      [1, 8, 11, 13, 15],
    );
    const [token] = await client.breakAt({ line: 2, column: 13 });
    await client.ask('setFunctionBreakpoints', { breakpoints: [{ name: 'assignment', hitCondition: '2' }] });
    assert.equal((await client.move('continue')).reason, 'function breakpoint');
    const stop = await client.move('continue');
    assert.deepEqual([stop.hitBreakpointIds, (await namesOf(client))[0]], [[token.id], 'piece · next: match *']);
    assert.equal((await client.move('reverseContinue')).reason, 'function breakpoint');
  });

  it('goes up to the mistake of a rejected program, and back from there', async () => {
    const client = await parse('x := 1 +;', { stopOnEntry: false });
    assert.equal(client.firstStop.reason, 'exception');
    assert.match(
      (await client.ask('exceptionInfo', { threadId: 1 })).description,
      /could have come is 'IDENTIFIER', '\(' or 'NUMBER'/,
    );
    assert.equal((await client.values('Parser')).expected, 'IDENTIFIER  (  NUMBER');
    assert.equal((await client.move('continue')).reason, 'exception');
    assert.match((await client.move('stepBack')).description, /^match: \+/);
    assert.equal(client.output('stderr').match(/does not allow/g)?.length, 1);
  });

  it('gives nothing of the coming step away under Predict', async () => {
    for (const [phase, text, step, secret] of [
      ['scan', TEXT, 6, /whiley|IDENTIFIER|"endColumn":7/],
      ['parse', TEXT, 9, /predict|→/],
      ['parse', 'x := ;', 5, /error|allow|expected|\(none\)|exception/],
    ] as const) {
      const client = await debug('a.limp', text, { phase });
      await client.move('unroll/predict', { on: true });
      const stop = await client.move('unroll/seek', { step });
      const frames = (await client.frames()).map((frame: object) => ({ ...frame, source: undefined }));
      const values = await client.values(phase === 'scan' ? 'Scanner' : 'Parser');
      assert.doesNotMatch(JSON.stringify([stop, frames, values, client.output('stderr')]), secret);
    }
  });

  it('refuses what needs memory, and a phase that there is not', async () => {
    const client = await parse();
    for (const [command, args] of [
      ['evaluate', { expression: 'x', context: 'hover' }],
      ['setExpression', { expression: 'x', value: '1' }],
      ['unroll/why', { name: 'x' }],
      ['unroll/table', { from: 0, to: 1 }],
    ] as const)
      assert.match(await client.refused(command, args), /Nothing has a value during the parse/);
    assert.match(await client.refused('evaluate', { expression: 'x := 1' }), /not a command of the parse/);
    assert.equal((await client.ask('dataBreakpointInfo', { name: 'x' })).dataId, null);
    const { targets } = await client.ask('completions', { text: ':re', column: 4 });
    assert.equal(targets.map(({ label }: { label: string }) => label).join(), ':reverse,:reload');
    const refusal = await adapter().refused('launch', { program: client.path, phase: 'lex' });
    assert.equal(refusal, '"phase" must be "scan", "parse" or "run".');
  });

  it('only runs the program when it is not debugging', async () => {
    const client = await adapter().launch({ program: fileWith('a.limp', TEXT), phase: 'parse', noDebug: true });
    assert.equal((await client.event('exited')).exitCode, 0);
  });

  it('reloads a saved edit, also one with a mistake, and keeps its breakpoints on their lines', async () => {
    const client = await inEditor(TEXT);
    await (await client.launch({ program: client.path, phase: 'parse' }, [{ line: 2 }])).stopped();
    writeFileSync(client.path, `skip;\n${TEXT} +`);
    assert.equal((await client.move('unroll/saved')).reason, 'reload');
    assert.match(client.output('console'), /Reloaded, and back at line 3/);
    assert.match((await client.move('continue')).text, /end of the/);
    assert.equal((await client.move('reverseContinue')).reason, 'breakpoint');
    assert.equal((await client.frames())[0].line, 3);
  });

  it('switches between the phases, and restarts in the last that was chosen', async () => {
    const client = await inEditor(TEXT);
    const configuration = { program: client.path };
    await (await client.launch(configuration)).stopped();
    assert.match((await client.move('unroll/phase', { phase: 'scan' })).description, /^scan: x/);
    assert.match((await client.move('restart', { arguments: configuration })).description, /^scan: x/);
    assert.match((await client.move('restart', { arguments: { phase: 'parse' } })).description, /^predict/);
    assert.match((await client.move('unroll/phase', { phase: 'run' })).description, /^add: 1 \+ 2/);
  });

  it('takes up each phase where it was left, with the input that was typed, until a restart', async () => {
    const client = await inEditor('READ A; PRINT A .', 'a.desc');
    const stepAfter = async (command: string, args: object) => {
      await client.move(command, args);
      return (await client.ask('unroll/state')).step;
    };
    await (await client.launch({ program: client.path })).stopped();
    await client.move('evaluate', { expression: '7', context: 'repl' });
    assert.equal(await stepAfter('unroll/phase', { phase: 'parse' }), 0);
    assert.equal(await stepAfter('unroll/seek', { step: 5 }), 5);
    assert.equal(await stepAfter('unroll/phase', { phase: 'run' }), 1);
    assert.deepEqual(await client.values('Memory'), { A: '7' });
    assert.equal(await stepAfter('unroll/phase', { phase: 'parse' }), 5);
    assert.equal(await stepAfter('unroll/phase', { phase: 'parse' }), 0);
    await client.move('restart', {});
    assert.equal(await stepAfter('unroll/phase', { phase: 'run' }), 0);
  });

  it('offers a syntax error to be stepped up to, in the phase that fails, and cannot run it', async () => {
    for (const [text, frame] of [
      ['x := 1 # 2', 'scanner · next: error'],
      ['x := 1 +;', 'expression · next: error'],
    ]) {
      const client = await inEditor(text);
      assert.equal((await client.send('launch', { program: client.path })).body.error.showUser, false);
      assert.match((await client.event('unroll/rejected')).url, /a\.limp#L1,\d$/);
      await (await client.launch({ program: client.path, atMistake: true }, [{ line: 1 }])).stopped();
      assert.match(await client.refused('unroll/phase', { phase: 'run' }), /^a\.limp:1:\d: /);
      assert.equal((await namesOf(client))[0], frame);
    }
  });

  it('pages the frames of a deep parse, and moves through a long one', async () => {
    const deep = await parse(`x := ${nested('(', '1', ')', 50_000)}`);
    await deep.breakAt({ line: 1, column: 50_006 });
    await deep.move('continue');
    const { stackFrames, totalFrames } = await deep.ask('stackTrace', { threadId: 1 });
    assert.deepEqual([stackFrames.length, totalFrames], [1000, 250_008]);
    assert.deepEqual(await namesOf(deep, { startFrame: 250_006, levels: 20 }), ['basestatement', 'statement']);
    assert.deepEqual(await namesOf(deep, { startFrame: 300_000 }), []);
    assert.ok(JSON.stringify(await deep.values('Parser')).length < 1000);
    assert.equal((await deep.move('stepOut')).reason, 'step');

    const long = await parse(`${'x := x + 1;\n'.repeat(100_000)}skip`, { stopOnEntry: false });
    const tokens = (await long.variables(await long.scope('Parser'))).find(({ name }) => name === 'tokens');
    assert.equal((await long.variables(tokens.variablesReference)).at(-1).value, 'and 599,801 before');
  });
});
