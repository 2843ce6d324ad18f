// What particular clients ask for, and lack.
import assert from 'node:assert/strict';
import { useAdapters } from '../support/adapter';
import { example, fileWith } from '../support/files';
import { shankStart } from '../support/programs';

describe('the adapter, for all kinds of client', () => {
  const { adapter, debug } = useAdapters();

  it('gives a whole value for the clipboard', async () => {
    const client = await debug('a.limp', example('limp/factorial.limp').replace('4', '150'), { stopOnEntry: false });
    const [drawn, copied] = await Promise.all(
      ['watch', 'clipboard'].map(
        async (context) => (await client.ask('evaluate', { expression: 'product', context })).result,
      ),
    );
    assert.match(drawn, /^57133839564458545904\d+…$/);
    assert.match(copied, /^57133839564458545904\d{243}$/);
  });

  it('shows a real exactly, and keeps six places where the program would print it', async () => {
    const client = await debug('a.desc', 'E := 0.0000001; T := 1 / 3 .', { stopOnEntry: false });
    const { value, shown } = await client.ask('unroll/why', { name: 'E' });
    assert.deepEqual(await client.values(), { E: '0.0000001', T: '0.3333333333333333' });
    assert.deepEqual([value, shown, (await client.state()).memory.T], ['0.000000', '0.0000001', '0.333333']);
  });

  it('takes a name under the mouse to mean the variable of the function that it is written in', async () => {
    const text = `define f(n : integer)\n  Write n\ndefine idle(n : integer)\n  Write n\n${shankStart('variables n : integer', 'n := 5', 'f 1')}`;
    const client = await debug('a.shank', text, {}, [{ line: 2 }]);
    const frameId = (await client.frames())[0].id;
    const at = (line: number) => ({ expression: 'n', name: 'n', context: 'hover', frameId, line, column: 5 });
    assert.deepEqual(
      [(await client.ask('evaluate', at(2))).result, (await client.ask('evaluate', at(7))).result],
      ['1', '5'],
    );
    assert.equal((await client.ask('unroll/why', at(7))).value, '5');
    assert.match(await client.refused('evaluate', at(4)), /not running/);
  });

  it('answers a late question about the stop before with nothing, not with an error', async () => {
    const client = await debug('a.limp', 'a := 1;\nb := 2', {}, [{ line: 2 }]);
    const [frameId, memory] = [(await client.frames())[0].id, await client.scope('Memory')];
    await client.move('stepIn');
    assert.deepEqual([await client.variables(memory), (await client.ask('scopes', { frameId })).scopes], [[], []]);
    assert.equal((await client.ask('evaluate', { expression: 'b', frameId, context: 'watch' })).result, '2');
    assert.match(await client.refused('variables', { variablesReference: 9999 }), /never existed/);
  });

  it('tells of the stop again after an edit, if the client takes no invalidated event', async () => {
    const client = await adapter().launch({ program: fileWith('a.limp', 'n := 1;\nm := n') }, [{ line: 2 }]);
    await client.stopped();
    await client.type('n := 2');
    assert.equal((await client.stopped()).reason, 'breakpoint');
    assert.deepEqual(await client.values(), { n: '2' });
  });

  it('names the coming rule in the top frame, unless the user is predicting', async () => {
    const client = await debug('a.limp', 'n := 1 + 2');
    assert.equal((await client.frames())[0].name, 'program · next: add');
    const { description } = await client.move('unroll/predict', { on: true });
    assert.deepEqual([description, (await client.frames())[0].name], ['1 + 2 · step 0', 'program']);
  });

  for (const columnsStartAt1 of [true, false]) {
    it(`says where a completion starts, with columnsStartAt1 ${columnsStartAt1}`, async () => {
      const client = await adapter().launch({ program: fileWith('a.limp', 'total := 1') }, [], { columnsStartAt1 });
      await client.stopped();
      const base = Number(columnsStartAt1);
      const first = async (text: string) => {
        const { label, start, length } = (await client.ask('completions', { text, column: text.length + base }))
          .targets[0];
        return [label, start - base, length];
      };
      assert.deepEqual(
        [await first(':b'), await first('1 + to')],
        [
          [':back', 0, 2],
          ['total', 4, 2],
        ],
      );
    });
  }

  it('gives the guard of a value, and the steps at which to see both', async () => {
    const client = await debug('a.limp', 'a := 0;\nif a then r := 1 else r := 2 endif', { stopOnEntry: false });
    const { step, seenAt, guard } = await client.ask('unroll/why', { name: 'r' });
    assert.deepEqual([step, seenAt, guard.step, guard.line, guard.column], [4, 3, 3, 2, 1]);
    assert.deepEqual(
      guard.inputs.map(({ name, value, step }: any) => [name, value, step]),
      [['a', '0', 1]],
    );
    assert.equal((await client.ask('unroll/why', { name: 'a' })).guard, null);
  });

  it('names the cause of a launch that fails on a wrapped program', async () => {
    const client = adapter();
    await client.ask('initialize', {});
    assert.match(await client.refused('launch', { program: fileWith('a.limp', '```\nx := 1\n```\n') }), /fence/);
    assert.match(await client.refused('launch', { program: fileWith('a.txt', '{\\rtf1\\ansi x := 1}') }), /RTF/);
  });
});
