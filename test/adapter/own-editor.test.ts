import assert from 'node:assert/strict';
import { useAdapters } from '../support/adapter';
import { fileWith } from '../support/files';

describe("the adapter, for Unroll's own extension", () => {
  const { adapter, debug } = useAdapters();

  async function inEditor(name: string, text: string, attributes = {}) {
    const client = adapter();
    const program = fileWith(name, text);
    await client.ask('unroll/editor', { path: program });
    await client.launch({ program, ...attributes });
    return Object.assign(client, { firstStop: await client.stopped() });
  }

  it('gives frames without their ends, unlike for other clients', async () => {
    const seen = [];
    for (const client of [await inEditor('a.limp', 'n := 1 + 2'), await debug('a.limp', 'n := 1 + 2')]) {
      seen.push([(await client.frames())[0].endColumn, (await client.frames({ withEnds: true }))[0].endColumn]);
    }
    assert.deepEqual(seen, [
      [undefined, 11],
      [11, 11],
    ]);
  });

  it('says that a step goes on before it answers', async () => {
    const client = await inEditor('a.limp', 'n := 1 + 2');
    await client.move('stepIn');
    const names = client.received.slice(-3).map(({ event, command }) => event ?? command);
    assert.deepEqual(names, ['continued', 'stepIn', 'stopped']);
  });

  it('tells of a text with errors in the console, and fails only requests that VS Code did not make', async () => {
    const client = await inEditor('a.limp', 'n := 1 + 2');
    await client.ask('unroll/editor', { path: client.path, text: 'n := ;' });
    for (const command of ['restart', 'stepIn', 'continue', 'unroll/seek', 'unroll/command']) {
      const { success } = await client.send(command, { step: 1, line: ':step' });
      const refused = await client.event('unroll/refused');
      assert.deepEqual([success, refused.command], [!command.startsWith('unroll/'), command]);
      assert.match(refused.why, /^a\.limp:1:6: /);
    }
    assert.match(client.output('stderr'), /^Not restarted\. a\.limp:1:6: .*\n(Not reloaded\. a\.limp:1:6: .*\n){4}$/);
    assert.equal((await client.state()).step, 0);
  });

  it("calls an error an exception only after a move of VS Code's own", async () => {
    const client = await inEditor('a.limp', 'n := 1 / 0');
    assert.equal((await client.move('unroll/command', { line: ':continue' })).reason, 'error');
    assert.equal((await client.move('restart', { arguments: { stopOnEntry: false } })).reason, 'exception');
  });

  it('says once in the console why a breakpoint with a mistake cannot hit', async () => {
    const client = await inEditor('a.limp', 'n := 1;\nm := 2\n');
    const breakpoints = [{ line: 1, condition: 'n > 1 and n < 3' }, { line: 2, hitCondition: 'often' }, { line: 3 }];
    await client.breakAt(...breakpoints);
    await client.breakAt(...breakpoints);
    assert.match(
      client.output('console'),
      /^The breakpoint on line 1 cannot hit\. .*'and'.*\nThe breakpoint on line 2 cannot hit\. 'often'.*\n$/,
    );
  });

  for (const [why, text] of [
    ['The file is larger', 'skip'.padEnd(2 ** 23 + 1)],
    ['This is a binary file', 'skip\0'],
  ]) {
    it(`links to the program, and not to launch.json: ${why}`, async () => {
      const client = adapter();
      const program = fileWith('a.limp', text);
      await client.ask('unroll/editor', { path: program });
      const { message, body } = await client.send('launch', { program });
      assert.ok(message.startsWith(`a.limp: ${why}`), message);
      assert.match(body.error.url, /^command:unroll\.showPlace/);
    });
  }

  it("links to an error that is not one of syntax through the extension's command", async () => {
    const client = adapter();
    const program = fileWith('a.shank', 'define start()\n  Write n');
    await client.ask('unroll/editor', { path: program });
    const [command, query] = (await client.send('launch', { program })).body.error.url.split('?');
    assert.equal(command, 'command:unroll.showPlace');
    assert.match(
      Buffer.from(JSON.parse(decodeURIComponent(query))[0], 'base64url').toString(),
      /^file:.*a\.shank#L2,9$/,
    );
  });
});
