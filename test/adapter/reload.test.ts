import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useAdapters } from '../support/adapter';
import { unroll } from '../support/cli';
import { fileWith, folderWith } from '../support/files';
import { shankStart } from '../support/programs';

const SUM = 'n := 3;\nsum := 0;\nwhile n do\n  sum := sum + n;\n  n := n - 1\nendwhile';

describe('the adapter, when the program is edited', () => {
  const { adapter, debug } = useAdapters();

  it('reloads the file or a given text only when asked, and keeps breakpoints on their statements', async () => {
    const client = await debug('a.limp', SUM, {}, [{ line: 5 }]);
    writeFileSync(client.path, `k := 1;\n${SUM.replace('3', '4')}`);
    await client.move('continue');
    assert.deepEqual(await client.values(), { n: '2', sum: '5' });
    assert.equal((await client.move('unroll/reload')).reason, 'reload');
    assert.deepEqual(
      [await client.values(), (await client.event('breakpoint')).breakpoint.line],
      [{ k: '1', n: '3', sum: '7' }, 6],
    );
    await client.move('unroll/reload', { source: SUM });
    assert.equal((await client.move('continue')).reason, 'breakpoint');
    await client.type(':reload');
    await client.stopped();
    assert.deepEqual(await client.values(), { k: '1', n: '2', sum: '9' });
    assert.equal(client.output('console').split('\n').length, 4);
  });

  it('refuses a text with errors, and the old run goes on', async () => {
    const client = await debug('a.limp', SUM, {}, [{ line: 5 }]);
    writeFileSync(client.path, 'n := ;\nm := 1 +');
    for (const [command, args] of [['unroll/reload'], ['restart'], ['evaluate', { expression: ':reload' }]] as const)
      assert.match(await client.refused(command, args), /^a\.limp:1:6: Expected a value/);
    await client.move('continue');
    assert.deepEqual(await client.values(), { n: '2', sum: '5' });
  });

  it('holds back breakpoints of a modified source until it is reloaded', async () => {
    const client = await debug('a.limp', SUM);
    writeFileSync(client.path, `k := 1;\n${SUM}`);
    const modified = async () =>
      (
        await client.ask('setBreakpoints', {
          source: { path: client.path },
          breakpoints: [{ line: 5 }],
          sourceModified: true,
        })
      ).breakpoints[0];
    const waiting = await modified();
    assert.deepEqual([waiting.verified, /edited since it was loaded/.test(waiting.message)], [false, true]);
    await client.move('unroll/reload');
    assert.deepEqual((await client.event('breakpoint')).breakpoint, { id: waiting.id, verified: true, line: 5 });
    assert.equal((await modified()).verified, true);
    assert.match((await client.move('continue')).description, /^lookup: sum/);
  });

  it('can be paused on its way, and a second reload goes for the same point as the first', async () => {
    const client = await debug('a.limp', SUM, {}, [{ line: 5 }]);
    const source = `k := 1; while k do k := k + 1 endwhile;\n${SUM}`;
    await client.ask('unroll/reload', { source });
    await client.event('progressStart');
    await client.move('unroll/reload', { source: SUM.replace('3', '5') });
    assert.deepEqual(await client.values(), { n: '5', sum: '5' });
    await client.ask('unroll/reload', { source });
    assert.equal((await client.move('pause')).reason, 'pause');
    assert.match(client.output('console'), /paused on the way/);
  });

  it('keeps a repair of the input over a restart, and says that it does', async () => {
    const client = await debug('a.desc', 'READ A, B, C, D .', { input: '1 x 3 4', stopOnEntry: false });
    await client.type('2');
    await client.stopped();
    assert.equal((await client.move('restart')).reason, 'end');
    assert.deepEqual(await client.values(), { A: '1', B: '2', C: '3', D: '4' });
    assert.match(client.output('console'), /typed before: 1 2 3 4\nFor other input/);
  });

  describe('a data breakpoint, after a restart', () => {
    const OTHER = 'define g()\nvariables v : integer\n  v := 9\n';
    const F = 'define f()\nvariables v : integer\n  v := 1\n';
    const START = shankStart('variables v : array from 1 to 3 of integer', 'f', 'v[3] := 2');
    for (const [what, name, text, description] of [
      ['stops with a function added above', 'v[3]', OTHER + F + START, 'assign: v[3] := 2'],
      ['stops in the same call', 'v', OTHER + F + START, 'assign: v := 1'],
      ['is unverified if that call is now another', 'v', OTHER + F + START.replace('    f', '    g\n    f'), undefined],
      ['is unverified if that call is not made', 'v', F + START.replace('    f\n', ''), undefined],
      ['is unverified if the element is gone', 'v[3]', F + START.replace('1 to 3', '1 to 2'), undefined],
      ['is unverified if nothing stores there', 'v[3]', F + START.replace('v[3] := 2', 'f'), undefined],
    ] as const) {
      it(what, async () => {
        const client = await debug('a.shank', F + START, {}, [{ line: 3 }]);
        const frameId = (await client.frames())[name === 'v' ? 0 : 1].id;
        const { dataId } = await client.ask('dataBreakpointInfo', { name, frameId });
        await client.ask('setDataBreakpoints', { breakpoints: [{ dataId }] });
        await client.breakAt();
        writeFileSync(client.path, text);
        const stop = await client.move('restart');
        assert.equal((await client.event('breakpoint')).breakpoint.verified, description !== undefined);
        assert.equal(stop.reason === 'data breakpoint' ? stop.description.split(' ·')[0] : undefined, description);
      });
    }
  });

  it('takes no answer to a read while the editor has a text with errors, and says so', async () => {
    const client = await debug('a.desc', 'READ A; PRINT A .', { stopOnEntry: false });
    await client.ask('unroll/editor', { path: client.path, text: 'READ A; PRINT .' });
    assert.match(await client.refused('evaluate', { expression: '4' }), /type the input again\. a\.desc:1/);
    assert.equal(await client.type(':memory'), 'Memory is empty.');
    await client.ask('unroll/editor', { path: client.path, text: 'READ A; B := A * 2; PRINT B .' });
    await client.type('5');
    assert.deepEqual([(await client.stopped()).reason, client.output()], ['end', 'B=10.000000\n']);
  });

  it('starts a relative program at cwd', async () => {
    const cwd = folderWith({ 'week/a.desc': 'READ A .', 'week/numbers': '7' });
    const client = await adapter().launch({ program: 'week/a.desc', cwd, inputFile: 'numbers', stopOnEntry: false });
    await client.stopped();
    assert.deepEqual(
      [(await client.frames())[0].source.path, await client.values()],
      [join(cwd, 'week/a.desc'), { A: '7' }],
    );
  });
});

it('the terminal debugger reloads too, and keeps its breakpoints', () => {
  const { stdout } = unroll(['debug', fileWith('a.limp', SUM)], { input: 'break 5\ncontinue\nreload\ncontinue\n' });
  assert.match(
    stdout,
    /Reloaded, and back at line 5 \(step 9\)\.\nStep 9, line 5\n[^]*Step 19, line 5 \(breakpoint 1\)/,
  );
});
